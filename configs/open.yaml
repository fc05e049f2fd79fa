# For commercial use: openly licensed text and rule-made errors, with nothing derived from FCE,
# Write & Improve or ELLIPSE. Every part is built anew.
# Name your own text with --native, or point --data at a folder that has these files.
# Add annotated essays with --train, such as your own or REALEC's: they teach far more.
format: 1
encoder: FacebookAI/roberta-base
layers: 10
lora_rank: 32
storage: int8
constructions: true
native:
  - {path: native/tatoeba.txt.xz, parse_lines: 100000, weight: 0.4, credit: "Tatoeba, CC BY 2.0 FR"}
  - {path: native/openstax.txt.xz, parse_lines: 4000, credit: "OpenStax, CC BY 4.0"}
  - {path: native/commonvoice.txt.xz, weight: 0.3, credit: "Mozilla Common Voice, CC0"}
  - path: native/18f-blog.txt.xz
    parse_lines: 3000
    credit: "18F, US General Services Administration, CC0"
  - {path: native/nih-health.txt.xz, parse_lines: 1500}
  - {path: native/oanc.txt.xz, parse_lines: 1000}
  - {path: native/us-speeches.txt.xz, parse_lines: 2000}
  - {path: native/wikinews.txt.xz, parse_lines: 1000}
synthetic_dev: 60000
labels: {min_count: 8, max_new: 400}
save_every: 200
stages:
  - name: dense
    data: synthetic
    epochs: 0.35
    learning_rate: 1.2e-4
    head_rate_factor: 8
    warmup_steps: 60
    lr_decay_fraction: 0
    batch_tokens: 640
    dropout: 0
    ema_decay: 0.99
    evaluations: 0
  - name: learners
    optional: true
    weights: {constructions: 0.2}
    epochs: 0.9
    learning_rate: 1.0e-4
    head_rate_factor: 8
    warmup_steps: 20
    lr_decay_fraction: 0.4
    batch_tokens: 640
    dropout: 0
    ema_decay: 0.995
    evaluations: 0
  - name: sparse  # at a learner's rate of errors, so that the tagger stops seeing them everywhere
    data: synthetic
    error_density: 0.3
    epochs: 0.06
    learning_rate: 5.0e-5
    head_rate_factor: 4
    warmup_steps: 10
    batch_tokens: 640
    dropout: 0
    ema_decay: 0.99
    evaluations: 0
language_model: {order: 4, prune: [0, 0, 1, 1]}
mine_frames: true
ensemble:  # the tagger is less sure of real errors than of rule-made ones
  synthetic_threshold: 0.35
  min_threshold: 0.35
