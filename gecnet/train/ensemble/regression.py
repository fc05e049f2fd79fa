"""Fit a logistic regression, either from nothing or as a correction to an earlier one."""

from collections import Counter
from collections.abc import Collection, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import expit
from sklearn.feature_extraction import DictVectorizer

from gecnet.ensemble.model import Regression
from gecnet.sources.candidate import Candidate
from gecnet.train.ensemble.labelled import LabelledCandidate

Floats = NDArray[np.float64]

_PENALTY = 2.0  # on the squared weights; scikit-learn's 1 / C
_NARROW_PENALTY = 8.0  # on those for one error type or one word, which few candidates decide
_LEAST_WORD_CANDIDATES = 10  # rarer words get no weight, so no essay leaves a trace of its own


def fit_regression(
    labelled: Sequence[LabelledCandidate],
    scorers: Collection[str],
    start: Regression | None = None,
) -> Regression:
    """Learn the weights of `scorers`. With `start`, they are drawn toward its own and not zero.

    scikit-learn's regression takes no offset, which that needs.
    """
    candidates = [row.candidate for row in labelled]
    labels = np.array([row.right for row in labelled])
    importance = np.array([row.weight for row in labelled])
    vectoriser = DictVectorizer()
    matrix = vectoriser.fit_transform([{"": 1.0} | row for row in _rows(candidates, scorers)])
    offsets = np.array([sum(start.terms(c.features).values()) if start else 0 for c in candidates])
    names = vectoriser.get_feature_names_out()
    penalties = np.array([_penalty(name) if name or start else 0.0 for name in names])

    def loss_and_gradient(weights: Floats) -> tuple[float, Floats]:
        scores = offsets + matrix @ weights
        loss = importance @ (np.logaddexp(0, scores) - scores * labels) + penalties @ weights**2 / 2
        return loss, matrix.T @ (importance * (expit(scores) - labels)) + penalties * weights

    found = minimize(loss_and_gradient, np.zeros(len(names)), jac=True, method="L-BFGS-B").x
    fitted = start.model_copy(deep=True) if start else Regression()
    fitted.weights |= {scorer: fitted.weights.get(scorer, {}) for scorer in scorers}
    for name, weight in zip(names, found.tolist(), strict=True):
        scorer, _, feature = name.partition(" ")
        if scorer:
            own = fitted.weights[scorer]
            own[feature] = round(own.get(feature, 0.0) + weight, 4)
        else:
            fitted.intercept = round(fitted.intercept + weight, 4)
    return fitted


def _penalty(name: str) -> float:
    return _NARROW_PENALTY if ":" in name else _PENALTY


def _rows(candidates: Sequence[Candidate], scorers: Collection[str]) -> list[dict[str, float]]:
    rows = [
        {f"{s} {name}": float(x) for s in scorers for name, x in c.features.get(s, {}).items()}
        for c in candidates
    ]
    words = Counter(name for row in rows for name in row if " word:" in name)
    rare = {name for name, count in words.items() if count < _LEAST_WORD_CANDIDATES}
    return [{name: x for name, x in row.items() if name not in rare} for row in rows]
