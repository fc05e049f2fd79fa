# The model open. training/rebuild.py lays out the data folder and runs this recipe.
# Every part is built anew, and nothing here may be for non-commercial use only.
format: 1
encoder: FacebookAI/roberta-large
encoder_revision: 722cf37b1afa9454edce342e7895e588b6ff1d59
lora_rank: 32
storage: adapters
constructions: extended
train:  # REALEC's markers left many errors alone, and gave these codes to matters of style
  - name: realec
    path: splits/realec.train.json
    unmarked_weight: 0.5
    mask_types: [suggestion, Absence_explanation, Coherence, Discourse, Inappropriate_register]
dev:
  - name: realec-held-out
    path: splits/realec.held-out.json
    unmarked_weight: 0.5
    mask_types: [suggestion, Absence_explanation, Coherence, Discourse, Inappropriate_register]
native:  # weighted toward what learners write
  - {name: onestopenglish, path: native/onestopenglish.txt.xz}
  - name: tatoeba
    path: native/tatoeba.txt.xz
    parse_lines: 100000
    weight: 0.4
    credit: "Tatoeba, CC BY 2.0 FR"
  - {name: commonvoice, path: native/commonvoice.txt.xz, weight: 0.4, credit: "Mozilla Common Voice, CC0"}
  - {name: openstax, path: native/openstax.txt.xz, parse_lines: 4000, weight: 0.6, credit: "OpenStax, CC BY 4.0"}
  - {name: wikivoyage, path: native/wikivoyage.txt.xz, parse_lines: 4000, weight: 0.7}
  - name: 18f-blog
    path: native/18f-blog.txt.xz
    parse_lines: 3000
    weight: 0.7
    credit: "18F, US General Services Administration, CC0"
  - {name: standardebooks, path: native/standardebooks.txt.xz, parse_lines: 5000, weight: 0.15}
  # These feed the language model and the vocabulary, and little else.
  - {name: us-speeches, path: native/us-speeches.txt.xz, parse_lines: 100, weight: 0}
  - {name: nih-health, path: native/nih-health.txt.xz, parse_lines: 100, weight: 0}
  - {name: wikipedia, path: native/wikipedia.txt.xz, parse_lines: 600, weight: 0}
labels: {min_count: 5, max_new: 400}
save_every: 50
stages:
  - name: synthetic
    data: synthetic
    weights: {realec: 0.5, constructions: 2}
    epochs: 0.028
    learning_rate: 1.2e-4
    head_rate_factor: 8
    warmup_steps: 30
    lr_decay_fraction: 0
    batch_tokens: 512
    dropout: 0
    ema_decay: 0.98
    evaluations: 0
  - name: learners
    weights: {constructions: 0.25}
    epochs: 0.75
    learning_rate: 9.0e-5
    head_rate_factor: 8
    warmup_steps: 20
    lr_decay_fraction: 0
    batch_tokens: 640
    dropout: 0
    ema_decay: 0.995
    evaluations: 0
language_model: {order: 4, prune: [1, 1, 2, 2]}
mine_frames: true
scorers:
  - {name: masked_lm, type: masked-lm}
ensemble:
  min_threshold: 0.2  # edits that the markers passed over count as wrong, so confidence runs low
  candidate_floor: 0.1
  false_alarms: 1.5
  clean:
    - {name: oanc, path: native/oanc.txt.xz, parse_lines: 1000}
    - {name: wikinews, path: native/wikinews.txt.xz, parse_lines: 1000}
  clean_words: 50000
  clean_weight: 0.4
  construction_sentences: 10
terms: >
  **This model may be used commercially.** It is under the licence CC BY-SA 4.0
  (https://creativecommons.org/licenses/by-sa/4.0/), and takes nothing from FCE, Write & Improve or
  ELLIPSE, nor from a model that did.


  - The tagger is adapters for roberta-large (Liu et al. 2019; MIT licence, copyright Facebook, Inc.
  and its affiliates).

  - The tagger, the frames and the ensemble learnt from REALEC (School of Linguistics, HSE
  University; Kuzmenko and Kutuzov 2014, CC BY-SA 4.0), whose errors were marked by that project's
  annotators. No sentence of it is included.

  - The edited text is from Wikipedia contributors (CC BY-SA 3.0); Wikivoyage contributors
  (CC BY-SA 4.0); OneStopEnglish (Vajjala and Lučić 2018, CC BY-SA 4.0); Tatoeba contributors
  (CC BY 2.0 FR); OpenStax, Rice University, with each book's authors (CC BY 4.0, from editions that
  had that licence; access for free at openstax.org); MedQuAD (Ben Abacha and Demner-Fushman 2019,
  CC BY 4.0); Mozilla Common Voice (CC0); 18F (CC0); US presidents' speeches (US public domain); and
  Standard Ebooks (US public domain, though some stories may be in copyright elsewhere).

  - False alarms were counted on the Open American National Corpus (unrestricted use) and on
  Wikinews (CC BY 2.5).

  - Usage examples are quoted from Tatoeba, OpenStax, Common Voice and 18F alone. Show each with its
  source, as gecnet does.


  Whether trained weights are an adaptation of their training text is not settled in law, so this
  card assumes that they are. CC BY-SA then asks three things of you if you pass on this model, or
  one that you train from it: keep these credits, say what you changed, and give it the same licence.
  It asks nothing of the program around the model, and running the model as a service does not pass
  it on. This is no legal advice.
