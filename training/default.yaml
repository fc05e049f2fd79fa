# The default model: the tagger of configs/default.yaml, cut to five layers and taught by large.
# training/rebuild.py lays out the data folder and runs this recipe.
format: 1
layers: 5
constructions: true
train:
  - {name: fce, path: fce/fce.train.json}
  - {name: wi, path: splits/wi.train.json}
dev:
  - {name: fce-dev, path: fce/fce.dev.json}
  - {name: wi-held-out, path: splits/wi.held-out.json}
native:
  - {name: onestopenglish, path: native/onestopenglish.txt.xz}
  - {name: tatoeba, path: native/tatoeba.txt.xz, parse_lines: 100000}
  - {name: commonvoice, path: native/commonvoice.txt.xz}
  - {name: openstax, path: native/openstax.txt.xz, parse_lines: 4000}
  - {name: wikivoyage, path: native/wikivoyage.txt.xz, parse_lines: 4000}
  - {name: 18f-blog, path: native/18f-blog.txt.xz, parse_lines: 3000}
labels: {min_count: 8, max_new: 150}
save_every: 400
stages:
  - name: distil
    teacher: large
    raw:
      - {name: realec-raw, path: realec/raw.jsonl.xz}
      - {name: ellipse, path: ellipse/raw.jsonl.xz}
    weights:
      {constructions: 2, fce: 0.2, wi: 0.2, onestopenglish: 0.3, tatoeba: 0.15, commonvoice: 0.1,
       openstax: 0.15, wikivoyage: 0.3, 18f-blog: 0.4}
    epochs: 1.4
    learning_rate: 1.5e-4
    head_rate_factor: 6
    warmup_steps: 50
    lr_decay_fraction: 0
    batch_tokens: 1024
    dropout: 0
    ema_decay: 0.995
    evaluations: 0
  - name: write-and-improve
    teacher: large
    raw:
      - {name: realec-raw, path: realec/raw.jsonl.xz}
      - {name: ellipse, path: ellipse/raw.jsonl.xz}
    weights:
      {realec-raw: 0.3, ellipse: 0.15, constructions: 0.8, fce: 0.3, wi: 1, wikivoyage: 0.1,
       18f-blog: 0.15}
    epochs: 1
    learning_rate: 1.1e-4
    head_rate_factor: 4
    warmup_steps: 20
    batch_tokens: 1024
    dropout: 0.05
    ema_decay: 0.995
    evaluations: 0
  - name: edited-text  # with few errors, so that the tagger learns to leave good writing alone
    teacher: large
    raw:
      - {name: realec-raw, path: realec/raw.jsonl.xz}
      - {name: ellipse, path: ellipse/raw.jsonl.xz}
    weights:
      {realec-raw: 0.25, ellipse: 0.1, constructions: 0.5, fce: 0.2, wi: 0.6, onestopenglish: 0.6,
       openstax: 0.8, wikivoyage: 1, 18f-blog: 1}
    error_density: 0.12
    epochs: 1
    learning_rate: 8.0e-5
    head_rate_factor: 4
    warmup_steps: 20
    batch_tokens: 1024
    dropout: 0.05
    ema_decay: 0.995
    evaluations: 0
ensemble:
  min_threshold: 0.45
  candidate_floor: 0.25
  false_alarms: 1.35
  clean:
    - {path: native/oanc.txt.xz, parse_lines: 1000}
    - {path: native/wikinews.txt.xz, parse_lines: 1000}
    - {path: native/wikipedia.txt.xz, parse_lines: 600}
  clean_words: 60000
terms: >
  The tagger also learnt from a teacher's corrections of essays from REALEC (School of Linguistics,
  HSE University; Kuzmenko and Kutuzov 2014, CC BY-SA 4.0) and ELLIPSE (Crossley et al. 2023,
  CC BY-NC-SA 4.0). No sentence of either is included.
