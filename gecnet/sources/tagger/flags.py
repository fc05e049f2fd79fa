"""Facts that the encoder is told about each word, beside its subwords.

An uncased encoder cannot see capitals, a small one knows little of rare words' morphology, and
none sees the neighbouring sentences. The order of the flags is part of the checkpoint format.
"""

from collections.abc import Sequence
from enum import IntFlag, auto
from functools import lru_cache
from itertools import chain, compress

from gecnet.text import inflection
from gecnet.text.caching import CACHED_WORDS
from gecnet.text.dictionary import is_name, is_word
from gecnet.text.discourse import Discourse


class Flag(IntFlag):
    TITLE = auto()
    UPPER = auto()
    UNKNOWN = auto()
    NAME = auto()
    SINGULAR = auto()
    PLURAL = auto()
    VB = auto()
    VBZ = auto()
    VBD = auto()
    VBN = auto()
    VBG = auto()
    ADJECTIVE = auto()
    ADVERB = auto()
    MENTIONED = auto()  # a noun that one of the last few sentences had
    PAST_BEFORE = auto()
    PRESENT_BEFORE = auto()
    PAST_AFTER = auto()
    PRESENT_AFTER = auto()
    CONTINUATION = auto()  # not the word's first subword


# As plain numbers, since arithmetic on an enum is many times slower.
NOUN_FLAGS = int(Flag.SINGULAR | Flag.PLURAL)
VERB_FLAGS = int(Flag.VB | Flag.VBZ | Flag.VBD | Flag.VBN | Flag.VBG)
_BITS = {name: int(flag) for name, flag in Flag.__members__.items()}
_MENTIONED = int(Flag.MENTIONED)
_BEFORE = int(Flag.PAST_BEFORE), int(Flag.PRESENT_BEFORE)
_AFTER = int(Flag.PAST_AFTER), int(Flag.PRESENT_AFTER)
_FORM_OF_BE = {"am": "VB", "are": "VB", "were": "VBD"}


def sentence_flags(tokens: Sequence[str], discourse: Discourse) -> list[int]:
    mentioned, before, after = discourse
    tenses = _tense(before, *_BEFORE) | _tense(after, *_AFTER)
    known = tenses | _MENTIONED
    return [
        own | (known if own & NOUN_FLAGS and token.lower() in mentioned else tenses)
        for own, token in zip(map(word_flags, tokens), tokens, strict=True)
    ]


@lru_cache(CACHED_WORDS)
def word_flags(token: str) -> int:
    lower = token.lower()
    classes = inflection.lemmas(lower)
    is_plural = inflection.singular(lower) is not None
    facts = {
        "TITLE": token[0].isupper(),
        "UPPER": len(token) > 1 and token.isupper(),
        "UNKNOWN": token.isalpha() and not is_word(token),
        "NAME": is_name(token),
        "PLURAL": is_plural,
        "SINGULAR": not is_plural and ("NOUN" in classes or bool(inflection.plural(lower))),
        "ADJECTIVE": "ADJ" in classes,
        "ADVERB": "ADV" in classes,
    }
    forms = {_FORM_OF_BE.get(form, form) for form in inflection.verb_forms(lower)}
    return sum(map(_BITS.__getitem__, chain(compress(facts, facts.values()), forms)))


def _tense(balance: int, past: int, present: int) -> int:
    return past if balance > 0 else present if balance < 0 else 0
