# The model large-lm: the same taggers as large, and an ensemble that also weighs SmolLM2.
format: 1
dev:
  - {name: fce-dev, path: fce/fce.dev.json}
  - {name: wi-held-out, path: splits/wi.held-out.json}
native: [{path: native/tatoeba.txt.xz, parse_lines: 100000}]
scorers: [{name: neural_lm, type: causal-lm, model: smollm2}]
stages: []
ensemble:
  min_threshold: 0.38
  false_alarms: 1.0
  clean:
    - {path: native/oanc.txt.xz, parse_lines: 1000}
    - {path: native/wikinews.txt.xz, parse_lines: 1000}
    - {path: native/wikipedia.txt.xz, parse_lines: 600}
  clean_words: 60000
  clean_weight: 0.4
  construction_sentences: 10
terms: >
  The language model SmolLM2-135M-Instruct (Hugging Face, Apache 2.0) is not included. It is fetched
  when the model is first used.
