"""A causal language model as a scorer of the candidates that are still in doubt."""
