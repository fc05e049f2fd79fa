"""Facts that the encoder is told about each word, beside its subwords.

An uncased encoder cannot see capitals, a small one knows little of rare words' morphology, and
none sees the neighbouring sentences. The order of the flags is part of the checkpoint format.
"""

from collections.abc import Sequence
from enum import IntFlag, auto
from functools import lru_cache
from itertools import chain

from gecnet.text import inflection
from gecnet.text.closed_classes import BE, HAVE, SUBJECT_PRONOUNS, word_set
from gecnet.text.dictionary import is_name, is_word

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


NOUN_FLAGS = int(Flag.SINGULAR | Flag.PLURAL)
VERB_FLAGS = int(Flag.VB | Flag.VBZ | Flag.VBD | Flag.VBN | Flag.VBG)
_FORM_OF_BE = {"am": "VB", "are": "VB", "were": "VBD"}


class Context:
    """What a sentence's neighbours say about it. Without any, it stands alone."""

    def __init__(
        self, before: Sequence[Sequence[str]] = (), after: Sequence[Sequence[str]] = ()
    ) -> None:
        self._mentioned = set(map(str.lower, chain(*before)))
        self._tenses = 0
        for sentences, past, present in (
            (before[-_TENSE_SENTENCES:], Flag.PAST_BEFORE, Flag.PRESENT_BEFORE),
            (after, Flag.PAST_AFTER, Flag.PRESENT_AFTER),
        ):
            balance = sum(map(_past_minus_present, map(tuple, sentences)))
            self._tenses |= int(past) if balance > 0 else int(present) if balance < 0 else 0

    def mentions(self, word: str) -> bool:
        return word in self._mentioned

    @property
    def follows_past_tense(self) -> bool:
        return bool(self._tenses & Flag.PAST_BEFORE)

    def flags(self, tokens: Sequence[str]) -> list[int]:
        mentioned = int(Flag.MENTIONED)
        return [
            own | self._tenses | (mentioned if own & NOUN_FLAGS and lower in self._mentioned else 0)
            for own, lower in zip(map(word_flags, tokens), map(str.lower, tokens), strict=True)
        ]


def contexts(sentences: Sequence[Sequence[str]]) -> list[Context]:
    return [
        Context(sentences[max(0, n - _REMEMBERED_SENTENCES) : n], sentences[n + 1 : n + 2])
        for n in range(len(sentences))
    ]


@lru_cache(maxsize=40_000)
def word_flags(token: str) -> int:
    lower = token.lower()
    classes = inflection.lemmas(lower)
    is_plural = inflection.singular(lower) is not None
    facts = {
        Flag.TITLE: token[0].isupper(),
        Flag.UPPER: len(token) > 1 and token.isupper(),
        Flag.UNKNOWN: token.isalpha() and not is_word(token),
        Flag.NAME: is_name(token),
        Flag.PLURAL: is_plural,
        Flag.SINGULAR: not is_plural and ("NOUN" in classes or bool(inflection.plural(lower))),
        Flag.ADJECTIVE: "ADJ" in classes,
        Flag.ADVERB: "ADV" in classes,
    }
    forms = {Flag[_FORM_OF_BE.get(form, form)] for form in inflection.verb_forms(lower)}
    return int(sum(flag for flag, holds in facts.items() if holds) + sum(forms))


@lru_cache(maxsize=8)  # each sentence is the neighbour of three
def _past_minus_present(tokens: Sequence[str]) -> int:
    words = list(map(str.lower, tokens))
    return sum(
        _tense_votes(word)[_VOTE_AFTER.get(previous, 0)]
        for previous, word in zip(["", *words], words, strict=False)
    )


@lru_cache(maxsize=40_000)
def _tense_votes(word: str) -> tuple[int, int, int]:
    """Return 1 for past or -1 for present: after most words, a subject, and `be` or `have`."""
    if word in _PAST or word in _PRESENT:
        return (1, 1, 1) if word in _PAST else (-1, -1, -1)
    forms = inflection.verb_forms(word)
    if "VBD" in forms and "VB" not in forms:
        return int("VBN" not in forms), 1, 0
    return 0, -int("VBD" not in forms and not forms.isdisjoint(("VB", "VBZ"))), 0
