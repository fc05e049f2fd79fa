"""Whole numbers looked up by text keys, in about three bytes for each."""

import zlib
from bisect import bisect_left, bisect_right
from pathlib import Path
from typing import Self

import numpy as np
from numpy.typing import NDArray


def key_hash(key: str) -> int:
    return zlib.crc32(key.encode("utf-8", "replace"))


class HashedTable:
    """Only 32-bit hashes are kept, so about one absent key in 2,000 finds another's value."""

    def __init__(self, hashes: NDArray[np.uint32], values: NDArray[np.uint32]) -> None:
        self._hashes = hashes  # sorted; one may repeat
        self._values = values
        # Where each run of equal high bits starts. A search of the whole would miss the cache.
        starts = hashes.searchsorted(np.arange(1 << 16, dtype=np.uint32) << 16)
        self._starts = np.append(starts, len(hashes)).data
        self._view = np.ascontiguousarray(hashes).data

    def __getitem__(self, key: str) -> int:
        found = self._rows(key)
        return int(self._values[found.start]) if found.start < found.stop else 0

    def all(self, key: str) -> list[int]:
        values: list[int] = self._values[self._rows(key)].tolist()
        return values

    def _rows(self, key: str) -> slice:
        wanted = key_hash(key)
        first, last = self._starts[wanted >> 16 : (wanted >> 16) + 2]
        first = bisect_left(self._view, wanted, first, last)
        return slice(first, bisect_right(self._view, wanted, first, last))

    def save(self, path: Path) -> None:
        # Gaps between sorted hashes are small, and their high bytes compress to nearly nothing.
        gaps = np.diff(self._hashes, prepend=np.uint32(0))
        with path.open("wb") as file:
            np.savez_compressed(file, gaps=_byte_planes(gaps), values=_byte_planes(self._values))

    @classmethod
    def empty(cls) -> Self:
        return cls(np.zeros(0, np.uint32), np.zeros(0, np.uint32))

    @classmethod
    def load(cls, path: Path) -> Self:
        with np.load(path, allow_pickle=False) as arrays:
            gaps, values = (
                arrays[name].T.copy().view("<u4").ravel() for name in ("gaps", "values")
            )
        return cls(gaps.cumsum(dtype=np.uint32), values)


def _byte_planes(numbers: NDArray[np.uint32]) -> NDArray[np.uint8]:
    return numbers.astype("<u4").view(np.uint8).reshape(-1, 4).T.copy()
