import math

import pytest

from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.context import error_density
from gecnet.text.token_edits import TokenEdit


def other_errors(length, proposals):
    sentence = SentenceCandidates(["word"] * length)
    for start, new, probability in proposals:
        sentence.propose(TokenEdit(start, start + 1, (new,)), ErrorType.WORD, "tagger", probability)
    return [math.expm1(own["other_errors"]) for own in error_density(sentence)]


def test_rivals_for_one_place_are_not_other_errors():
    found = other_errors(10, [(1, "a", 0.5), (1, "b", 0.25), (7, "c", 0.9)])
    assert found == pytest.approx([0.9, 0.9, 0.75])


def test_an_endless_sentence_counts_as_a_long_one():
    endless, long = ([(n, "a", 0.9) for n in range(0, size, 5)] for size in (5000, 80))
    assert other_errors(5000, endless)[0] == other_errors(80, long)[0]
