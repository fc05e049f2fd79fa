# Add the scorer to a model. With no stages, only the ensemble is fitted again.
scorers:
  - {name: frequency, type: word-frequency, smoothing: 5}
stages: []
