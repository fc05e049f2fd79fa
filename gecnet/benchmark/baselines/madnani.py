"""Madnani, Heilman and Cahill 2016: a classifier, a language model, and three combinations."""

import math
import shutil
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gecnet import checkpoint
from gecnet.benchmark.baselines.linear import LinearModel
from gecnet.benchmark.baselines.preposition_contexts import PrepositionContext, preposition_contexts
from gecnet.benchmark.baselines.records import Learner, Suggestion
from gecnet.benchmark.baselines.system import Baseline, Data, Settings
from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.ngram.model import LanguageModel
from gecnet.text.closed_classes import PREPOSITIONS
from gecnet.text.parsing import Parse

if TYPE_CHECKING:
    from gecnet.benchmark.baselines.tuning import Goal

CLASSES = sorted(PREPOSITIONS)
CLASSIFIER = "classifier.npz"

_LEAST_COUNT = 3
_REVISED = 0.144  # the share of the prepositions in the paper's Wikipedia revisions
_FOLDS = 10
_LM_SCALE = 20  # about a sentence's length; unscaled, regularisation would silence the feature


class _Scores(NamedTuple):
    """Every preposition against the writer's, whose own entry is minus infinity."""

    context: PrepositionContext
    written: str
    lead: NDArray[np.float64]  # in the classifier's probability
    classifier: NDArray[np.float64]  # in its log10 probability
    lm: NDArray[np.float64]  # in log10 probability for each word of the sentence

    def ensemble_features(self) -> dict[str, float]:
        best = self.lead.argmax()
        words = {f"written {self.written}": 1.0, f"proposed {CLASSES[best]}": 1.0}
        return words | {"classifier": self.classifier[best], "lm": _LM_SCALE * self.lm[best]}

    def interpolated(self, alpha: float) -> NDArray[np.float64]:
        with np.errstate(invalid="ignore"):  # zero times the writer's own entry
            mixed = alpha * self.classifier + (1 - alpha) * self.lm
        return np.where(np.isfinite(self.lead), mixed, -np.inf)


class Madnani(Baseline):
    def __init__(self, folder: Path, settings: Settings) -> None:
        super().__init__(folder, settings)
        self._classifier = LinearModel.load(folder / CLASSIFIER)
        self._method = settings.variant or "ensemble"
        uses_lm = self._method != "classifier"
        self._lm = LanguageModel(folder / checkpoint.LANGUAGE_MODEL) if uses_lm else None

    @classmethod
    def learn(cls, data: Data, folder: Path, variant: str) -> dict[str, float]:
        shutil.copyfile(data.lm, folder / checkpoint.LANGUAGE_MODEL)
        return _learn_classifier(data, folder)

    def suggest(self, parse: Parse) -> Iterator[Suggestion]:
        for scores in self._scores(parse):
            if self._method != "heuristic":
                yield self._suggestion(self._method, scores, parse)
                continue
            first, second = (self._suggestion(name, scores, parse) for name in ("classifier", "lm"))
            falls_back = self.confidence(first) < min(0.5, self.confidence(second))
            yield second if falls_back else first

    def tune(self, dev: Sequence[Learner], goal: "Goal") -> None:
        rows = [(learner, scores) for learner in dev for scores in self._scores(learner.parse)]
        if self._method == "ensemble":
            self._fit_ensemble(rows, goal)
            return
        if self._method == "interpolation":
            self.settings.weights = {"alpha": _best_alpha(rows, goal)}
        for method in ("classifier", "lm") if self._method == "heuristic" else (self._method,):
            made = [(row[0], self._suggestion(method, row[1], row[0].parse)) for row in rows]
            self.settings.thresholds |= goal.best_rules(made, with_lm=False)[0]

    def _scores(self, parse: Parse) -> Iterator[_Scores]:
        for context in preposition_contexts(parse, PREPOSITIONS):
            written = parse.lower[context.at]
            own = CLASSES.index(written)
            logits = self._classifier.scores(_features(context, written)).astype(float)
            odds = np.exp(logits - logits.max())
            lm = np.zeros(len(CLASSES))
            if self._lm:
                edits = (context.edit_to(word, parse) for word in CLASSES)
                lm += [self._lm.delta(parse.words, edit) for edit in edits]
            rows = np.stack([odds / odds.sum(), logits / math.log(10), lm / (len(parse.words) + 1)])
            rows -= rows[:, [own]]
            rows[:, own] = -np.inf
            yield _Scores(context, written, *rows)

    def _suggestion(self, method: str, scores: _Scores, parse: Parse) -> Suggestion:
        weights = self.settings.weights
        if method in ("lm", "interpolation"):
            values = scores.lm if method == "lm" else scores.interpolated(weights.get("alpha", 0.5))
            best, score = values.argmax(), _logistic(values.max())
        elif method == "classifier":
            best, score = scores.lead.argmax(), (1 + scores.lead.max()) / 2
        else:
            features = scores.ensemble_features() | {"intercept": 1.0}
            total = sum(weights.get(name, 0.0) * value for name, value in features.items())
            best, score = scores.lead.argmax(), _logistic(total)
        edit = scores.context.edit_to(CLASSES[best], parse)
        delta = float(scores.lm[best]) * (len(parse.words) + 1)
        return Suggestion(edit, ErrorType.PREPOSITION, method, float(score), delta)

    def _fit_ensemble(self, rows: Sequence[tuple[Learner, _Scores]], goal: "Goal") -> None:
        from sklearn.feature_extraction import DictVectorizer
        from sklearn.linear_model import LogisticRegression
        from sklearn.model_selection import cross_val_predict

        outcomes = _outcomes(rows, [scores.lead.argmax() for _, scores in rows], goal)
        labels = outcomes[:, 0].astype(bool)
        if min(labels.sum(), (~labels).sum()) < _FOLDS:
            self.settings.weights = {"classifier": 1.0}  # too little to fit on
            return
        vectoriser, regression = DictVectorizer(), LogisticRegression(max_iter=2000)
        matrix = vectoriser.fit_transform([scores.ensemble_features() for _, scores in rows])
        unseen = cross_val_predict(regression, matrix, labels, cv=_FOLDS, method="predict_proba")
        self.settings.thresholds = {"ensemble": goal.best_threshold(unseen[:, 1], outcomes)[0]}
        regression.fit(matrix, labels)
        names = [*vectoriser.get_feature_names_out(), "intercept"]
        values = map(float, (*regression.coef_[0], *regression.intercept_))
        self.settings.weights = dict(zip(names, values, strict=True))


