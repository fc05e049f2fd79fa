import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from sklearn.metrics import cohen_kappa_score

from gecnet.evaluation import bootstrap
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


def test_the_paired_interval_is_scipys_and_ends_at_zero_at_its_p_value():
    def lead(*columns, axis):
        return f05(*columns[:3], axis) - f05(*columns[3:], axis)

    found, columns = bootstrap.difference(FIRST.tolist(), SECOND.tolist()), (*FIRST.T, *SECOND.T)
    assert (found.low, found.high) == pytest.approx(by_scipy(columns, lead), abs=0.5)
    assert min(map(abs, by_scipy(columns, lead, 1 - found.p))) < 0.5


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
