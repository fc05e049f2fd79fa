# The model xl. training/rebuild.py lays out the data folder and runs this recipe.
# The language model, frames and counts come from the default model, and so do their terms.
format: 1
encoder: FacebookAI/roberta-large  # all 24 layers: with 18, most of the gain over roberta-base is gone
encoder_revision: 722cf37b1afa9454edce342e7895e588b6ff1d59
lora_rank: 32
storage: adapters
constructions: extended
train:
  - {name: fce, path: fce/fce.train.json}
  - {name: wi, path: splits/wi.train.json}
dev:
  - {name: fce-dev, path: fce/fce.dev.json}
  - {name: wi-held-out, path: splits/wi.held-out.json}
native:  # weighted toward what learners write
  - {path: native/onestopenglish.txt.xz, weight: 1}
  - {path: native/tatoeba.txt.xz, parse_lines: 100000, weight: 0.4}
  - {path: native/commonvoice.txt.xz, weight: 0.4}
  - {path: native/openstax.txt.xz, parse_lines: 4000, weight: 0.6}
  - {path: native/wikivoyage.txt.xz, parse_lines: 4000, weight: 0.7}
  - {path: native/18f-blog.txt.xz, parse_lines: 3000, weight: 0.7}
  - {path: native/standardebooks.txt.xz, parse_lines: 5000, weight: 0.15}  # for its dialogue
labels: {min_count: 6, max_new: 600}
save_every: 50
stages:
  - name: synthetic
    data: synthetic
    weights: {fce: 0.4, wi: 0.6, constructions: 2}
    epochs: 0.1
    learning_rate: 1.0e-4
    head_rate_factor: 8
    warmup_steps: 60
    lr_decay_fraction: 0
    batch_tokens: 640
    dropout: 0
    ema_decay: 0.99
    evaluations: 0
  - name: learners
    weights: {constructions: 0.25}
    epochs: 0.256
    learning_rate: 1.0e-4
    head_rate_factor: 8
    warmup_steps: 20
    lr_decay_fraction: 0
    batch_tokens: 640
    dropout: 0
    ema_decay: 0.995
    evaluations: 0
scorers:
  - {name: large, type: tagger, model: large}
  - {name: small, type: tagger, model: small}
ensemble:
  min_threshold: 0.38
  candidate_floor: 0.1
  false_alarms: 1.0
  clean:
    - {path: native/oanc.txt.xz, parse_lines: 1000}
    - {path: native/wikinews.txt.xz, parse_lines: 1000}
    - {path: native/wikipedia.txt.xz, parse_lines: 600}
  clean_words: 60000
  clean_weight: 0.4
  construction_sentences: 10
terms: >
  The taggers and the ensemble are derived from the FCE corpus (Yannakoudakis, Briscoe and Medlock
  2011) and Write & Improve (Bryant, Felice, Andersen and Briscoe 2019), whose errors were marked by
  the annotators of those projects. **They are for non-commercial research and education only.**
  The first tagger is adapters for roberta-large (Liu et al. 2019; MIT licence, copyright Facebook,
  Inc. and its affiliates). It also learnt from rule-made errors in text from OneStopEnglish, Tatoeba,
  Common Voice, OpenStax, Wikivoyage, 18F and Standard Ebooks.
