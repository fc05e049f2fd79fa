format: 1
precision: "no"
save_every: 5
parent_weight: 0.2
train: [../format-1/train.m2]
dev: [../format-1/dev.m2]
stages:
  - {name: distil, teacher: checkpoint, raw: [essays.jsonl], weights: {train.m2: 1}, epochs: 2,
     learning_rate: 1e-3, warmup_steps: 2, batch_tokens: 128, dropout: 0, evaluations: 0}
