"""Spelling, through the whole default model."""

import pytest

from gecnet.sources.spelling.formations import may_be_new
from tests.marked import sides


@pytest.mark.parametrize(
    "marked",
    [
        "The {libary>library} is {realy>really} quiet.",
        "{Peple>People} need {freedon>freedom}.",
        "{Childern>Children} {lern>learn} {quikly>quickly}.",
        "My {techer>teacher} is {verry>very} {frendly>friendly}.",
        "It {occured>occurred} last night.",
        "I want a good {carrer>career} in medicine.",
        "{Nolege>Knowledge} is power.",
        "The {familys>families} in my street are friendly.",
        "I like big {citys>cities}.",
        "She always {trys>tries} hard.",
        "The {childs>children} were playing.",
        "I think {im>I'm} ready.",
        "Well, {ive>I've} never been there.",
    ],
)
def test_misspellings_are_fixed_and_their_neighbours_stay(corrector, marked):
    wrong, right = sides(marked)
    assert corrector.correct(wrong).corrected == right


@pytest.mark.parametrize(
    "marked",
    ["I have two {freind>friends} in London.", "She has a big {familys>family}."],
)
def test_the_tagger_can_change_the_form_of_a_respelt_word(corrector, marked):
    wrong, right = sides(marked)
    assert corrector.correct(wrong).corrected == right


@pytest.mark.parametrize(
    "text",
    [
        "Our mentees meet twice a week.",
        "The vloggers and podcasters were upskilling.",
        "The raftsman measured the opacities.",
        "My roomie made horchata and gyoza.",
        "We talked on wechat and tiktok.",
        "Minjun is my best friend.",
        "Siddharth and Oluwaseun came with Thuy.",
        "Mi familia es muy importante.",
    ],
)
def test_rare_words_and_names_are_not_respelt(corrector, text):
    assert corrector.correct(text, types=["spelling"]).edits == []


def test_a_sure_spelling_obeys_the_options(corrector):
    text = "The libary is quiet."
    assert corrector.correct(text, types=["core"]).edits == []
    assert corrector.correct(text, threshold=0.999).edits == []


@pytest.mark.parametrize(
    ("word", "suggested", "is_new"),
    [
        ("gymmie", "gymm", True),
        ("pancetti", "pancette", True),
        ("interviewees", "interviews", True),
        ("storie", "story", False),
        ("becausee", "became", False),
        ("verry", "very", False),
    ],
)
def test_an_ending_of_loans_and_coinages_is_not_surely_a_slip(word, suggested, is_new):
    assert may_be_new(word, suggested) is is_new
