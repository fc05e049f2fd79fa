import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from sklearn.metrics import cohen_kappa_score

from gecnet.evaluation import bootstrap
from gecnet.evaluation.gleu import gleu
from gecnet.evaluation.maxmatch import maxmatch
from gecnet.evaluation.paper_measures import aauc, preposition_kappa
from gecnet.evaluation.scoring import Counts
from gecnet.formats.annotated import AnnotatedSentence, GoldEdit
from gecnet.text.token_edits import TokenEdit

RNG = np.random.default_rng(0)
FIRST = RNG.poisson([0.15, 0.1, 0.3], (250, 3))
SECOND = np.where(RNG.random((250, 1)) < 0.3, RNG.poisson([0.09, 0.15, 0.36], (250, 3)), FIRST)


def f05(tp, fp, fn, axis):
    return 125 * tp.sum(axis) / (1.25 * tp.sum(axis) + 0.25 * fn.sum(axis) + fp.sum(axis))


def by_scipy(columns, statistic, level=0.95):
    found = stats.bootstrap(columns, statistic, paired=True, confidence_level=level, rng=1)
    return found.confidence_interval


def test_the_interval_is_scipys():
    found = bootstrap.interval([Counts(*row) for row in FIRST])
    assert (found.low, found.high) == pytest.approx(by_scipy(tuple(FIRST.T), f05), abs=0.5)


def test_the_paired_interval_is_scipys():
    def lead(*columns, axis):
        return f05(*columns[:3], axis) - f05(*columns[3:], axis)

    found, columns = bootstrap.difference(FIRST.tolist(), SECOND.tolist()), (*FIRST.T, *SECOND.T)
    assert (found.low, found.high) == pytest.approx(by_scipy(columns, lead), abs=0.5)


def test_the_p_value_is_scipys():
    rows = np.vstack([FIRST, SECOND])

    def lead(first, second, axis):
        return f05(*np.moveaxis(rows[first], -1, 0), axis) - f05(
            *np.moveaxis(rows[second], -1, 0), axis
        )

    numbers = np.arange(len(rows)).reshape(2, -1)
    expected = stats.permutation_test(numbers, lead, permutation_type="samples", rng=1).pvalue
    assert bootstrap.p_value(FIRST.tolist(), SECOND.tolist()) == pytest.approx(expected, abs=0.02)


def test_a_difference_of_two_edits_is_not_significant():
    shared = [Counts(1, 0, 1)] * 40
    better, worse = [Counts(1, 0, 0), Counts()], [Counts(0, 0, 1), Counts(0, 1, 0)]
    assert bootstrap.p_value(shared + better, shared + worse) == pytest.approx(0.5, abs=0.02)
    assert bootstrap.p_value(shared, shared) == 1


def test_gleu_rewards_the_reference_and_punishes_what_should_have_changed():
    source = "the dog sleep in the old barn today".split()
    gold = [AnnotatedSentence(source, [[GoldEdit(2, 3, ("sleeps",))]])]
    assert gleu(gold, [[*source[:2], "sleeps", *source[3:]]]) == pytest.approx(100)
    # By order: 7 - 1 of 8, 5 - 2 of 7, and 3 - 3 of 6, which is none.
    assert gleu(gold, [source]) == 0
    other = [*source[:2], "slept", *source[3:]]
    assert gleu(gold, [other]) == pytest.approx(100 * (7 / 8 * 5 / 7 * 3 / 6 * 2 / 5) ** 0.25)


def counted(source, hypothesis, *edits):
    gold = [
        GoldEdit(start, end, tuple(first.split()), "", tuple(tuple(o.split()) for o in others))
        for start, end, first, *others in edits
    ]
    return maxmatch([AnnotatedSentence(source.split(), [gold])], [hypothesis.split()])[0]


@pytest.mark.parametrize(
    ("source", "hypothesis", "edits", "counts"),
    [
        ("he has dog .", "he has a dog .", [(2, 3, "a dog")], (1, 0, 0)),
        ("he has dog .", "he has dogs .", [(2, 3, "a dog", "dogs")], (1, 0, 0)),
        ("he has dog .", "he has dog .", [(2, 3, "a dog")], (0, 0, 1)),
        ("he has dog .", "he has a a dog .", [(2, 2, "a")], (1, 1, 0)),
        ("a b c d e", "x b c y e", [], (0, 1, 0)),
        ("a b c d e", "x b c d y", [], (0, 2, 0)),
        ("a b c d e", "x b c d y", [(0, 5, "x b c d y")], (0, 2, 1)),
        ("a b", "", [(0, 1, "")], (1, 1, 0)),
    ],
)
def test_maxmatch(source, hypothesis, edits, counts):
    assert counted(source, hypothesis, *edits) == counts


@given(*[st.lists(st.sampled_from("abc"), max_size=7).map(" ".join)] * 2)
def test_maxmatch_finds_an_edit_exactly_when_something_changed(source, hypothesis):
    assert (counted(source, hypothesis).fp > 0) == (source != hypothesis)


def test_kappa_is_cohens():
    marked, flagged = RNG.random((2, 60)) < 0.3
    gold = [AnnotatedSentence(["at", "home"], [[GoldEdit(0, 1, ("in",))] * int(m)]) for m in marked]
    proposed = [[TokenEdit(0, 1, ())] * int(f) for f in flagged]
    assert preposition_kappa(gold, proposed) == pytest.approx(cohen_kappa_score(marked, flagged))


def test_aauc_averages_precision_over_the_first_fifteen_points_of_recall():
    ranked = [(0.9, True), (0.8, False), (0.7, True), (0.1, False)]
    assert aauc(ranked, errors=20) == pytest.approx(100 * (5 * 1 + 5 * 2 / 3 + 5 * 0) / 15)
