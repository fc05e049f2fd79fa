"""Fit the ensemble's regressions, and judge every candidate out of fold."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from gecnet.ensemble.model import Ensemble, Regression, SecondLook
from gecnet.evaluation.curves import calibration_error
from gecnet.train.ensemble.labelled import LabelledCandidate
from gecnet.train.ensemble.regression import fit_regression

_FOLDS = 10


@dataclass
class Fitter:
    template: Ensemble  # gives the priors and the lifted vetoes
    cheap: Sequence[str]
    costly: Sequence[str] = ()
    doubt: tuple[float, float] = (0.0, 1.0)
    start: Regression | None = None  # with too few edits to fit anew: the weights to keep
    extra: Sequence[LabelledCandidate] = ()  # fitted on too, but left out of the calibration error

    def first_look(self, rows: Sequence[LabelledCandidate]) -> Ensemble:
        """Return the ensemble that says which candidates the costly scorers must see."""
        low, high = self.doubt
        second_look = SecondLook(low=low, high=high) if self.costly else None
        regression = self._cheap_regression([*rows, *self.extra])
        update = {"regression": regression, "second_look": second_look}
        return self.template.model_copy(update=update)

    def fit(self, rows: Sequence[LabelledCandidate]) -> Ensemble:
        ensemble = self.first_look(rows)
        if ensemble.second_look:
            seen = [row for row in (*rows, *self.extra) if self.costly[0] in row.candidate.features]
            scorers = self.costly if self.start else [*self.cheap, *self.costly]
            fitted = _fitted(seen, scorers, ensemble.regression)
            ensemble.second_look = ensemble.second_look.model_copy(update=dict(fitted))
        return ensemble

    def cross_validate(self, rows: Sequence[LabelledCandidate]) -> float:
        """Give each candidate the confidence of the folds that did not see its essay.

        Return the expected calibration error of those confidences.
        """
        # Whole essays go into a fold, as a writer repeats their errors, unless there are few.
        by_essay = len({row.essay for row in rows}) >= _FOLDS

        def fold_of(row: LabelledCandidate) -> int:
            return (row.essay if by_essay else row.sentence) % _FOLDS

        everything = [*rows, *self.extra]
        for fold in set(map(fold_of, everything)):
            others = replace(self, extra=[row for row in self.extra if fold_of(row) != fold])
            ensemble = others.fit([row for row in rows if fold_of(row) != fold])
            for row in (row for row in everything if fold_of(row) == fold):
                row.candidate.confidence = ensemble.confidence(row.candidate)
        confidences = np.array([row.candidate.confidence for row in rows])
        return calibration_error(confidences, np.array([row.right for row in rows]))

    def _cheap_regression(self, rows: Sequence[LabelledCandidate]) -> Regression:
        if self.start is None:
            return _fitted(rows, self.cheap, None)
        added = [name for name in self.cheap if name not in self.start.weights]
        return _fitted(rows, added, self.start) if added else self.start


def _fitted(
    rows: Sequence[LabelledCandidate], scorers: Sequence[str], start: Regression | None
) -> Regression:
    if not rows:
        start = start or Regression()
        weights: dict[str, dict[str, float]] = {scorer: {} for scorer in scorers}
        return Regression(intercept=start.intercept, weights=weights | start.weights)
    return fit_regression(rows, scorers, start)
