# The tagger with which training/lifelike.py makes errors. It starts from the default model.
format: 1
train: [reversed.m2]
dev: [fce/fce.dev.json]
labels: {min_count: 4, max_new: 600}
stages:
  - name: right-to-wrong
    epochs: 1
    learning_rate: 2.0e-4
    head_rate_factor: 8
    warmup_steps: 20
    batch_tokens: 768
    dropout: 0
    evaluations: 0
