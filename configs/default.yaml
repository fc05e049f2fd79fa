# The model from which the default one is distilled, with the KenLM, frames and counts that it keeps.
# training/rebuild.py calls it small, lays out the data folder and runs this recipe.
format: 1
encoder: sentence-transformers/all-MiniLM-L6-v2
train:
  - {name: fce, path: fce/fce.train.json}
  - {name: wi, path: splits/wi.train.json}
dev:
  - {name: fce-dev, path: fce/fce.dev.json}
  - {name: wi-held-out, path: splits/wi.held-out.json}
native:  # weighted toward what learners write
  - {path: native/onestopenglish.txt.xz, weight: 3}
  - {path: native/tatoeba.txt.xz, weight: 0.9, credit: "Tatoeba, CC BY 2.0 FR"}
  - {path: native/openstax.txt.xz, weight: 1, credit: "OpenStax, CC BY 4.0"}
  - {path: native/wikivoyage.txt.xz, weight: 0.8}
  - {path: native/commonvoice.txt.xz, weight: 1, credit: "Mozilla Common Voice, CC0"}
  - {path: native/oanc.txt.xz, weight: 0.7}
  - {path: native/us-speeches.txt.xz, weight: 1}
  - {path: native/standardebooks.txt.xz, weight: 0.7}
  - {path: native/nih-health.txt.xz, weight: 1}
  - {path: native/18f-blog.txt.xz, weight: 1, credit: "18F, US General Services Administration, CC0"}
  - {path: native/wikinews.txt.xz, weight: 1}
  - {path: native/wikipedia.txt.xz, weight: 0.35, parse_lines: 80000}
labels: {min_count: 6, max_new: 600}
stages:
  - name: synthetic
    data: synthetic
    weights: {fce: 2, wi: 3}
    epochs: 1.076
    learning_rate: 3.0e-4
    head_rate_factor: 3
    warmup_steps: 200
    lr_decay_fraction: 0
    batch_tokens: 1536
    dropout: 0
    ema_decay: 0.998
    evaluations: 0
  - name: cooling
    data: synthetic
    weights: {fce: 1, wi: 1.5}
    epochs: 0.65
    learning_rate: 2.4e-4
    head_rate_factor: 3
    warmup_steps: 100
    batch_tokens: 1536
    dropout: 0
    ema_decay: 0.998
    evaluations: 0
  - name: learners
    epochs: 4
    learning_rate: 1.0e-4
    head_rate_factor: 3
    warmup_steps: 50
    lr_decay_fraction: 0.6
    dropout: 0.15
    ema_decay: 0.997
    evaluations: 4
  - name: write-and-improve
    weights: {fce: 0.15}
    epochs: 1
    learning_rate: 7.0e-5
    head_rate_factor: 3
    warmup_steps: 30
    dropout: 0.1
    ema_decay: 0.995
    evaluations: 2
language_model: {order: 4, prune: [1, 1, 2, 2]}
mine_frames: true
terms: >
  The weights, language model, counts and frames are derived from the FCE corpus (Yannakoudakis,
  Briscoe and Medlock 2011) and Write & Improve (Bryant, Felice, Andersen and Briscoe 2019), whose
  errors were marked by the annotators of those projects. **They are for non-commercial research and
  education only**, whatever the licence of gecnet's code. No sentence of those corpora is included.
  The encoder is all-MiniLM-L6-v2 (sentence-transformers, Apache 2.0). The edited text is from
  Wikipedia (CC BY-SA 3.0) and Wikivoyage (CC BY-SA 4.0) contributors; Tatoeba contributors
  (CC BY 2.0 FR); OpenStax, Rice University, with each book's authors (CC BY 4.0; access for free at
  openstax.org); OneStopEnglish (Vajjala and Lučić 2018, CC BY-SA 4.0); the Open American National
  Corpus; MedQuAD (Ben Abacha and Demner-Fushman 2019, CC BY 4.0); Wikinews (CC BY 2.5); Mozilla
  Common Voice and 18F (CC0); and Standard Ebooks and US presidents' speeches (US public domain).
  Usage examples are quoted from Tatoeba, OpenStax, Common Voice and 18F alone, each with its source.
