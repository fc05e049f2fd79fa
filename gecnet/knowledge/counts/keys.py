"""The phrases that are counted in native text. Counting and looking up share these names."""

from collections.abc import Iterator, Sequence

from gecnet.text.closed_classes import ARTICLES, PREPOSITIONS

_INSERTABLE = ARTICLES | PREPOSITIONS


def phrase(words: Sequence[str]) -> str:
    return " ".join(words).lower()


def phrases(lower: Sequence[str]) -> Iterator[str]:
    """Yield each pair of words, and each three with an article or a preposition in the middle."""
    for index in range(1, len(lower)):
        first, second = lower[index - 1], lower[index]
        if first[-1].isalpha() and second[-1].isalpha():
            yield f"{first} {second}"
            if second in _INSERTABLE and index + 1 < len(lower) and lower[index + 1].isalpha():
                yield f"{first} {second} {lower[index + 1]}"
