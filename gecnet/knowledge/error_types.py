"""The kinds of error that gecnet tells apart."""

from enum import StrEnum


class ErrorType(StrEnum):
    """What a candidate corrects. The values are the names that `types` takes."""

    PREPOSITION = "preposition"
    DETERMINER = "determiner"
    AGREEMENT = "agreement"
    FORM = "verb-form"
    TENSE = "tense"
    NUMBER = "noun-number"
    SPELLING = "spelling"
    PUNCTUATION = "punctuation"
    CAPITAL = "capital"
    WORD_FORM = "word-form"
    ORDER = "word-order"
    WORD = "word"
