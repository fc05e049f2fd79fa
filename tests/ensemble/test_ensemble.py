import math

import numpy as np
import pytest

from gecnet.ensemble.model import Ensemble, Regression, SecondLook
from gecnet.ensemble.selection import consistent
from gecnet.evaluation.curves import calibration_error
from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.document import Document
from gecnet.pipeline.options import Options
from gecnet.sources.candidate import Candidate
from gecnet.text.token_edits import TokenEdit

DOUBTED = {"tagger": {"odds": -2.0}}
SURE = {"tagger": {"odds": 2.0}}


def candidate(start=0, end=1, words="an", error_type=ErrorType.WORD, **evidence):
    return Candidate(TokenEdit(start, end, tuple(words.split())), error_type, **evidence)


def test_calibration_error_sees_overconfidence():
    assert calibration_error(np.full(10, 0.9), np.arange(10) < 5) == pytest.approx(0.4)


def test_a_users_frame_a_veto_and_a_rules_prior():
    ensemble = Ensemble.unfitted(priors={"rule": {"a-an": 0.9}})
    by_rule = DOUBTED | {"rule": {"hit": 1.0, "a-an": 1.0}}
    assert ensemble.confidence(candidate(features=DOUBTED, certain=True)) == 1
    assert ensemble.confidence(candidate(features=by_rule)) == 0.9
    assert ensemble.confidence(candidate(features=by_rule, disputed=True)) < 0.1
    vetoed = candidate(features=SURE, vetoes=("variety",))
    assert ensemble.confidence(vetoed) == 0
    assert Ensemble.unfitted(lifted_vetoes=["variety"]).confidence(vetoed) > 0.9


def test_a_prior_under_one_half_passes_only_a_threshold_that_the_user_gave():
    ensemble = Ensemble.unfitted(priors={"rule": {"a-an": 0.43}}, threshold=0.4)
    by_rule = candidate(features=DOUBTED | {"rule": {"a-an": 1.0}})
    by_rule.confidence = ensemble.confidence(by_rule)
    assert not ensemble.accepts(by_rule) and ensemble.accepts(by_rule, 0.4)
    assert ensemble.accepts(candidate(features=DOUBTED, confidence=0.43))


@pytest.mark.parametrize("features", [SURE, DOUBTED | {"rule": {"a-an": 1.0}}])
def test_the_contributions_add_up_to_the_confidence(features):
    ensemble, weighed = (
        Ensemble.unfitted(priors={"rule": {"a-an": 0.9}}),
        candidate(features=features),
    )
    odds = math.exp(sum(ensemble.contributions(weighed).values()))
    assert odds / (1 + odds) == pytest.approx(ensemble.confidence(weighed))


def test_a_second_look_decides_only_what_the_costly_scorer_saw():
    first = Regression(weights={"tagger": {"odds": 2.0}})
    second = SecondLook(weights=first.weights | {"lm": {"delta": 3.0}}, low=0.2, high=0.8)
    ensemble = Ensemble(regression=first, second_look=second)
    unsure, sure = candidate(features={"tagger": {"odds": 0.0}}), candidate(features=SURE)
    assert ensemble.is_in_doubt(unsure) and not ensemble.is_in_doubt(sure)
    unsure.features["lm"] = {"delta": 1.0}
    assert ensemble.contributions(unsure) == {"tagger": 0, "lm": 3, "prior": 0}
    assert ensemble.contributions(sure) == {"tagger": 4, "lm": 0, "prior": 0}


def test_an_exempt_candidate_passes_below_the_threshold():
    assert not Ensemble.unfitted().accepts(candidate(confidence=0.1))
    assert Ensemble.unfitted().accepts(candidate(confidence=0.1, exempt=True))


def test_number_is_corrected_from_one_end_only():
    # This old books is here, and we saw cat.
    noun = candidate(2, 3, "book", ErrorType.NUMBER, confidence=0.9)
    rivals = [
        candidate(0, 1, "These", ErrorType.DETERMINER, confidence=0.8),
        candidate(3, 4, "are", ErrorType.AGREEMENT, confidence=0.7),
    ]
    far = candidate(9, 9, "a", ErrorType.DETERMINER, confidence=0.6)
    assert consistent([*rivals, far, noun]) == [noun, far]


@pytest.mark.parametrize(
    ("first", "second", "together"),
    [
        (ErrorType.PUNCTUATION, ErrorType.TENSE, True),
        (ErrorType.DETERMINER, ErrorType.PREPOSITION, True),
        (ErrorType.PUNCTUATION, ErrorType.PUNCTUATION, False),
        (ErrorType.AGREEMENT, ErrorType.FORM, False),
    ],
)
def test_changes_with_a_word_between_wait_only_if_they_bear_on_each_other(first, second, together):
    sure = candidate(0, 1, "a", first, confidence=0.9)
    beside, beyond = (candidate(n, n + 1, "b", second, confidence=0.8) for n in (1, 2))
    assert consistent([sure, beside]) == [sure]
    assert (beyond in consistent([sure, beyond])) == together


def test_a_spelling_waits_for_an_insertion_or_an_overlap_but_not_for_the_next_word():
    sure = candidate(0, 2, "a", ErrorType.TENSE, confidence=0.9)
    spellings = [candidate(*span, "b", ErrorType.SPELLING) for span in ((1, 2), (2, 2), (2, 3))]
    assert [len(consistent([sure, spelling])) for spelling in spellings] == [1, 1, 2]


def test_no_edit_removes_an_emoji():
    (state,) = Document("We won 🎉 and and left.", Options()).states
    assert [state.allows(TokenEdit(n, n + 1, ())) for n in (2, 3)] == [False, True]


def test_a_later_pass_keeps_the_writers_positions_and_cannot_undo():
    (state,) = Document("Student of here like it.", Options()).states
    state.accept([candidate(0, 0, "the"), candidate(1, 2, "")])
    assert state.tokens == "The student here like it .".split()
    assert not state.allows(TokenEdit(0, 1, ()))
    assert not state.allows(TokenEdit(2, 2, ("of",)))
    state.accept([candidate(3, 4, "likes")])
    assert state.edits == [(0, 1, ("The", "student")), (1, 2, ()), (3, 4, ("likes",))]
