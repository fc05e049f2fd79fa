"""The fitted logistic regression and its thresholds."""

import math
from collections.abc import Iterator, Mapping
from itertools import repeat
from operator import mul

from pydantic import BaseModel

from gecnet.candidate import Candidate
from gecnet.rules.vetoes import ABSOLUTE

_LM_OBJECTS = -1.5  # log10; a rule's prior does not hold against this
_SOURCES = {
    **{name: name for name in ("tagger", "lm", "frame", "rule")},
    "signal": "context",
    "type": "prior",
    "word": "prior",
}
CONTRIBUTORS = tuple(dict.fromkeys(_SOURCES.values()))


class Ensemble(BaseModel):
    intercept: float = 0.0
    # Unfitted, it passes the tagger's own probability through.
    weights: dict[str, float] = {"tagger:odds": 2.0}
    threshold: float = 0.5
    thresholds: dict[str, float] = {}  # for the kinds with enough errors to earn their own
    rule_priors: dict[str, float] = {}
    lifted_vetoes: list[str] = []
    _union: bool = False

    def confidence(self, candidate: Candidate, values: Mapping[str, float]) -> float:
        return self.adjusted(candidate, self.probability(values))

    def probability(self, values: Mapping[str, float]) -> float:
        score = self.intercept + sum(self._weighted(values))
        return 1 / (1 + math.exp(-max(-30.0, min(30.0, score))))

    def contributions(self, values: Mapping[str, float]) -> dict[str, float]:
        """Return what each source adds to the log-odds that `probability` starts from."""
        totals = dict.fromkeys(CONTRIBUTORS, 0.0) | {"prior": self.intercept}
        for name, term in zip(values, self._weighted(values), strict=True):
            totals[_SOURCES[name.partition(":")[0]]] += term
        return totals

    def _weighted(self, values: Mapping[str, float]) -> Iterator[float]:
        return map(mul, map(self.weights.get, values, repeat(0.0)), values.values())

    def adjusted(self, candidate: Candidate, probability: float) -> float:
        """Apply what is not learnt: a user's frame, a veto, and a rare rule's prior."""
        if candidate.certain:
            return 1.0
        if any(name in ABSOLUTE and name not in self.lifted_vetoes for name in candidate.signals):
            return 0.0
        if candidate.rule and candidate.lm_delta > _LM_OBJECTS:
            return max(probability, self.rule_priors.get(candidate.rule, 0.0))
        return probability

    def accepts(self, candidate: Candidate, threshold: float | None = None) -> bool:
        if threshold is None:
            threshold = self.thresholds.get(candidate.kind, self.threshold)
        framed = candidate.frame is not None and self._union
        return candidate.confidence > 0 and (framed or candidate.confidence >= threshold)

    def in_union(self) -> "Ensemble":
        """Return Nagata's hybrid: accept what either the ensemble or a frame does."""
        hybrid = self.model_copy()
        hybrid._union = True
        return hybrid
