"""Collect labelled events, and fit the papers' classifiers to them.

This needs the `train` extra, and running a baseline does not, so it is imported only to learn.
"""

import warnings
from array import array
from collections.abc import Iterable, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.special import rel_entr, softmax
from sklearn.svm import LinearSVC

from gecnet.benchmark.baselines.linear import LinearModel
from gecnet.knowledge.counts.table import key_hash

_EPOCHS, _LEAST_STEPS = 2, 400
_BATCH = 2048
_RATE, _DAMPING = 0.1, 0.1
_SMOOTHING = 0.1
_SVM_COST = 0.03
_ROWS_AT_ONCE = 100_000


class Events:
    def __init__(self, classes: Sequence[str] = ()) -> None:
        self.classes = {name: number for number, name in enumerate(classes)}
        self._hashes, self._ends, self._labels = array("I"), array("q", [0]), array("H")

    def __len__(self) -> int:
        return len(self._labels)

    def add(self, features: Iterable[str], label: str) -> None:
        self._hashes.extend(map(key_hash, features))
        self._ends.append(len(self._hashes))
        self._labels.append(self.classes.setdefault(label, len(self.classes)))

    def table(self, least_count: int, most_features: int | None = None) -> "Table":
        """Drop the rare features, and then those least related to the label."""
        seen = np.frombuffer(self._hashes, np.uint32)
        distinct, counts = np.unique(seen, return_counts=True)
        hashes = distinct[counts >= least_count]
        columns = _positions(seen, hashes)
        kept = np.flatnonzero(columns >= 0)
        ends = kept.searchsorted(np.frombuffer(self._ends, np.int64)).astype(np.int32)
        matrix = csr_array(
            (np.ones(len(kept), np.float32), columns[kept], ends), (len(self), len(hashes))
        )
        table = Table(list(self.classes), hashes, matrix, np.array(self._labels, np.int64))
        if most_features and len(hashes) > most_features:
            best = np.sort(np.argsort(-table.likelihood_ratios(), kind="stable")[:most_features])
            table.hashes, table.matrix = hashes[best], matrix[:, best]
        return table


class Table:
    def __init__(
        self,
        classes: list[str],
        hashes: NDArray[np.uint32],
        matrix: csr_array,
        labels: NDArray[np.int64],
    ) -> None:
        self.classes, self.hashes, self.matrix, self.labels = classes, hashes, matrix, labels
        self._totals = np.bincount(labels, minlength=len(classes))
        self._prior = np.log((self._totals + 0.5) / (len(labels) + 1)).astype(np.float32)

    def maximum_entropy(self) -> LinearModel:
        """Fit by sparse Adagrad, and regularise by stopping early.

        On millions of events, scikit-learn's solvers and PyTorch's sparse one are far slower.
        """
        weights = np.zeros((len(self.hashes), len(self.classes)), np.float32)
        squares, random = np.full_like(weights, _DAMPING), np.random.default_rng(1)
        size = len(self.labels)
        steps = max(size // _BATCH, min(size, _LEAST_STEPS)) if self.matrix.nnz else 0
        for _ in range(_EPOCHS if steps else 0):
            for rows in np.array_split(random.permutation(size), steps):
                batch = self.matrix[rows]
                slopes = softmax(batch @ weights + self._prior, axis=1)
                slopes[np.arange(len(rows)), self.labels[rows]] -= 1
                met, columns = np.unique(batch.indices, return_inverse=True)
                narrow = csr_array((batch.data, columns, batch.indptr), (len(rows), len(met)))
                gradient = narrow.T @ slopes
                squares[met] = totals = squares[met] + gradient**2
                weights[met] -= _RATE * gradient / np.sqrt(totals)
        return LinearModel(self.classes, self.hashes, weights, self._prior)

    def naive_bayes(self) -> LinearModel:
        counts = self._counts() + _SMOOTHING
        weights = np.log(counts / counts.sum(0)).astype(np.float32)
        return LinearModel(self.classes, self.hashes, weights, self._prior)

    def support_vectors(self) -> LinearModel:
        weights = np.zeros((len(self.hashes), len(self.classes)), np.float32)
        bias, met = self._prior.copy(), np.flatnonzero(self._totals)
        if len(met) > 1 and self.matrix.nnz:
            with warnings.catch_warnings(action="ignore"):  # it doubts many classes in few events
                fit = LinearSVC(C=_SVM_COST, dual=True, tol=0.1, random_state=1)
                fit.fit(self.matrix, self.labels)
            signs = np.array([-1, 1]) if len(met) == 2 else 1  # two classes share one vector
            weights[:, met], bias[met] = fit.coef_.T * signs, fit.intercept_ * signs
        return LinearModel(self.classes, self.hashes, weights, bias)

    def likelihood_ratios(self) -> NDArray[np.float64]:
        """Return Dunning's log-likelihood ratio between each feature and the label."""
        present = self._counts()
        cells = np.stack([present, np.maximum(self._totals - present, 0)])
        expected = cells.sum(2, keepdims=True) * self._totals / len(self.labels)
        ratios: NDArray[np.float64] = 2 * rel_entr(cells, expected).sum((0, 2))
        return ratios

    def _counts(self) -> NDArray[np.float64]:
        counts = np.zeros((len(self.hashes), len(self.classes)))
        for first in range(0, len(self.labels), _ROWS_AT_ONCE):
            rows = slice(first, first + _ROWS_AT_ONCE)
            counts += self.matrix[rows].T @ np.eye(len(self.classes))[self.labels[rows]]
        return counts


def _positions(wanted: NDArray[np.uint32], hashes: NDArray[np.uint32]) -> NDArray[np.int32]:
    """Return -1 for what is absent. A hash join is ten times faster than a binary search."""
    found = pyarrow.compute.index_in(pa.array(wanted), pa.array(hashes))
    positions: NDArray[np.int32] = found.fill_null(-1).to_numpy()
    return positions
