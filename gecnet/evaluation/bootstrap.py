"""Bias-corrected and accelerated (BCa) bootstrap over sentences, as in Efron and Tibshirani."""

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
    p: float  # two-sided, against a value of 0


def interval(sentences: Sequence[Counts], beta: float = 0.5) -> Estimate:
    return _bca(np.array(sentences), lambda totals: _f(totals, beta))


def difference(first: Sequence[Counts], second: Sequence[Counts], beta: float = 0.5) -> Estimate:
    """Return the first system's lead. Both are scored on the same resampled sentences."""
    rows = np.hstack([first, second])
    return _bca(rows, lambda totals: _f(totals[..., :3], beta) - _f(totals[..., 3:], beta))


def _f(totals: _Floats, beta: float) -> _Floats:
    tp, fp, fn = np.moveaxis(totals, -1, 0)
    hits = (1 + beta**2) * tp
    divisor = hits + beta**2 * fn + fp
    return 100 * np.divide(hits, divisor, out=np.ones_like(hits), where=divisor > 0)


def _bca(rows: NDArray[np.int64], statistic: Callable[[_Floats], _Floats]) -> Estimate:
    # Most sentences share their counts with many others, so draw how often each kind comes up.
    error_types, times = np.unique(rows.astype(float), axis=0, return_counts=True)
    draws = np.random.default_rng(SEED).multinomial(len(rows), times / len(rows), REPLICATIONS)
    totals = times @ error_types
    value, resampled = float(statistic(totals[None])[0]), statistic(draws @ error_types)
    if resampled.min() == resampled.max():
        return Estimate(value, value, value, 1.0 if value == 0 or len(rows) == 1 else 0.0)

    def z_below(point: float) -> float:
        share = ((resampled < point).sum() + (resampled <= point).sum()) / (2 * REPLICATIONS)
        least = 1 / (2 * REPLICATIONS)
        return _NORMAL.inv_cdf(min(max(float(share), least), 1 - least))

    jackknife = statistic(totals - error_types)
    influence = np.average(jackknife, weights=times) - jackknife
    spread = float(times @ influence**2)
    acceleration = float(times @ influence**3) / (6 * spread**1.5) if spread else 0.0
    bias = z_below(value)

    def bound(tail: float) -> float:
        z = bias + _NORMAL.inv_cdf(tail)
        return float(np.quantile(resampled, _NORMAL.cdf(bias + z / (1 - acceleration * z))))

    # The p-value is the level at which a bound of the interval would fall on 0.
    at_zero = z_below(0) - bias
    tail = _NORMAL.cdf(at_zero / (1 + acceleration * at_zero) - bias)
    p = max(2 * min(tail, 1 - tail), 1 / REPLICATIONS)
    return Estimate(value, bound(_TAIL), bound(1 - _TAIL), p)
