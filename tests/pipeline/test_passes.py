"""When a sentence is read again, and what a later pass may do to an earlier edit."""

import pytest

from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.document import Document
from gecnet.pipeline.options import Options
from gecnet.pipeline.rereading import has_clash, has_doubtful_neighbour, has_waiting
from gecnet.sources.candidate import Candidate
from gecnet.text.token_edits import TokenEdit

CAPITAL, SPELLING, NUMBER = ErrorType.CAPITAL, ErrorType.SPELLING, ErrorType.NUMBER


def candidate(start, end, words, error_type=ErrorType.WORD, confidence=0.9):
    edit = TokenEdit(start, end, tuple(words.split()))
    return Candidate(edit, error_type, confidence=confidence)


def state_after(text, *passes):
    (state,) = Document(text, Options()).states
    for own in passes:
        assert state.allows(own.edit)
        state.accept([own])
    return state


@pytest.mark.parametrize(
    ("text", "first", "second", "error_type"),
    [
        ("We saw two Dog.", (3, 4, "dog", CAPITAL), (3, 4, "dogs", NUMBER), NUMBER),
        ("We saw two Dog.", (3, 4, "Dogs", NUMBER), (3, 4, "dogs", CAPITAL), NUMBER),
        ("We all speak frnch.", (3, 4, "french", SPELLING), (3, 4, "French", CAPITAL), SPELLING),
    ],
)
def test_two_edits_of_one_word_become_one(text, first, second, error_type):
    (made,) = state_after(text, candidate(*first), candidate(*second)).accepted
    assert (made.edit, made.error_type) == ((3, 4, (second[2],)), error_type)


def test_an_added_comma_can_become_a_full_stop():
    comma, stop = (3, 3, ","), (3, 5, ". We")
    state = state_after("It was late we left.", candidate(*comma), candidate(*stop))
    assert state.edits == [(3, 4, (".", "We"))]


def test_a_later_pass_neither_undoes_an_edit_nor_swaps_its_word():
    state = state_after("We saw a Dog.", candidate(3, 4, "dog", CAPITAL))
    assert not state.allows(TokenEdit(3, 4, ("Dog",)))
    state = state_after("We sit in a bench.", candidate(2, 3, "on", ErrorType.PREPOSITION))
    assert not state.allows(TokenEdit(2, 3, ("at",)))


def test_a_sentence_is_read_again_only_for_a_reason():
    made = candidate(2, 3, "dogs", NUMBER)
    assert not has_waiting([made], [made, candidate(2, 3, "cats", NUMBER)])
    assert has_waiting([made], [made, candidate(2, 3, "dog", CAPITAL)])
    for start, confidence, expected in ((3, 0.3, True), (3, 0.1, False), (5, 0.3, False)):
        other = candidate(start, start + 1, "are", confidence=confidence)
        assert has_doubtful_neighbour([made], [made, other]) == expected
    assert has_clash("My friends often lives here".split(), [(1, 2)])
    assert not has_clash("My friends often live here".split(), [(1, 2)])
