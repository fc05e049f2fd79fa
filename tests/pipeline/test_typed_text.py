"""How a text was typed or pasted changes none of its edits, and each edit stands alone."""

import re
from itertools import pairwise

import pytest
from hypothesis import given, settings

from gecnet.text.dictionary import is_word
from gecnet.text.layout import Prose
from gecnet.text.whole_words import is_inside_a_word
from tests.strategies import texts


def changes(result):
    return [(edit.original, edit.replacement) for edit in result.edits]


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("the infor-\nmation desk", "the information desk"),
        ("the infor- \r\n  mation desk", "the information desk"),
        ("the infor- mation desk", "the information desk"),
        ("a well-\nknown poet", "a well-known poet"),
        ("both pre-\nand post-war", "both pre-\nand post-war"),
        ("in Baden-\nBaden", "in Baden-\nBaden"),
        ("beauti\u200bful, intelli\u2060gent", "beautiful, intelligent"),
        ("the\u200bcat", "the\u200bcat"),
        ("he h\u0430ve \u0430 d\u03bfg", "he have a dog"),
        ("the word сор, and Москва", "the word сор, and Москва"),
        ("However，he left。", "However,he left."),
        ("He said 你好，朋友。 to me", "He said 你好，朋友。 to me"),
        ("```\nx = a-\nbout\n```", "```\nx = a-\nbout\n```"),
    ],
)
def test_a_text_is_read_as_it_was_meant(typed, read):
    assert Prose(typed).text == read


@pytest.mark.parametrize(
    "text",
    [
        "You can find all the infor-\nmation about the course on our website.",
        "She is very beauti\u200bful and intelli\u200bgent.",
        "The U.S.A has about 3,5 million, e.g. in Amazon.com and file.txt.",
    ],
)
def test_a_broken_word_is_no_error(corrector, text):
    assert [edit for edit in corrector.correct(text).edits if edit.type != "R:PUNCT"] == []


def test_an_error_in_a_broken_word_is_still_corrected(corrector):
    result = corrector.correct("He gave me some useful infor-\nmations about it.")
    assert changes(result) == [("infor-\nmations", "information")]


@pytest.mark.parametrize(
    ("text", "corrected", "rule"),
    [
        ("However，he goes to school.", "However, he goes to school.", "wide-character"),
        ("I like tea（and cake）very much.", "I like tea (and cake) very much.", "wide-character"),
        ("They h\u0430ve a dog.", "They have a dog.", "other-alphabet"),
        ("I have \u0430 dog.", "I have a dog.", "other-alphabet"),
        ("It was late.We went home.", "It was late. We went home.", "missing-space"),
        ("Why?Because it rained.", "Why? Because it rained.", "missing-space"),
        ("We bought apples,pears and milk.", "We bought apples, pears and milk.", "missing-space"),
    ],
)
def test_the_plain_character_is_offered_with_its_reason(corrector, text, corrected, rule):
    result = corrector.correct(text)
    assert result.corrected == corrected
    assert {edit.message_id for edit in result.edits} == {f"rule.{rule}"}
    assert not corrector.correct(text, types=["core"]).edits


def test_another_keyboard_hides_no_error(corrector):
    result = corrector.correct("However，he go to school. I think he h\u0430ve a dog.")
    assert result.corrected == "However, he goes to school. I think he has a dog."
    assert 'subject is "he"' in result.edits[1].message or '"he" is' in result.edits[1].message


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("I dont know.", [("dont", "don't")]),
        ("They doesn't know.", [("doesn't", "don't")]),
        ("The tecnology is changing our lives.", None),
    ],
)
def test_an_edit_covers_whole_words(corrector, text, expected):
    found = changes(corrector.correct(text, threshold=0.05 if expected is None else None))
    assert found == (expected or [("The tecnology", "Technology")])


def assert_each_stands_alone(result):
    text = result.text
    for edit in result.edits:
        before, after = text[: edit.start], text[edit.end :]
        for middle in (edit.original, edit.replacement):
            assert not is_inside_a_word(before, middle + after), edit
            assert not is_inside_a_word(before + middle, after), edit
    assert all(a.end <= b.start for a, b in pairwise(result.edits))


@settings(max_examples=60)
@given(texts)
def test_no_edit_alone_joins_or_breaks_a_word(corrector, text):
    assert_each_stands_alone(corrector.correct(text, threshold=0.05))


def test_each_edit_of_a_faulty_essay_alone_leaves_only_real_words(corrector):
    text = "the tecnology dont help us.we cant goes there , becuse its to far and peoples doesnt no"
    result = corrector.correct(text, threshold=0.05)
    written = set(re.findall(r"\w+", text))
    assert len(result.edits) > 5
    for edit in result.edits:
        alone = text[: edit.start] + edit.replacement + text[edit.end :]
        new = set(re.findall(r"[A-Za-z]+(?![\w'])(?<!'t)", alone)) - written
        assert all(map(is_word, new)), edit
