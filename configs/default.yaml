# The shipped model. training/rebuild.py lays out the data folder and runs this recipe.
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
    epochs: 2
    learning_rate: 3.0e-4
    head_rate_factor: 3
    warmup_steps: 200
    decay: 0
    batch_tokens: 1536
    dropout: 0
    average: 0.998
    evaluations: 0
