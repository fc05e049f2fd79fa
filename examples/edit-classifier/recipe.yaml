# Add the scorer to a model, and train it on that model's candidates.
scorers:
  - {name: classifier, type: edit-classifier}
stages:
  - {name: judge, component: classifier, epochs: 10, learning_rate: 0.01, warmup_steps: 0}
