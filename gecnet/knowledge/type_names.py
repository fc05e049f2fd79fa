"""ERRANT's labels in plain words, for readers who do not know the scheme."""

_OPERATIONS = {"M": "Missing", "R": "Wrong", "U": "Unnecessary"}
_CATEGORIES = {
    "PREP": "preposition",
    "DET": "article or determiner",
    "VERB:SVA": "subject-verb agreement",
    "VERB:FORM": "verb form",
    "VERB:INFL": "verb inflection",
    "VERB:TENSE": "tense or auxiliary",
    "NOUN:NUM": "noun number",
    "NOUN:INFL": "noun inflection",
    "NOUN:POSS": "possessive",
    "SPELL": "spelling",
    "PUNCT": "punctuation",
    "ORTH": "capital or spacing",
    "MORPH": "word form",
    "WO": "word order",
    "PRON": "pronoun",
    "CONJ": "conjunction",
    "PART": "particle",
    "CONTR": "contraction",
}


def category_name(category: str) -> str:
    """Name a label that has no operation: `PREP` is "preposition"."""
    return _CATEGORIES.get(category, "word")


def type_name(errant_type: str) -> str:
    """Name a whole label: `M:PREP` is "Missing preposition"."""
    operation, _, category = errant_type.partition(":")
    return f"{_OPERATIONS.get(operation, 'Wrong')} {category_name(category)}"
