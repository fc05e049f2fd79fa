# For commercial use: openly licensed text and rule-made errors, with nothing derived from FCE or
# Write & Improve. Every part is built anew, and the ensemble is fitted on rule-made errors too.
# Name your own text with --native, or point --data at a folder that has these files.
format: 1
encoder: sentence-transformers/all-MiniLM-L6-v2
native:
  - {path: native/tatoeba.txt.xz, credit: "Tatoeba, CC BY 2.0 FR"}
  - {path: native/openstax.txt.xz, credit: "OpenStax, CC BY 4.0"}
  - {path: native/commonvoice.txt.xz, credit: "Mozilla Common Voice, CC0"}
  - {path: native/18f-blog.txt.xz, credit: "18F, US General Services Administration, CC0"}
  - native/nih-health.txt.xz
  - native/oanc.txt.xz
  - native/us-speeches.txt.xz
  - native/wikinews.txt.xz
synthetic_dev: 60000
learn_confusions: false
labels: {min_count: 3}
stages:
  - name: dense
    data: synthetic
    epochs: 0.85
    learning_rate: 3.0e-4
    head_rate_factor: 3
    decay: 0
    dropout: 0
    evaluations: 0
  - name: sparse  # about a learner's rate of errors, so that the tagger stops seeing them everywhere
    data: synthetic
    error_density: 0.3
    epochs: 0.15
    learning_rate: 2.0e-4
    head_rate_factor: 3
    warmup_steps: 10
    dropout: 0
    evaluations: 1
language_model: {order: 4, prune: [0, 0, 1, 1]}
mine_frames: true
ensemble: {min_threshold: 0.7}  # real errors are harder than rule-made ones
