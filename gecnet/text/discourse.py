"""What a sentence's neighbours say about it: the words they mention, and their tense."""

from collections.abc import Sequence, Set
from functools import lru_cache
from itertools import chain, repeat
from operator import getitem
from typing import NamedTuple

from gecnet.text import inflection
from gecnet.text.caching import CACHED_WORDS
from gecnet.text.closed_classes import BE, HAVE, SUBJECT_PRONOUNS, word_set

_MENTION_SENTENCES = 3
_TENSE_SENTENCES = 2
_PAST = word_set("was were had did")
_PRESENT = word_set("is are am has does do 'm 're 've will 'll can")
_VOTE_AFTER = dict.fromkeys(SUBJECT_PRONOUNS, 1) | dict.fromkeys(BE | HAVE, 2)


class Discourse(NamedTuple):
    """The default is that of a sentence that stands alone."""

    mentioned: Set[str] = frozenset()  # the words of the last few sentences, in lower case
    past_before: int = 0  # past verbs less present ones, in the sentences before
    past_after: int = 0

    def mentions(self, word: str) -> bool:
        return word in self.mentioned

    @property
    def follows_past_tense(self) -> bool:
        return self.past_before > 0


def discourses(sentences: Sequence[Sequence[str]]) -> list[Discourse]:
    words = [list(map(str.lower, tokens)) for tokens in sentences]
    balances = list(map(_past_minus_present, words))
    return [
        Discourse(
            set().union(*words[max(0, n - _MENTION_SENTENCES) : n]),
            sum(balances[max(0, n - _TENSE_SENTENCES) : n]),
            sum(balances[n + 1 : n + 2]),
        )
        for n in range(len(sentences))
    ]


def _past_minus_present(words: Sequence[str]) -> int:
    columns = chain([0], map(_VOTE_AFTER.get, words, repeat(0)))
    return sum(map(getitem, map(_tense_votes, words), columns))


@lru_cache(CACHED_WORDS)
def _tense_votes(word: str) -> tuple[int, int, int]:
    """Return 1 for past or -1 for present: after most words, a subject, and `be` or `have`."""
    if word in _PAST or word in _PRESENT:
        return (1, 1, 1) if word in _PAST else (-1, -1, -1)
    forms = inflection.verb_forms(word)
    if "VBD" in forms and "VB" not in forms:
        return int("VBN" not in forms), 1, 0
    return 0, -int("VBD" not in forms and not forms.isdisjoint(("VB", "VBZ"))), 0
