"""Choose each module's threshold for the best F-score on held-out essays."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from gecnet.benchmark.baselines.records import Learner, Suggestion
from gecnet.evaluation.scoring import is_right
from gecnet.formats.annotated import GoldEdit
from gecnet.text.token_edits import TokenEdit

Floats = NDArray[np.float64]

_LM_MARGINS = np.arange(0, 4.1, 0.5)  # log10
_ROUNDS = 5
_SURE = 1.0  # the score of a rule, which passes any threshold


@dataclass(frozen=True)
class Goal:
    errors: int  # in dev, of the types that the baseline corrects
    beta: float = 0.5
    lenient: bool = False  # as Madnani counts: the wrong correction of a real error is only a miss

    def outcome(self, learner: Learner, edit: TokenEdit) -> tuple[bool, bool]:
        """Say whether a change is right, and whether it counts against precision if made."""
        right = is_right(learner.parse.words, edit, [GoldEdit(*c) for c in learner.edits])
        excused = self.lenient and any(c[:2] == edit[:2] for c in learner.edits)
        return right, right or not excused

    def best_threshold(self, scores: Floats, outcomes: Floats) -> tuple[float, float]:
        """Return a lone module's threshold, and its F-score."""
        thresholds, totals = _curve(scores, outcomes)
        found = self._f(totals)
        return float(thresholds[found.argmax()]), float(found.max())

    def best_rules(
        self, suggestions: Sequence[tuple[Learner, Suggestion]], *, with_lm: bool
    ) -> tuple[dict[str, float], dict[str, float]]:
        """Return each module's threshold and language-model margin."""
        modules: dict[str, list[tuple[float, ...]]] = defaultdict(list)
        for learner, (edit, _, module, score, lm_delta, _) in suggestions:
            modules[module].append((score, lm_delta, *self.outcome(learner, edit)))
        options = {name: _options(np.array(rows), with_lm) for name, rows in modules.items()}
        chosen = self._jointly(options)
        thresholds = {name: float(row[0]) for name, row in chosen.items()}
        return thresholds, {name: float(row[1]) for name, row in chosen.items() if with_lm}

    def _jointly(self, options: Mapping[str, Floats]) -> dict[str, Floats]:
        """At a given F, each module's best option does not depend on the others (Dinkelbach)."""
        f, chosen = 0.0, {}
        for _ in range(_ROUNDS):
            worth = np.array([1 + self.beta**2, -max(f, 1e-3)])
            chosen = {name: rows[(rows[:, 2:] @ worth).argmax()] for name, rows in options.items()}
            f = float(self._f(sum((row[2:] for row in chosen.values()), np.zeros(2))))
        return chosen

    def _f(self, totals: Floats) -> Floats:
        right, counted = totals.T
        scores: Floats = (1 + self.beta**2) * right / (self.beta**2 * max(self.errors, 1) + counted)
        return scores


def _options(rows: Floats, with_lm: bool) -> Floats:
    """Return rows of a threshold, a margin, and the right and the counted suggestions."""
    options = []
    for margin in _LM_MARGINS if with_lm else [-np.inf]:
        passing = rows[rows[:, 1] >= margin]
        thresholds, totals = _curve(passing[:, 0], passing[:, 2:])
        options.append(np.column_stack([thresholds, np.full(len(thresholds), margin), totals]))
    return np.concatenate(options)


def _curve(scores: Floats, outcomes: Floats) -> tuple[Floats, Floats]:
    """Return a threshold halfway down from each score to the next, and the totals above it."""
    order = np.argsort(-scores, kind="stable")
    levels = np.unique([*scores, _SURE])[::-1]
    running = np.vstack([np.zeros(2), np.cumsum(outcomes[order].reshape(-1, 2), 0)])
    halfway = (levels + np.append(levels[1:], levels[-1])) / 2
    return halfway, running[np.searchsorted(-scores[order], -levels, "right")]
