"""The task of a trainable scorer: to tell right candidates from wrong ones."""
