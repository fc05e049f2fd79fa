"""Choose each error type's threshold for F0.5, within a budget of false alarms on clean text."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gecnet.evaluation.scoring import GROUPS
from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import Candidate
from gecnet.train.data.dev import DevSet
from gecnet.train.ensemble.labelled import LabelledCandidate, winners
from gecnet.train.ensemble.regression import Floats

_GRID = np.linspace(0, 1, 1001)
_SMOOTHING = 0.05  # the F0.5 curve is jagged, and its highest spike does not carry over
_LEAST_EDITS_FOR_OWN_THRESHOLD = 150
_PRICES = np.concatenate([[0], np.geomspace(1e-3, 1e3, 400)])  # of a false alarm, in true edits
GROUP_OF_TYPE = {
    ErrorType.PREPOSITION: "preposition",
    ErrorType.DETERMINER: "determiner",
    ErrorType.AGREEMENT: "agreement",
    ErrorType.FORM: "verb form",
    ErrorType.TENSE: "tense",
    ErrorType.NUMBER: "noun number",
}


@dataclass(frozen=True)
class AlarmBudget:
    candidates: Sequence[Candidate]  # on clean text, with their confidence
    most: float  # of the core types, that may pass their thresholds

    def allows(self, alarms: float) -> bool:
        """Leave a standard error to spare, as the thresholds are chosen on this very count."""
        return bool(alarms + np.sqrt(alarms) <= self.most)


def choose_thresholds(
    rows: Sequence[LabelledCandidate],
    dev: DevSet,
    least: float,
    budget: AlarmBudget | None = None,
    most: float = 1.0,
) -> tuple[float, dict[str, float]]:
    """Return the general threshold and each core type's, from the rows' confidences.

    Only the budget can raise one above `most`.
    """
    rows = winners(rows)
    types = Counter(edit.type[2:] for sentence in dev.typed for edit in sentence.annotations[0])
    general = _smoothed_f(rows, types.total())
    golds = {own: sum(types[name] for name in GROUPS[g]) for own, g in GROUP_OF_TYPE.items()}
    # Weighted by its share of the edits, each type's curve is in units of true edits.
    worth = {
        own: gold * _smoothed_f([row for row in rows if row.candidate.error_type is own], gold)
        if gold >= _LEAST_EDITS_FOR_OWN_THRESHOLD
        else max(gold, 1) * general
        for own, gold in golds.items()
    }
    clean = budget.candidates if budget else ()
    alarms = {own: _passing([c for c in clean if c.error_type is own]).sum(1) for own in worth}
    for price in _PRICES:
        curves = {own: worth[own] - price * _smoothed(alarms[own]) for own in worth}
        best = {own: _best(curve, least, 1.0 if price else most) for own, curve in curves.items()}
        if not budget or budget.allows(sum(alarms[own][place] for own, place in best.items())):
            break
    thresholds = {str(own): round(float(_GRID[place]), 3) for own, place in best.items()}
    return round(float(_GRID[_best(general, least, most)]), 3), thresholds


def _passing(candidates: Sequence[Candidate]) -> Floats:
    """Return [thresholds, candidates]."""
    return (np.array([c.confidence for c in candidates]) >= _GRID[:, None]).astype(float)


def _smoothed_f(rows: Sequence[LabelledCandidate], gold: int) -> Floats:
    passing = _passing([row.candidate for row in rows])
    right = passing @ np.array([row.right for row in rows], float)
    made = passing @ np.array([row.weight for row in rows], float)
    return _smoothed(1.25 * right / np.maximum(0.25 * gold + made, 1e-9))


def _smoothed(curve: Floats) -> Floats:
    steps = np.arange(1 - len(_GRID), len(_GRID)) * _GRID[1]
    kernel = np.exp(-0.5 * (steps / _SMOOTHING) ** 2)
    weights = np.convolve(np.ones(len(curve)), kernel, "valid")
    return np.convolve(curve, kernel, "valid") / weights


def _best(curve: Floats, least: float, most: float) -> int:
    places = np.flatnonzero(least <= _GRID)
    allowed = places[: max(1, np.count_nonzero(_GRID[places] <= most))]
    return int(allowed[np.argmax(curve[allowed])])
