"""Find the words that are a few typing slips away from a string."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray
from rapidfuzz import process
from rapidfuzz.distance import OSA


class NearWords:
    def __init__(self, words: Iterable[str]) -> None:
        self._words = sorted(words, key=len)
        self._lengths = np.array([len(word) for word in self._words])
        self._letters = _letter_sets(self._words)

    def within(self, word: str, reach: int) -> list[tuple[str, int]]:
        """Return each word up to `reach` edits away, with its distance."""
        first, last = self._lengths.searchsorted((len(word) - reach, len(word) + reach + 1))
        own, others = _letter_set(word), self._letters[first:last]
        # One edit loses at most one letter and brings in at most one, which rules out most words.
        lost = ~others & own
        for _ in range(reach):
            lost &= lost - 1  # clears one bit, and is several times as fast as counting them
        rows = (lost == 0).nonzero()[0]
        rows = rows[np.bitwise_count(others[rows] | own) <= own.bit_count() + reach]
        close = list(map(self._words.__getitem__, (rows + first).tolist()))
        found = process.extract(word, close, scorer=OSA.distance, score_cutoff=reach, limit=None)
        return [(other, int(distance)) for other, distance, _ in found]


def _letter_set(word: str) -> int:
    return sum({1 << (ord(letter) & 31) for letter in word})


def _letter_sets(words: list[str]) -> NDArray[np.uint32]:
    """Return `_letter_set` of each word of a whole vocabulary, without a loop."""
    codes = np.array(words or [""]).view(np.uint32).reshape(max(len(words), 1), -1)
    bits = np.where(codes > 0, np.uint32(1) << (codes & 31), np.uint32(0))
    sets: NDArray[np.uint32] = np.bitwise_or.reduce(bits, axis=1)[: len(words)]
    return sets
