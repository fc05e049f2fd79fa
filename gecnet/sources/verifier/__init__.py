"""A tagger that reads a sentence with one candidate applied, and judges it (Sorokin 2022)."""
