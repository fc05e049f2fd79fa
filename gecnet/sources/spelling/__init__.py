"""The speller: which words are misspelt, and what the writer meant."""
