"""Candidates that need no training: the speller, and the ESL rules of Gamon and Chodorow."""
