# Learn how far to trust other correctors. No network is trained: only the ensemble is fitted.
#   gecnet train --config combine --from large --dev gold.m2 --proposals t5=t5.txt --out combined
format: 1
stages: []
ensemble:
  min_edits: 500  # with fewer in dev, the parent's weights stay and only the systems' are fitted
  min_threshold: 0.3
  thresholds_by_type: false  # one for all types is surer, and serves the overall F0.5
