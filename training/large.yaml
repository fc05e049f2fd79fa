# A base-sized tagger: python -m training.rebuild DATA WORK --config training/large.yaml --out DIR
# This recipe has not been run. Its rates are those of a probe of 730,000 tokens.
# KenLM, the frames and the counts are the shipped model's.
format: 1
encoder: sentence-transformers/all-mpnet-base-v2
layers: 8
storage: int8
constructions: true
train:
  - {name: fce, path: fce/fce.train.json}
  - {name: wi, path: splits/wi.train.json}
  - name: realec
    path: realec/annotated.jsonl.xz
    unmarked_weight: 0.3
    mask_types: [suggestion, Absence_explanation, Coherence, Discourse, Inappropriate_register]
dev:
  - {name: fce-dev, path: fce/fce.dev.json}
  - {name: wi-held-out, path: splits/wi.held-out.json}
native:  # about eight million words, weighted toward what learners write
  - {path: native/onestopenglish.txt.xz, weight: 2}
  - {path: native/tatoeba.txt.xz, parse_lines: 250000}
  - {path: native/openstax.txt.xz, parse_lines: 20000}
  - {path: native/wikivoyage.txt.xz, parse_lines: 15000}
  - {path: native/oanc.txt.xz, parse_lines: 7000}
  - {path: native/us-speeches.txt.xz, parse_lines: 8000}
  - {path: native/standardebooks.txt.xz, parse_lines: 15000}
  - native/commonvoice.txt.xz
  - native/nih-health.txt.xz
  - native/18f-blog.txt.xz
  - native/wikinews.txt.xz
labels: {min_count: 6, max_new: 600}
save_every: 200
stages:
  - name: synthetic
    data: synthetic
    weights: {fce: 1.5, wi: 2, realec: 0}
    epochs: 1
    learning_rate: 1.2e-4
    head_rate_factor: 8
    warmup_steps: 200
    lr_decay_fraction: 0
    dropout: 0
    ema_decay: 0.998
    evaluations: 0
  - name: realec
    weights: {fce: 0, wi: 0, constructions: 0.1}
    epochs: 1
    learning_rate: 8.0e-5
    head_rate_factor: 8
    lr_decay_fraction: 0
    dropout: 0.1
    ema_decay: 0.998
    evaluations: 0
  - name: learners
    weights: {realec: 0, constructions: 0.1}
    epochs: 4
    learning_rate: 6.0e-5
    head_rate_factor: 8
    warmup_steps: 50
    lr_decay_fraction: 0.6
    dropout: 0.15
    ema_decay: 0.997
    evaluations: 4
  - name: write-and-improve
    weights: {fce: 0.15, realec: 0, constructions: 0.1}
    epochs: 1
    learning_rate: 3.0e-5
    head_rate_factor: 8
    warmup_steps: 30
    ema_decay: 0.995
    evaluations: 2
ensemble: {min_threshold: 0.3, candidate_floor: 0.1, false_alarms: 2.0}
terms: >
  The encoder is all-mpnet-base-v2 (sentence-transformers, Apache 2.0). The tagger also learnt from
  REALEC (Kuzmenko and Kutuzov 2014, HSE University, CC BY-SA 4.0), which students there annotated.
