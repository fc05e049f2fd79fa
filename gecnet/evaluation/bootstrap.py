"""Intervals by the BCa bootstrap of Efron and Tibshirani, and a paired permutation test."""

from collections.abc import Callable, Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gecnet.evaluation.scoring import Counts

REPLICATIONS = 10_000
SEED = 1

_TAIL = 0.025
_NORMAL = NormalDist()
_Floats = NDArray[np.float64]


class Estimate(NamedTuple):
    """In points of F, with a 95% interval."""

    value: float
    low: float
    high: float


def interval(sentences: Sequence[Counts], beta: float = 0.5) -> Estimate:
    return _bca(np.array(sentences), lambda totals: _f(totals, beta))


def difference(first: Sequence[Counts], second: Sequence[Counts], beta: float = 0.5) -> Estimate:
    """Return the first system's lead. Both are scored on the same resampled sentences."""
    rows = np.hstack([first, second])
    return _bca(rows, lambda totals: _f(totals[..., :3], beta) - _f(totals[..., 3:], beta))


def p_value(first: Sequence[Counts], second: Sequence[Counts], beta: float = 0.5) -> float:
    """Return how often swapping the systems' outputs at random gives as large a gap, either way.

    A bootstrap finds a gap significant even when the systems differ in only a few sentences.
    """
    own, other = np.array(first, float), np.array(second, float)
    gaps, times = np.unique(own - other, axis=0, return_counts=True)
    swapped = np.random.default_rng(SEED).binomial(times, 0.5, (REPLICATIONS, len(times))) @ gaps
    moved = np.vstack([np.zeros(3), swapped])
    leads = np.abs(_f(own.sum(0) - moved, beta) - _f(other.sum(0) + moved, beta))
    return float((leads >= leads[0] - 1e-9).mean())


def _f(totals: _Floats, beta: float) -> _Floats:
    tp, fp, fn = np.moveaxis(totals, -1, 0)
    hits = (1 + beta**2) * tp
    divisor = hits + beta**2 * fn + fp
    return 100 * np.divide(hits, divisor, out=np.zeros_like(hits), where=divisor > 0)


def _bca(rows: NDArray[np.int64], statistic: Callable[[_Floats], _Floats]) -> Estimate:
    # Most sentences share their counts with many others, so draw how often each kind comes up.
    distinct, times = np.unique(rows.astype(float), axis=0, return_counts=True)
    draws = np.random.default_rng(SEED).multinomial(len(rows), times / len(rows), REPLICATIONS)
    totals = times @ distinct
    value, resampled = float(statistic(totals[None])[0]), statistic(draws @ distinct)
    if resampled.min() == resampled.max():
        return Estimate(value, value, value)

    def z_below(point: float) -> float:
        share = ((resampled < point).sum() + (resampled <= point).sum()) / (2 * REPLICATIONS)
        least = 1 / (2 * REPLICATIONS)
        return _NORMAL.inv_cdf(min(max(float(share), least), 1 - least))

    jackknife = statistic(totals - distinct)
    influence = np.average(jackknife, weights=times) - jackknife
    spread = float(times @ influence**2)
    acceleration = float(times @ influence**3) / (6 * spread**1.5) if spread else 0.0
    bias = z_below(value)

    def bound(tail: float) -> float:
        z = bias + _NORMAL.inv_cdf(tail)
        return float(np.quantile(resampled, _NORMAL.cdf(bias + z / (1 - acceleration * z))))

    return Estimate(value, bound(_TAIL), bound(1 - _TAIL))
