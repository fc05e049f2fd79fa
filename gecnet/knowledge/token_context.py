"""A position in a sentence, as the rules see it. They read the dictionary, not the parser,
whose tags are least reliable exactly where there is an error."""

from collections.abc import Container, Sequence
from dataclasses import dataclass

from gecnet.knowledge.counts import keys
from gecnet.knowledge.counts.table import HashedTable
from gecnet.text import inflection
from gecnet.text.closed_classes import (
    AUXILIARIES,
    CONJUNCTIONS,
    DETERMINERS,
    PREPOSITIONS,
    PRONOUNS,
    word_set,
)
from gecnet.text.token_edits import TokenEdit, in_case_of

_FUNCTION_WORDS = (AUXILIARIES | CONJUNCTIONS | DETERMINERS | PREPOSITIONS | PRONOUNS) | word_set(
    "so if when because which where than like today now please here too then very not"
)
_BEFORE_A_CLAUSE = {""} | word_set(
    """. , ; : ! ? " ( but so because although if when while think thought hope know guess"""
)
_FARTHEST = 12  # tokens; so that a long run of one word costs linear time


@dataclass(slots=True)
class TokenContext:
    tokens: Sequence[str]
    index: int
    counts: HashedTable | None = None  # of phrases in edited text

    def token(self, offset: int = 0) -> str:
        at = self.index + offset
        return self.tokens[at] if 0 <= at < len(self.tokens) else ""

    def word(self, offset: int = 0) -> str:
        return self.token(offset).lower()

    def classes(self, offset: int = 0) -> set[str]:
        """Return the open classes that the word can belong to."""
        word = self.word(offset)
        return set() if word in _FUNCTION_WORDS else set(inflection.lemmas(word))

    def forms(self, offset: int = 0) -> frozenset[str]:
        """Return the forms of a verb that the word can be."""
        return inflection.verb_forms(self.word(offset))

    def past(self, words: Container[str], offset: int, *, step: int = 0) -> int:
        """Go from an offset to the first word that is not one of these: by default, outwards."""
        step = step or (1 if offset > 0 else -1)
        while abs(offset) < _FARTHEST and self.word(offset) in words:
            offset += step
        return offset

    def opens_clause(self, offset: int = 0) -> bool:
        return self.word(offset - 1) in _BEFORE_A_CLAUSE

    def ends_phrase(self, offset: int = 0) -> bool:
        """Say whether no noun follows, of which this word could be a mere modifier."""
        following = self.word(offset + 1)
        if following in ("-", "'s", "'", "/"):
            return False
        if not following.isalpha() or following in _FUNCTION_WORDS:
            return True
        classes = self.classes(offset + 1)
        return bool(classes) and classes.isdisjoint({"NOUN", "ADJ"}) and following[-3:] != "ing"

    def write(self, words: str, length: int = 1, *, offset: int = 0) -> TokenEdit:
        """Put `words` in place of `length` tokens, in the case of the first of those."""
        start = self.index + offset
        cased = in_case_of(self.tokens[start], words)
        return TokenEdit(start, start + length, tuple(cased.split()))

    def insert(self, words: str, *, offset: int = 0) -> TokenEdit:
        """Put `words` before a token."""
        return TokenEdit(self.index + offset, self.index + offset, tuple(words.split()))

    def count(self, words: Sequence[str]) -> int:
        """Say how often edited text has a phrase."""
        return 0 if self.counts is None else self.counts[keys.phrase(words)]
