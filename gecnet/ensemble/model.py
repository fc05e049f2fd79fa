"""The fitted logistic regression, its thresholds, and the little that is not learnt."""

import json
import math
from collections.abc import Mapping
from itertools import repeat
from operator import mul
from pathlib import Path
from typing import Any, Self

from pydantic import BaseModel

from gecnet.sources.candidate import Candidate
from gecnet.sources.features import log_odds
from gecnet.sources.protocols import Features

INTERCEPT_OWNER = "prior"  # the contribution that the intercept counts toward

_LEAST_PRIOR = 0.5  # to pass by itself: thresholds are chosen for the regression, not for priors

# Format 1 had one flat table, in which the start of a feature's name told its scorer.
_FORMAT_1_SCORERS = {"tagger": "tagger", "lm": "lm", "frame": "frame", "rule": "rule"}
_FORMAT_1_SCORERS |= {"signal": "context"}


class Regression(BaseModel):
    intercept: float = 0.0
    weights: dict[str, dict[str, float]] = {}  # by scorer, and then by feature

    def terms(self, features: Mapping[str, Features]) -> dict[str, float]:
        """Return what each scorer adds to the log-odds."""
        terms = {
            scorer: sum(map(mul, map(weights.get, own, repeat(0.0)), own.values()), 0.0)
            if (own := features.get(scorer))
            else 0.0
            for scorer, weights in self.weights.items()
        }
        terms[INTERCEPT_OWNER] = terms.get(INTERCEPT_OWNER, 0.0) + self.intercept
        return terms

    def probability(self, features: Mapping[str, Features]) -> float:
        score = sum(self.terms(features).values())
        return 1 / (1 + math.exp(-max(-30.0, min(30.0, score))))


class SecondLook(Regression):
    """Decides, with the costly scorers too, where the first regression is between the bounds."""

    low: float
    high: float


class Ensemble(BaseModel):
    regression: Regression
    second_look: SecondLook | None = None
    threshold: float = 0.5
    thresholds: dict[str, float] = {}  # for the error types with enough edits to earn their own
    # By scorer and feature: the least confidence of a candidate that has a feature too rare to
    # earn a weight. It lapses when the candidate is disputed.
    priors: dict[str, dict[str, float]] = {}
    lifted_vetoes: list[str] = []

    @classmethod
    def unfitted(cls, **settings: Any) -> Self:
        """Return an ensemble that passes the tagger's own probability through."""
        return cls(regression=_format_1_regression(0.0, {"tagger:odds": 2.0}), **settings)

    @classmethod
    def read(cls, path: Path) -> Self:
        content = json.loads(path.read_bytes())
        if "regression" not in content:
            content["regression"] = _format_1_regression(content["intercept"], content["weights"])
            content["priors"] = {"rule": content["rule_priors"]}
        return cls.model_validate(content)

    def write(self, path: Path) -> None:
        path.write_text(self.model_dump_json(indent=1) + "\n", encoding="utf-8")

    @property
    def contributors(self) -> list[str]:
        scorers = (self.second_look or self.regression).weights
        return [*scorers] if INTERCEPT_OWNER in scorers else [*scorers, INTERCEPT_OWNER]

    def is_in_doubt(self, candidate: Candidate) -> bool:
        """Say whether costly evidence could still change the decision."""
        look = self.second_look
        if look is None or candidate.certain or self._is_vetoed(candidate):
            return False
        return look.low <= self.regression.probability(candidate.features) <= look.high

    def confidence(self, candidate: Candidate) -> float:
        if candidate.certain:
            return 1.0
        if self._is_vetoed(candidate):
            return 0.0
        probability = self._deciding(candidate).probability(candidate.features)
        return max(probability, self._prior(candidate)[0])

    def contributions(self, candidate: Candidate) -> dict[str, float]:
        """Return each scorer's share of the confidence's log-odds."""
        terms = self._deciding(candidate).terms(candidate.features)
        prior, scorer = self._prior(candidate)
        if prior and not candidate.certain and (lift := log_odds(prior) - sum(terms.values())) > 0:
            terms[scorer] = terms.get(scorer, 0.0) + lift
        return dict.fromkeys(self.contributors, 0.0) | terms

    def accepts(self, candidate: Candidate, threshold: float | None = None) -> bool:
        if threshold is None:
            threshold = self.thresholds.get(candidate.error_type, self.threshold)
            is_weak = threshold <= candidate.confidence < _LEAST_PRIOR
            if is_weak and candidate.confidence == self._prior(candidate)[0]:
                threshold = _LEAST_PRIOR
        return candidate.confidence > 0 and (candidate.exempt or candidate.confidence >= threshold)

    def _deciding(self, candidate: Candidate) -> Regression:
        look = self.second_look
        was_in_doubt = look and candidate.features.keys() >= look.weights.keys()
        return look if look and was_in_doubt else self.regression

    def _is_vetoed(self, candidate: Candidate) -> bool:
        return any(name not in self.lifted_vetoes for name in candidate.vetoes)

    def _prior(self, candidate: Candidate) -> tuple[float, str]:
        """What training has measured takes the place of what a scorer declares."""
        if candidate.disputed:
            return 0.0, ""
        found = dict(candidate.priors)
        for scorer, priors in self.priors.items():
            if measured := priors.keys() & candidate.features.get(scorer, ()):
                found[scorer] = max(map(priors.__getitem__, measured))
        return max(zip(found.values(), found, strict=True), default=(0.0, ""))


def _format_1_regression(intercept: float, flat: Mapping[str, float]) -> Regression:
    weights: dict[str, dict[str, float]] = {
        scorer: {} for scorer in (*_FORMAT_1_SCORERS.values(), INTERCEPT_OWNER)
    }
    for name, weight in flat.items():
        start, _, rest = name.partition(":")
        if start in _FORMAT_1_SCORERS:
            weights[_FORMAT_1_SCORERS[start]][rest] = weight
        else:
            weights[INTERCEPT_OWNER][name] = weight
    return Regression(intercept=intercept, weights=weights)
