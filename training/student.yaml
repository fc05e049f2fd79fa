# The model student, the parent of default: the tagger of configs/default.yaml, taught by large.
# It keeps all six layers: a student with five scores about 1.4 less on core.
# training/rebuild.py lays out the data folder and runs this recipe.
format: 1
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
labels: {min_count: 8, max_new: 100}
save_every: 200
parent_weight: 0.25
stages:
  - name: distil
    teacher: large
    raw:  # the teacher's marks take the place of REALEC's own
      - {name: realec, path: realec/annotated.jsonl.xz}
      - {name: realec-raw, path: realec/raw.jsonl.xz}
      - {name: ellipse, path: ellipse/raw.jsonl.xz}
    weights:
      {ellipse: 0.8, constructions: 2, fce: 0.25, wi: 0.4, onestopenglish: 0.25, tatoeba: 0.08,
       openstax: 0.25, wikivoyage: 0.45, 18f-blog: 0.45}
    error_density: 0.5
    epochs: 0.6
    learning_rate: 1.3e-4
    head_rate_factor: 8
    warmup_steps: 50
    lr_decay_fraction: 0
    batch_tokens: 1024
    dropout: 0
    ema_decay: 0.995
    evaluations: 0
  - name: write-and-improve  # and edited text with few errors, which it learns to leave alone
    teacher: large
    raw:
      - {name: realec, path: realec/annotated.jsonl.xz}
      - {name: realec-raw, path: realec/raw.jsonl.xz}
      - {name: ellipse, path: ellipse/raw.jsonl.xz}
    weights:
      {realec: 0.08, realec-raw: 0.08, ellipse: 0.08, constructions: 0.45, fce: 0.15, wi: 1,
       onestopenglish: 0.25, openstax: 0.35, wikivoyage: 0.55, 18f-blog: 0.65}
    error_density: 0.12
    epochs: 1
    learning_rate: 9.0e-5
    head_rate_factor: 4
    warmup_steps: 20
    batch_tokens: 1024
    dropout: 0.05
    ema_decay: 0.995
    evaluations: 0
ensemble:
  min_threshold: 0.3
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
