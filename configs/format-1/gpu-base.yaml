# A base encoder for a GPU. This recipe has not been run: its values are usual ones, not tuned ones.
# The first stage spoils your --native text, if you give any, and your corrected training text.
# The language model and frames come from the shipped checkpoint, and so do their terms.
format: 1
encoder: microsoft/deberta-v3-base
head_size: 768
max_length: 256
freeze_embeddings: false
labels: {min_count: 3, max_new: 2000}
save_every: 2000
stages:
  - name: synthetic
    data: synthetic
    epochs: 2
    min_steps: 500
    learning_rate: 1.0e-4
    head_rate_factor: 10
    warmup_steps: 300
    decay: 0
    batch_tokens: 4096
    accumulate: 1
    evaluations: 0
  - name: annotated
    epochs: 4
    min_steps: 200
    learning_rate: 4.0e-5
    head_rate_factor: 10
    batch_tokens: 4096
    accumulate: 1
    average: 0.995
    evaluations: 4
