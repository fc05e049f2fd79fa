"""Candidates that need no training, after the ESL rules of Gamon and Chodorow, and the vetoes."""
