"""Readers and writers: essays, annotated corpora and reports."""
