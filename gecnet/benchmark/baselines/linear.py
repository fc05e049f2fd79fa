"""A linear classifier over named features, stored as arrays and without the names."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np
from numpy.typing import NDArray

from gecnet.knowledge.counts.table import key_hash

Floats = NDArray[np.float32]


@dataclass
class LinearModel:
    classes: Sequence[str]
    hashes: NDArray[np.uint32]  # sorted, one for each row of `weights`
    weights: Floats  # [features, classes]
    bias: Floats

    def scores(self, features: Iterable[str]) -> Floats:
        if not len(self.hashes):
            return self.bias.copy()
        wanted = np.fromiter(map(key_hash, features), np.uint32)
        rows = np.minimum(self.hashes.searchsorted(wanted), len(self.hashes) - 1)
        total: Floats = self.bias + self.weights[rows[self.hashes[rows] == wanted]].sum(0)
        return total

    def probabilities(self, features: Iterable[str]) -> dict[str, float]:
        """Return each class's probability, the likeliest first."""
        scores = self.scores(features).astype(float)
        odds = np.exp(scores - scores.max())
        pairs = zip(self.classes, (odds / odds.sum()).tolist(), strict=True)
        return dict(sorted(pairs, key=lambda pair: -pair[1]))

    def best(self, features: Iterable[str]) -> str:
        return self.classes[int(self.scores(features).argmax())]

    def save(self, path: Path) -> None:
        weights = self.weights.astype(np.float16)
        np.savez(path, classes=self.classes, hashes=self.hashes, weights=weights, bias=self.bias)

    @classmethod
    def load(cls, path: Path) -> Self:
        with np.load(path, allow_pickle=False) as arrays:
            weights = arrays["weights"].astype(np.float32)
            return cls(arrays["classes"].tolist(), arrays["hashes"], weights, arrays["bias"])
