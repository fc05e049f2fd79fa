# Plain fine-tuning, and what `gecnet train` runs when no recipe is named.
# The language model, frames and counts come from the parent checkpoint.
format: 1
labels: {min_count: 2}
save_every: 100
parent_weight: 0.25
retention: 0.98
stages:
  - name: finetune
    epochs: 4
    min_steps: 150
    learning_rate: 5.0e-5
    head_rate_factor: 10
    warmup_steps: 10
    batch_tokens: 512
    dropout: 0.1
    self_distillation: 0.5
    evaluations: 3
