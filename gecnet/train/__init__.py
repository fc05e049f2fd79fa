"""Training: from corpora and a recipe to a complete checkpoint."""
