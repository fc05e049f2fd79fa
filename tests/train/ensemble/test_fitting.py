import numpy as np
import pytest

from gecnet.ensemble.model import Ensemble, Regression
from gecnet.formats.annotated import GoldEdit
from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.text.token_edits import TokenEdit
from gecnet.train.data.annotated import Example
from gecnet.train.data.dev import DevSet
from gecnet.train.ensemble.fitting import Fitter
from gecnet.train.ensemble.labelled import LabelledCandidate, labelled_candidates
from gecnet.train.ensemble.thresholds import AlarmBudget, choose_thresholds


def candidate(confidence=0.0, **features):
    features = {name: {"x": value} for name, value in features.items()}
    edit = TokenEdit(0, 1, ("on",))
    return Candidate(edit, ErrorType.PREPOSITION, features=features, confidence=confidence)


@pytest.fixture
def rows():
    """The true log-odds are the first scorer's feature, and twice the second's."""
    rng = np.random.default_rng(0)
    return [
        LabelledCandidate(
            n // 10, n, candidate(a=a, b=b), rng.random() < 1 / (1 + np.exp(-a - 2 * b))
        )
        for n, (a, b) in enumerate(rng.normal(0, 1, (3000, 2)))
    ]


def dev_for(rows):
    gold = [Example(["of"], [GoldEdit(0, 1, ("on",), "R:PREP")] * int(r.right), None) for r in rows]
    return DevSet(gold[n : n + 10] for n in range(0, len(gold), 10))


def test_fitting_finds_the_weights_and_is_calibrated(rows):
    fitter = Fitter(Ensemble.unfitted(), ["a", "b"])
    weights = fitter.fit(rows).regression.weights
    assert (weights["a"]["x"], weights["b"]["x"]) == pytest.approx((1, 2), abs=0.15)
    assert fitter.cross_validate(rows) < 0.03
    _, thresholds = choose_thresholds(rows, dev_for(rows), least=0)
    assert 0.55 < thresholds["preposition"] < 0.75  # theory: 0.8 of the best F0.5


def test_a_budget_of_false_alarms_raises_the_threshold(rows):
    Fitter(Ensemble.unfitted(), ["a", "b"]).cross_validate(rows)
    clean = [candidate(confidence) for confidence in np.linspace(0.005, 0.995, 100)]
    loose, tight = (
        choose_thresholds(rows, dev_for(rows), 0, AlarmBudget(clean, most))[1]["preposition"]
        for most in (100, 15)
    )
    assert loose < 0.75 and 0.87 < tight < 0.91  # 11 alarms, and their standard error


def test_only_a_budget_takes_a_threshold_above_the_highest_allowed(rows):
    Fitter(Ensemble.unfitted(), ["a", "b"]).cross_validate(rows)
    general, own = choose_thresholds(rows, dev_for(rows), 0, most=0.4)
    assert (general, own["preposition"]) == (0.4, 0.4)
    clean = [candidate(confidence) for confidence in np.linspace(0.005, 0.995, 100)]
    _, own = choose_thresholds(rows, dev_for(rows), 0, AlarmBudget(clean, 15), most=0.4)
    assert own["preposition"] > 0.87


def test_extra_rows_teach_a_weight_that_dev_cannot(rows):
    extra = [LabelledCandidate(n, n, candidate(0.0), True) for n in range(200)]
    for row in extra:
        row.candidate.features = {"a": {"rare": 1.0}}
    fitter = Fitter(Ensemble.unfitted(), ["a", "b"], extra=extra)
    assert fitter.fit(rows).confidence(extra[0].candidate) > 0.9
    assert fitter.cross_validate(rows) < 0.03
    assert min(row.candidate.confidence for row in extra) > 0.9


def test_an_extra_row_is_judged_by_a_fit_that_has_not_seen_its_essay(rows):
    extra = [LabelledCandidate(3, n, candidate(0.0), False) for n in range(200)]
    for row in extra:
        row.candidate.features = {"a": {"rare": 1.0}}
    fitter = Fitter(Ensemble.unfitted(), ["a", "b"], extra=extra)
    assert fitter.fit(rows).confidence(extra[0].candidate) < 0.1
    fitter.cross_validate(rows)
    assert extra[0].candidate.confidence == pytest.approx(0.5, abs=0.05)


def test_a_costly_scorer_is_weighed_in_a_second_look(rows):
    ensemble = Fitter(Ensemble.unfitted(), ["a"], ["b"], (0.2, 0.8)).fit(rows)
    assert list(ensemble.regression.weights) == ["a"]
    assert ensemble.second_look.weights["b"]["x"] == pytest.approx(2, abs=0.2)


def test_with_little_data_only_an_added_scorer_is_fitted(rows):
    start = Regression(weights={"a": {"x": 1.25}})
    weights = (
        Fitter(Ensemble.unfitted(), ["a", "b"], start=start).fit(rows[:300]).regression.weights
    )
    assert weights["a"] == {"x": 1.25}
    assert weights["b"]["x"] == pytest.approx(2, abs=0.5)


def test_a_candidate_for_unmarked_words_counts_less_where_marks_are_missing():
    words = "She depends of the bus".split()
    dev = DevSet([[Example(words, [GoldEdit(2, 3, ("on",), "R:PREP")], None)]] * 2)
    sentence = SentenceCandidates(words)
    for edit in (TokenEdit(2, 3, ("on",)), TokenEdit(2, 3, ("in",)), TokenEdit(0, 1, ("He",))):
        sentence.propose(edit, ErrorType.WORD, "test")
    rows = labelled_candidates(dev, [sentence] * 2, [0.25])
    assert [row.weight for row in rows] == [1, 1, 0.25, 1, 1, 1]


def test_lighter_false_alarms_lower_the_threshold(rows):
    Fitter(Ensemble.unfitted(), ["a", "b"]).cross_validate(rows)
    lighter = [row if row.right else row._replace(weight=0.3) for row in rows]
    usual, lower = (choose_thresholds(own, dev_for(rows), least=0)[0] for own in (rows, lighter))
    assert lower < usual - 0.1
