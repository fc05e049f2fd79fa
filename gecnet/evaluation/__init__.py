"""Scoring corrections against annotated text."""
