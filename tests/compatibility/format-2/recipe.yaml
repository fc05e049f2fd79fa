format: 1
encoder: ../format-1/encoder
head_size: 16
lora_rank: 2
storage: int8
constructions: true
precision: "no"
save_every: 5
train: [../format-1/train.m2]
dev: [../format-1/dev.m2]
native: [{path: ../format-1/native.txt, credit: Tests}]
stages:
  - {name: synthetic, data: synthetic, epochs: 0.3, learning_rate: 3e-3, warmup_steps: 2,
     batch_tokens: 128, lr_decay_fraction: 0, dropout: 0, evaluations: 0}
  - {name: annotated, epochs: 14, learning_rate: 3e-3, head_rate_factor: 8, warmup_steps: 2,
     batch_tokens: 128, lr_decay_fraction: 0.5, ema_decay: 0.5, dropout: 0, evaluations: 0}
scorers: [{name: second, type: tagger, model: ../format-1/checkpoint}]
language_model: {order: 3, prune: [0]}
mine_frames: true
ensemble: {min_edits: 1000}
