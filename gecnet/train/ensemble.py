"""Fit the ensemble on held-out essays, and choose its thresholds by cross-validation."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

from gecnet.candidate import Candidate, Kind
from gecnet.ensemble.features import features
from gecnet.ensemble.model import Ensemble
from gecnet.ensemble.selection import consistent
from gecnet.evaluation.curves import calibration_error
from gecnet.evaluation.scoring import GROUPS, is_right
from gecnet.formats.annotated import corrections
from gecnet.proposer import Proposer
from gecnet.rules.catalogue import RULES, rule_hits
from gecnet.rules.vetoes import are_varieties
from gecnet.train.annotated import Example
from gecnet.train.dev import DevSet
from gecnet.usage.table import HashedTable

Floats = NDArray[np.float64]

_FOLDS = 10
_REGULARISATION = 0.5  # scikit-learn's C
_LEAST_WORD_CANDIDATES = 10  # rarer words get no weight, so no essay leaves a trace of its own
_GRID = np.linspace(0, 1, 1001)
_SMOOTHING = 0.05  # the F0.5 curve is jagged, and its highest spike does not carry over
_LEAST_EDITS_FOR_OWN_THRESHOLD = 150
_RULE_ERRORS_A_MILLION = 25  # how often learners are assumed to make a rule's error
_PRIOR_WEIGHT = 4  # in annotated firings
_HIGHEST_PRIOR = 0.95
_DELIBERATE = 0.02  # of all edits; FCE has a few tenths of a percent
_GROUP_OF_KIND = {
    Kind.PREPOSITION: "preposition",
    Kind.DETERMINER: "determiner",
    Kind.AGREEMENT: "agreement",
    Kind.FORM: "verb form",
    Kind.TENSE: "tense",
    Kind.NUMBER: "noun number",
}


class Judged(NamedTuple):
    essay: int
    sentence: int
    candidate: Candidate
    features: dict[str, float]
    right: bool


@dataclass
class Fit:
    ensemble: Ensemble
    out_of_fold: Floats  # each candidate's confidence, from the folds that did not see its essay
    calibration_error: float


def judge_candidates(proposer: Proposer, dev: DevSet) -> list[Judged]:
    judged, number = [], 0
    for essay, (drafts, sentences) in enumerate(zip(dev.drafts(), dev.essays, strict=True)):
        for reading, sentence in zip(proposer.read([drafts])[0], sentences, strict=True):
            for candidate in reading.candidates.values():
                right = is_right(sentence.tokens, candidate.change, sentence.annotations[0])
                judged.append(Judged(essay, number, candidate, features(candidate, reading), right))
            number += 1
    return judged


def fit_ensemble(
    judged: Sequence[Judged], dev: DevSet, priors: Mapping[str, float], *, min_threshold: float
) -> Fit:
    seen = Counter(name for row in judged for name in row.features if name.startswith("word:"))
    kept = [
        {
            n: v
            for n, v in row.features.items()
            if seen.get(n, _LEAST_WORD_CANDIDATES) >= _LEAST_WORD_CANDIDATES
        }
        for row in judged
    ]
    vectoriser = DictVectorizer()
    matrix, labels = vectoriser.fit_transform(kept), np.array([row.right for row in judged])
    # Whole essays go into a fold, as a writer repeats their errors; few essays fold by sentence.
    units = [row.essay if len(dev.essays) >= _FOLDS else row.sentence for row in judged]
    folds = np.array(units) % _FOLDS
    probabilities = np.zeros(len(judged))
    for fold in np.unique(folds):
        model = _regression().fit(matrix[folds != fold], labels[folds != fold])
        probabilities[folds == fold] = model.predict_proba(matrix[folds == fold])[:, 1]

    model = _regression().fit(matrix, labels)
    names = vectoriser.get_feature_names_out()
    ensemble = Ensemble(
        intercept=round(float(model.intercept_[0]), 4),
        weights={n: round(float(w), 4) for n, w in zip(names, model.coef_[0], strict=True)},
        rule_priors=dict(priors),
    )
    confidences = np.array(
        [ensemble.adjusted(row.candidate, p) for row, p in zip(judged, probabilities, strict=True)]
    )
    _choose_thresholds(ensemble, judged, confidences, dev, min_threshold)
    return Fit(ensemble, confidences, calibration_error(confidences, labels))


def rule_priors(
    native: Iterable[Sequence[str]], annotated: Iterable[Example], counts: HashedTable
) -> dict[str, float]:
    """A rule that seldom fires on edited text is seldom wrong. Annotations then adjust that."""
    alarms: Counter[str] = Counter()
    words = 0
    for tokens in native:
        words += len(tokens)
        alarms.update(rule.name for rule, _ in rule_hits(tokens, counts))
    fired: Counter[str] = Counter()
    right: Counter[str] = Counter()
    for source, edits, _ in annotated:
        for rule, change in rule_hits(source, counts):
            fired[rule.name] += 1
            # Where annotators mend the same words another way, the alarm was still no false one.
            touched = any(e.start <= change.end and change.start <= e.end for e in edits)
            right[rule.name] += 2 if is_right(source, change, edits) else touched
    priors = {}
    for name in (rule.name for rule in RULES):
        native_prior = _RULE_ERRORS_A_MILLION / (
            _RULE_ERRORS_A_MILLION + 1e6 * (alarms[name] + 1) / (words + 1)
        )
        prior = (right[name] / 2 + _PRIOR_WEIGHT * native_prior) / (fired[name] + _PRIOR_WEIGHT)
        priors[name] = round(min(prior, _HIGHEST_PRIOR), 3)
    return priors


def lifted_vetoes(annotated: Iterable[Example]) -> list[str]:
    """A corpus that often turns British into American, or back, means to teach that."""
    verdicts = Counter(
        are_varieties(" ".join(tokens[start:end]).lower(), " ".join(replacement).lower())
        for tokens, edits, _ in annotated
        for start, end, replacement in corrections(edits)
    )
    return ["variety"] if verdicts[True] >= max(3, _DELIBERATE * verdicts.total()) else []


def _regression() -> LogisticRegression:
    return LogisticRegression(C=_REGULARISATION, max_iter=1000)


def _choose_thresholds(
    ensemble: Ensemble, judged: Sequence[Judged], confidences: Floats, dev: DevSet, least: float
) -> None:
    winners = _winners(judged, confidences)
    types = Counter(edit.type[2:] for sentence in dev.typed for edit in sentence.annotations[0])
    ensemble.threshold = _best_threshold(winners, types.total(), least)
    for kind, group in _GROUP_OF_KIND.items():
        if (gold := sum(types[name] for name in GROUPS[group])) >= _LEAST_EDITS_FOR_OWN_THRESHOLD:
            own = [row for row in winners if row.candidate.kind is kind]
            ensemble.thresholds[kind] = _best_threshold(own, gold, least)


def _winners(judged: Sequence[Judged], confidences: Floats) -> list[Judged]:
    """Keep the candidates that no surer one in their sentence would push out."""
    sentences: dict[int, dict[int, Judged]] = {}
    for row, confidence in zip(judged, confidences, strict=True):
        row.candidate.confidence = float(confidence)
        sentences.setdefault(row.sentence, {})[id(row.candidate)] = row
    return [
        rows[id(candidate)]
        for rows in sentences.values()
        for candidate in consistent(row.candidate for row in rows.values())
    ]


def _best_threshold(rows: Sequence[Judged], gold: int, least: float) -> float:
    accepted = np.array([row.candidate.confidence for row in rows]) >= _GRID[:, None]
    right = (accepted & np.array([row.right for row in rows], bool)).sum(1)
    scores = 1.25 * right / (0.25 * gold + accepted.sum(1))
    kernel = np.exp(-0.5 * ((_GRID[:, None] - _GRID) / _SMOOTHING) ** 2)
    smoothed = kernel @ scores / kernel.sum(1)
    return round(float(_GRID[np.argmax(np.where(least <= _GRID, smoothed, -1))]), 3)
