"""Facts that the encoder is told about each word, beside its subwords.

An uncased encoder cannot see capitals, a small one knows little of rare words' morphology, and
none sees the neighbouring sentences. The order of the flags is part of the checkpoint format.
"""

from collections.abc import Sequence, Set
from enum import IntFlag, auto
from itertools import chain, compress, repeat
from operator import getitem
from typing import NamedTuple

from gecnet.text import inflection
from gecnet.text.closed_classes import BE, HAVE, SUBJECT_PRONOUNS, word_set
from gecnet.text.dictionary import is_name, is_word
from gecnet.text.remembering import remembered

_REMEMBERED_SENTENCES = 3
_TENSE_SENTENCES = 2
_PAST = word_set("was were had did")
_PRESENT = word_set("is are am has does do 'm 're 've will 'll can")
_VOTE_AFTER = dict.fromkeys(SUBJECT_PRONOUNS, 1) | dict.fromkeys(BE | HAVE, 2)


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


class Context(NamedTuple):
    """What a sentence's neighbours say about it. Without any, it stands alone."""

    mentioned: Set[str] = frozenset()  # the words of the last few sentences, in lower case
    tenses: int = 0  # flags

    def mentions(self, word: str) -> bool:
        return word in self.mentioned

    @property
    def follows_past_tense(self) -> bool:
        return bool(self.tenses & Flag.PAST_BEFORE)

    def flags(self, tokens: Sequence[str]) -> list[int]:
        mentioned, tenses = self
        known = tenses | _MENTIONED
        return [
            own | (known if own & NOUN_FLAGS and token.lower() in mentioned else tenses)
            for own, token in zip(map(word_flags, tokens), tokens, strict=True)
        ]


def contexts(sentences: Sequence[Sequence[str]]) -> list[Context]:
    words = [list(map(str.lower, tokens)) for tokens in sentences]
    balances = list(map(_past_minus_present, words))
    return [
        Context(
            set().union(*words[max(0, n - _REMEMBERED_SENTENCES) : n]),
            _tense(balances[max(0, n - _TENSE_SENTENCES) : n], *_BEFORE)
            | _tense(balances[n + 1 : n + 2], *_AFTER),
        )
        for n in range(len(sentences))
    ]


@remembered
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


def _tense(balances: Sequence[int], past: int, present: int) -> int:
    balance = sum(balances)
    return past if balance > 0 else present if balance < 0 else 0


def _past_minus_present(words: Sequence[str]) -> int:
    columns = chain([0], map(_VOTE_AFTER.get, words, repeat(0)))
    return sum(map(getitem, map(_tense_votes, words), columns))


@remembered
def _tense_votes(word: str) -> tuple[int, int, int]:
    """Return 1 for past or -1 for present: after most words, a subject, and `be` or `have`."""
    if word in _PAST or word in _PRESENT:
        return (1, 1, 1) if word in _PAST else (-1, -1, -1)
    forms = inflection.verb_forms(word)
    if "VBD" in forms and "VB" not in forms:
        return int("VBN" not in forms), 1, 0
    return 0, -int("VBD" not in forms and not forms.isdisjoint(("VB", "VBZ"))), 0
