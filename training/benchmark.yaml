# The comparison in docs/results.md. training/benchmark.py lays out the data folder and runs it.
format: 1
systems:
  - gecnet
  - chodorow
  - chodorow-veto
  - gamon
  - rozovskaya
  - rozovskaya-soft
  - rozovskaya-combined
  - rozovskaya-phrases
  - rozovskaya-tagged
  - rozovskaya-inflected
  - madnani
  - madnani-classifier
  - madnani-lm
  - madnani-heuristic
  - madnani-interpolation
  - nagata
  - nagata-active
  - nagata-hybrid
  - {name: Harper, outputs: {BEA-dev: peer-outputs/harper.bea-dev.txt}}
  - {name: GECToR-RoBERTa, outputs: {BEA-dev: peer-outputs/gector-roberta.bea-dev.txt}}
  - {name: GECToR-2024, outputs: {BEA-dev: peer-outputs/gector-2024.bea-dev.txt}}
  - {name: T5-11B, outputs: {BEA-dev: peer-outputs/t5-11b.bea-dev.txt}}
  - {name: a vote of seven, outputs: {BEA-dev: peer-outputs/vote-of-7.bea-dev.txt}}
tests:
  - {name: BEA-dev, path: wi-locness/ABCN.dev.gold.bea19.m2}
  - {name: CoNLL-2013, path: conll2013/conll2013.revised.m2, maxmatch: true}
train: [fce/fce.train.json, splits/wi.train.json]
dev: [fce/fce.dev.json, splits/wi.held-out.json]
native:
  - native/onestopenglish.txt.xz
  - native/tatoeba.txt.xz
  - native/openstax.txt.xz
  - native/wikivoyage.txt.xz
  - native/commonvoice.txt.xz
  - native/oanc.txt.xz
  - native/us-speeches.txt.xz
  - native/standardebooks.txt.xz
  - native/nih-health.txt.xz
  - native/18f-blog.txt.xz
  - native/wikinews.txt.xz
  - {path: native/wikipedia.txt.xz, parse_lines: 80000}
