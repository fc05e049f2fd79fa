"""Sentences, words and their offsets, and what a dictionary knows about a word."""
