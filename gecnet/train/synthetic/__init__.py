"""Learner-like errors, made afresh in edited text on every pass."""
