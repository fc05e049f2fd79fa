"""An edit of a sentence, counted in tokens."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class TokenEdit(NamedTuple):
    """Put `replacement` in place of `tokens[start:end]`.

    Attributes:
        start: the first token to replace.
        end: the token after the last. For an insertion this equals `start`.
        replacement: the new tokens. For a deletion there are none.
    """

    start: int
    end: int
    replacement: tuple[str, ...]

    def trimmed(self, tokens: Sequence[str]) -> "TokenEdit":
        """Return the edit without the tokens at either end that stay as they are.

        Args:
            tokens: the sentence that the edit is for.
        """
        start, end, replacement = self
        while start < end and replacement and tokens[end - 1] == replacement[-1]:
            end, replacement = end - 1, replacement[:-1]
        while start < end and replacement and tokens[start] == replacement[0]:
            start, replacement = start + 1, replacement[1:]
        return self if replacement is self.replacement else TokenEdit(start, end, replacement)


def apply_edits(tokens: Sequence[str], edits: Iterable[TokenEdit]) -> list[str]:
    """Apply changes that are in order and do not overlap."""
    result: list[str] = []
    position = 0
    for start, end, replacement in edits:
        result += tokens[position:start]
        result += replacement
        position = end
    return [*result, *tokens[position:]]


def excerpt(
    tokens: Sequence[str], edit: TokenEdit, before: int, after: int
) -> tuple[Sequence[str], TokenEdit]:
    """Return the edit's tokens with so many on each side, and the edit as it lies among them."""
    start, end, replacement = edit
    first = max(0, start - before)
    return tokens[first : end + after], TokenEdit(start - first, end - first, replacement)


def has_inner_capital(word: str) -> bool:
    """Say whether a word is written like "iPad" or "macOS"."""
    return word[:1].islower() and not word.islower() and word.isalpha()


def capitalised(word: str) -> str:
    return word if has_inner_capital(word) else word[:1].upper() + word[1:]


def in_case_of(original: str, word: str) -> str:
    """Write `word` in the case of the word that it replaces."""
    if len(original) > 1 and original.isupper():
        return word.upper()
    return capitalised(word) if original[:1].isupper() else word
