format: 1
encoder: encoder
head_size: 16
freeze_embeddings: false
precision: "no"
save_every: 5
train: [train.m2]
dev: [dev.m2]
native: [{path: native.txt, credit: Tests}]
stages:
  - {name: synthetic, data: synthetic, epochs: 2, learning_rate: 5e-3, warmup_steps: 2,
     batch_tokens: 128, accumulate: 2, decay: 0.5, average: 0.5, dropout: 0, evaluations: 0}
  - {name: annotated, epochs: 4, learning_rate: 5e-3, warmup_steps: 2, batch_tokens: 128,
     dropout: 0, evaluations: 0}
language_model: {order: 3, prune: [0]}
mine_frames: true
ensemble: {min_edits: 20}
