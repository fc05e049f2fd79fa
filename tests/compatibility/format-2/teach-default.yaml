format: 1
precision: "no"
save_every: 1
layers: 2
lora_rank: 2
labels: {max_new: 0}
parent_weight: 0.2
dev: [../format-1/dev.m2]
stages:
  - {name: distil, teacher: default, raw: [essays.jsonl], epochs: 3, batch_tokens: 64, evaluations: 0}
