format: 1
save_every: 1
stages:
  - {name: tune, epochs: 0.05, batch_tokens: 128, warmup_steps: 0, rehearse: 0.5, evaluations: 0}
