# The model large-lm: the same tagger as large, and an ensemble that also weighs SmolLM2.
format: 1
dev:
  - {name: fce-dev, path: fce/fce.dev.json}
  - {name: wi-held-out, path: splits/wi.held-out.json}
native:  # only to count false alarms on
  - {path: native/onestopenglish.txt.xz}
  - {path: native/tatoeba.txt.xz, parse_lines: 100000}
  - {path: native/commonvoice.txt.xz}
  - {path: native/openstax.txt.xz, parse_lines: 4000}
  - {path: native/wikivoyage.txt.xz, parse_lines: 4000}
  - {path: native/18f-blog.txt.xz, parse_lines: 3000}
scorers: [{name: neural_lm, type: causal-lm, model: smollm2}]
stages: []
ensemble: {min_threshold: 0.3, false_alarms: 2.0}
terms: >
  The language model SmolLM2-135M-Instruct (Hugging Face, Apache 2.0) is not included. It is fetched
  when the model is first used.
