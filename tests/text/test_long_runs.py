"""Each text here is long enough that a time growing with its square would be minutes."""

import pytest

from gecnet.text.detokenize import detokenized
from gecnet.text.protected import protected_spans
from gecnet.text.segment import split_sentences, split_tokenized

RUN = 300_000


@pytest.mark.parametrize("space", [" ", "\t", " \t"])
def test_a_line_is_read_the_same_however_far_it_is_indented(space):
    margin = space * (RUN // len(space))
    (sentence,) = split_sentences(f"{margin}He go home.")
    assert sentence.tokens == ["He", "go", "home", "."]
    assert sentence.words[0].start == RUN
    assert protected_spans(f"{margin}x = f(y);") == [(RUN, RUN + 9)]


@pytest.mark.parametrize(
    ("opening", "unit", "closing"),
    [("def f(", " )", ":"), ("from a import b", " ", "c"), ("for a in ", "b:", " f(a)")],
)
def test_a_long_line_is_code_only_if_it_ends_as_code_does(opening, unit, closing):
    line = opening + unit * (RUN // len(unit))
    assert protected_spans(line + closing) == [(0, len(line + closing))]
    assert all(start > 0 for start, _ in protected_spans(f"{line} or so!"))


def test_a_tag_is_protected_only_if_it_closes():
    tag = "<a" + ' b="c"' * 20
    assert protected_spans(f"{tag}>") == [(0, len(tag) + 1)]
    text = f"{tag} and " * 2000
    assert {text[start:end] for start, end in protected_spans(text)} == {'b="c'}


@pytest.mark.parametrize("word", ["b", "b" * 70])
def test_a_run_of_marks_is_one_token_with_the_word_that_it_touches(word):
    (sentence,) = split_sentences(f"See {'(' * RUN}{word} and {word}{')' * RUN} too")
    assert sentence.tokens == ["See", "URL", "and", "URL", "too"]


def test_many_protected_tokens_on_a_line_and_many_negations():
    (sentence,) = split_tokenized("a@b c " * 1000)
    assert sentence.tokens == ["URL", "c"] * 1000
    assert detokenized(["I", "can", "not"] * 1000) == " ".join(["I cannot"] * 1000)
