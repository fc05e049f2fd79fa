# The default model: the model student, taught by xl.
# training/rebuild.py lays out the data folder and runs this recipe.
format: 1
activation: silu
storage: int8
constructions: extended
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
  - {name: standardebooks, path: native/standardebooks.txt.xz, parse_lines: 5000}
  - {name: us-speeches, path: native/us-speeches.txt.xz, parse_lines: 3000}
  - {name: nih-health, path: native/nih-health.txt.xz, parse_lines: 2500}
labels: {min_count: 8, max_new: 40}
save_every: 200
parent_weight: 0.6  # with less, it scores lower on dev
gate: true
stages:
  - name: distil
    teacher: xl
    raw:  # training/teacher_text.py draws the last two
      - {name: realec-raw, path: realec/raw.jsonl.xz, rows: 500}
      - {name: ellipse, path: ellipse/raw.jsonl.xz, rows: 900}
      - {name: informal, path: splits/informal.jsonl}
      - {name: edited, path: splits/edited.jsonl}
    weights:
      {constructions: 1.2, fce: 0.3, wi: 0.2, onestopenglish: 0.08, openstax: 0.08, wikivoyage: 0.15,
       18f-blog: 0.15, standardebooks: 0.08, us-speeches: 0.15}
    error_density: 0.3
    epochs: 1
    learning_rate: 8.0e-5
    head_rate_factor: 8
    warmup_steps: 20
    lr_decay_fraction: 0
    batch_tokens: 1024
    dropout: 0.05
    ema_decay: 0.995
    evaluations: 0
  - name: write-and-improve  # and edited text with few errors, which it learns to leave alone
    teacher: xl
    raw:
      - {name: realec-raw, path: realec/raw.jsonl.xz, rows: 500}
      - {name: ellipse, path: ellipse/raw.jsonl.xz, rows: 900}
      - {name: informal, path: splits/informal.jsonl}
      - {name: edited, path: splits/edited.jsonl}
    weights:
      {realec-raw: 0.5, ellipse: 0.4, informal: 0.5, edited: 0.5, constructions: 0.5, fce: 0.12,
       wi: 0.8, onestopenglish: 0.08, openstax: 0.12, wikivoyage: 0.2, 18f-blog: 0.25}
    error_density: 0.15
    epochs: 1
    learning_rate: 7.0e-5
    head_rate_factor: 4
    warmup_steps: 20
    batch_tokens: 1024
    dropout: 0.05
    ema_decay: 0.995
    evaluations: 0
ensemble:
  min_threshold: 0.3
  max_threshold: 0.4  # higher ones gain nothing on dev, and lose errors on new topics
  candidate_floor: 0.25
  false_alarms: 1.0
  clean:
    - {path: native/oanc.txt.xz, parse_lines: 1000}
    - {path: native/wikinews.txt.xz, parse_lines: 1000}
    - {path: native/wikipedia.txt.xz, parse_lines: 600}
  clean_words: 60000
  clean_weight: 0.4
terms: >
  The tagger also learnt from a teacher's corrections of essays from REALEC (School of Linguistics,
  HSE University; Kuzmenko and Kutuzov 2014, CC BY-SA 4.0) and ELLIPSE (Crossley et al. 2023,
  CC BY-NC-SA 4.0). No sentence of either is included.