def _learn_classifier(data: Data, folder: Path) -> dict[str, float]:
    """Edited text with the learners' confusions put in stands in for Wikipedia's revisions."""
    from gecnet.benchmark.baselines.fitting import Events

    events, random = Events(CLASSES), Random(1)
    confusions: dict[str, Counter[str]] = defaultdict(Counter)
    for parse, edits in data.learners():
        touched = {n: c for c in edits for n in range(c.start, c.end)}
        for context in preposition_contexts(parse, PREPOSITIONS):
            written = right = parse.lower[context.at]
            if edit := touched.get(context.at):
                right = " ".join(edit.replacement).lower() if edit.end - edit.start == 1 else ""
            if right in PREPOSITIONS:
                events.add(_features(context, written), right)
                confusions[right][written] += right != written
    annotated, slips = len(events), {right: [*c.elements()] for right, c in confusions.items()}
    for parse in data.edited():
        for context in preposition_contexts(parse, PREPOSITIONS):
            written = right = parse.lower[context.at]
            if slips.get(right) and random.random() < _REVISED:
                written = random.choice(slips[right])
            events.add(_features(context, written), right)
    events.table(_LEAST_COUNT).maximum_entropy().save(folder / CLASSIFIER)
    return {"annotated events": annotated, "events": len(events)}


def _features(context: PrepositionContext, written: str) -> list[str]:
    return [*context.features, f"written {written}"]


def _logistic(value: float) -> float:
    return (1 + math.tanh(value / 2)) / 2


def _outcomes(
    rows: Sequence[tuple[Learner, _Scores]], choices: Sequence[np.intp], goal: "Goal"
) -> NDArray[np.float64]:
    found = [
        goal.outcome(learner, scores.context.edit_to(CLASSES[choice], learner.parse))
        for (learner, scores), choice in zip(rows, choices, strict=True)
    ]
    return np.array(found, float).reshape(-1, 2)


def _best_alpha(rows: Sequence[tuple[Learner, _Scores]], goal: "Goal") -> float:
    def merit(alpha: float) -> float:
        mixed = np.array([scores.interpolated(alpha) for _, scores in rows])
        chosen = np.flatnonzero(mixed.max(1) > 0)
        outcomes = _outcomes(
            [rows[n] for n in chosen.tolist()], list(mixed[chosen].argmax(1)), goal
        )
        return goal.best_threshold(mixed[chosen].max(1), outcomes)[1]

    return max((step / 100 for step in range(101)), key=merit) if rows else 0.5
