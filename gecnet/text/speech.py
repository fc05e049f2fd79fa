"""The words that say who is speaking, after a quotation: "she said", or "asked the boy"."""

import re
from collections.abc import Sequence

from gecnet.text.closed_classes import word_set

QUOTATION_MARKS = frozenset("\"'")
LONGEST_TAG = 10  # tokens, with the marks after it

# Without an object these are no sentence, or an unlikely one. "She cried." is a likely one.
_VERBS = word_set(
    """said says asked asks replied replies answered shouted shouts yelled whispered whispers
    exclaimed added explained muttered murmured remarked responded announced"""
)
_VERB = "|".join(sorted(_VERBS))
_PERSON = r"(?:[Tt]he|[Mm]y|[Hh]is|[Hh]er|[Oo]ur|[Tt]heir) (?:old |young |little )?[a-z]+"
_NAME = r"(?:Mr?s?\.? |Dr\.? )?[A-Z][a-z]*(?: [A-Z][a-z]+)?"
_SPEAKER = f"(?:he|she|we|they|{_PERSON}|{_NAME})"
_HEARER = "(?:me|him|her|us|them)"
_TAG = re.compile(
    rf"(?:{_SPEAKER} (?:(?:{_VERB})(?: to {_HEARER})?|(?:asked|told) {_HEARER})"
    rf"|(?i:said|says|asked|replied|cried|shouted|whispered|exclaimed) {_SPEAKER})"
    r"(?: [a-z]{3,}ly)?(?: \.|$| , (?:[a-z]+ing|and|but)\b)"
)


def is_speech_tag(tokens: Sequence[str]) -> bool:
    """Say whether the tokens open with a tag that can belong only to the speech before it.

    "She said it twice." is a sentence of its own, and "She said, ..." may lead into more speech.
    """
    return bool(_TAG.match(" ".join(tokens[:LONGEST_TAG])))
