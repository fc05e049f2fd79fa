format: 1
note: >
  This shows how a benchmark works, and is no measurement. The baselines learn from a few thousand
  sentences with rule-made errors, and the test sentences are model-written.
systems: [gecnet, chodorow, gamon, rozovskaya, madnani, nagata]
tests:
  - {name: sample, path: test.tsv}
# The baselines learn from these.
train: [train.m2]
dev: [dev.m2]
native: [native.txt]
