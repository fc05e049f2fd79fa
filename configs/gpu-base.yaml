# A base encoder for a GPU, with the stages and labels that trained gecnet's own large model.
# No GPU has run this recipe, and its rates are the usual ones for DeBERTa, not tuned ones.
# The first stage corrupts your --native text, if you give any, and your corrected training text.
# The language model and frames come from the shipped checkpoint, and so do their terms.
format: 1
encoder: microsoft/deberta-v3-base
head_size: 768
max_length: 256
freeze_embeddings: false
constructions: true
labels: {min_count: 3, max_new: 2000}
save_every: 2000
stages:
  - name: synthetic
    data: synthetic
    epochs: 2
    min_steps: 500
    learning_rate: 1.0e-4
    head_rate_factor: 8
    warmup_steps: 300
    lr_decay_fraction: 0
    batch_tokens: 4096
    gradient_accumulation_steps: 1
    dropout: 0
    ema_decay: 0.99
    evaluations: 0
  - name: annotated
    weights: {constructions: 0.3}  # or the tagger would forget the rare ones
    epochs: 4
    min_steps: 200
    learning_rate: 4.0e-5
    head_rate_factor: 8
    batch_tokens: 4096
    gradient_accumulation_steps: 1
    ema_decay: 0.995
    evaluations: 4
ensemble: {min_threshold: 0.3, candidate_floor: 0.1}
