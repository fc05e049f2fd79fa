import numpy as np
import pytest

from gecnet.candidate import Candidate, Kind, Reading
from gecnet.draft import drafts_of
from gecnet.ensemble.features import features
from gecnet.ensemble.model import Ensemble
from gecnet.ensemble.selection import consistent
from gecnet.evaluation.curves import calibration_error
from gecnet.formats.annotated import GoldEdit
from gecnet.text.changes import Change
from gecnet.text.segment import split_sentences
from gecnet.train.annotated import Example
from gecnet.train.dev import DevSet
from gecnet.train.ensemble import Judged, fit_ensemble


def candidate(start, end, words, kind=Kind.WORD, **evidence):
    return Candidate(Change(start, end, tuple(words.split())), kind, **evidence)


def confidence(ensemble, candidate, reading):
    return ensemble.confidence(candidate, features(candidate, reading))


def test_fitting_learns_the_weight_of_the_language_model_and_is_calibrated():
    rng, reading, judged = np.random.default_rng(0), Reading(["of"]), []
    for number in range(4000):
        proposed = candidate(0, 1, "on", Kind.PREPOSITION, tagger=0.5, lm_delta=rng.normal(0, 2))
        right = rng.random() < 1 / (1 + np.exp(-proposed.lm_delta))
        judged.append(Judged(number // 10, number, proposed, features(proposed, reading), right))
    gold = [
        Example(["of"], [GoldEdit(0, 1, ("on",), "R:PREP")] * int(row.right), None)
        for row in judged
    ]
    fit = fit_ensemble(
        judged, DevSet(gold[n : n + 10] for n in range(0, 4000, 10)), {}, min_threshold=0
    )
    probe = candidate(0, 1, "on", Kind.PREPOSITION, tagger=0.5, lm_delta=2.0)
    assert confidence(fit.ensemble, probe, reading) == pytest.approx(0.88, abs=0.04)
    assert fit.calibration_error < 0.03
    assert 0.55 < fit.ensemble.thresholds["preposition"] < 0.75  # theory: 0.8 of the best F0.5


def test_calibration_error_sees_overconfidence():
    assert calibration_error(np.full(10, 0.9), np.arange(10) < 5) == pytest.approx(0.4)


def test_a_users_frame_a_veto_and_a_rules_prior():
    ensemble, reading = Ensemble(rule_priors={"a-an": 0.9}), Reading(["a"])
    assert confidence(ensemble, candidate(0, 1, "an", certain=True), reading) == 1
    assert confidence(ensemble, candidate(0, 1, "an", rule="a-an"), reading) == 0.9
    assert confidence(ensemble, candidate(0, 1, "an", rule="a-an", lm_delta=-3), reading) < 0.1
    vetoed = candidate(0, 1, "an", tagger=0.99, signals={"variety": 1.0})
    assert confidence(ensemble, vetoed, reading) == 0
    assert confidence(Ensemble(lifted_vetoes=["variety"]), vetoed, reading) > 0.9


def test_the_union_accepts_a_frame_that_the_ensemble_doubts():
    doubted = candidate(0, 1, "on", frame="depend.of", confidence=0.1)
    assert not Ensemble().accepts(doubted)
    assert Ensemble().in_union().accepts(doubted)


def test_number_is_mended_from_one_end_only():
    # This old books is here, and we saw cat.
    noun = candidate(2, 3, "book", Kind.NUMBER, confidence=0.9)
    rivals = [
        candidate(0, 1, "These", Kind.DETERMINER, confidence=0.8),
        candidate(3, 4, "are", Kind.AGREEMENT, confidence=0.7),
    ]
    far = candidate(9, 9, "a", Kind.DETERMINER, confidence=0.6)
    assert consistent([*rivals, far, noun]) == [noun, far]


def test_a_later_pass_keeps_the_writers_positions_and_cannot_undo():
    (draft,) = drafts_of(split_sentences("Student of here like it."))
    draft.accept([candidate(0, 0, "the"), candidate(1, 2, "")])
    assert draft.tokens == "The student here like it .".split()
    assert not draft.allows(Change(0, 1, ()))
    assert not draft.allows(Change(2, 2, ("of",)))
    draft.accept([candidate(3, 4, "likes")])
    assert draft.changes == [(0, 1, ("The", "student")), (1, 2, ()), (3, 4, ("likes",))]
