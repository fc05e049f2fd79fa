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
        own, others = _letter_sets([word]), self._letters[first:last]
        # One edit brings in at most one new letter and loses at most one, which rules out most.
        changed = np.maximum(np.bitwise_count(others & ~own), np.bitwise_count(own & ~others))
        close = [self._words[n] for n in (np.flatnonzero(changed <= reach) + first).tolist()]
        found = process.extract(word, close, scorer=OSA.distance, score_cutoff=reach, limit=None)
        return [(other, int(distance)) for other, distance, _ in found]


def _letter_sets(words: list[str]) -> NDArray[np.uint32]:
    codes = np.array(words or [""]).view(np.uint32).reshape(max(len(words), 1), -1)
    bits = np.where(codes > 0, np.uint32(1) << (codes & 31), np.uint32(0))
    sets: NDArray[np.uint32] = np.bitwise_or.reduce(bits, axis=1)[: len(words)]
    return sets
