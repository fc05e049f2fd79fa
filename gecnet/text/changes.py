"""A change to a sentence, counted in words."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Change(NamedTuple):
    start: int
    end: int  # equal to `start` for an insertion
    replacement: tuple[str, ...]

    def trimmed(self, tokens: Sequence[str]) -> "Change":
        """Drop the words at either end that stay as they are."""
        start, end, replacement = self
        while start < end and replacement and tokens[end - 1] == replacement[-1]:
            end, replacement = end - 1, replacement[:-1]
        while start < end and replacement and tokens[start] == replacement[0]:
            start, replacement = start + 1, replacement[1:]
        return self if replacement is self.replacement else Change(start, end, replacement)


def apply_changes(tokens: Sequence[str], changes: Iterable[Change]) -> list[str]:
    """Apply changes that are in order and do not overlap."""
    result: list[str] = []
    position = 0
    for start, end, replacement in changes:
        result += tokens[position:start]
        result += replacement
        position = end
    return [*result, *tokens[position:]]


def capitalised(word: str) -> str:
    return word[:1].upper() + word[1:]


def in_case_of(original: str, word: str) -> str:
    """Write `word` in the case of the word that it replaces."""
    if len(original) > 1 and original.isupper():
        return word.upper()
    return capitalised(word) if original[:1].isupper() else word
