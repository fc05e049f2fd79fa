"""The shipped model on text that only looks wrong, and on errors that invite a wrong fix."""

import re

import pytest

from gecnet.reports.plain import as_m2


@pytest.mark.parametrize(
    "text",
    [
        "She refroze the soup and unmuted the radio.",
        "We replanted and rewatered the beds.",
        "What I Learned From My Grandmother",
        "Where We Could Build a Library",
        "It's rained all week, and he's sold the boat.",
        "She bought a OneDrive plan.",
        "> We are glad that you will travel to\n> the coast in May.",
        "Build it:\n\n    make clean\n    make all\n",
        "As shown in \\ref{fig:one}, the value $a = b$ holds for \\emph{every} row.",
    ],
)
def test_right_text_is_left_alone(corrector, text):
    assert corrector.correct(text).edits == []


@pytest.mark.parametrize(
    "marked",
    [
        "This chair is {expensiver>more expensive} than that one.",
        "It was the {importantest>most important} day of my life.",
        "The children were late, so I told {the>them} to hurry.",
        "{Theyve>They've} sold their house.",
        "WE {DIDNT>DIDN'T} SEE THE FILM.",
        "MY BROTHER IS MY BEST {FREIND>FRIEND} AT SCHOOL.",
        "It depends *{of>on}* the weather.",
        "She **{have>has}** a cat.",
        "> My sister {have>has} a cat and she is\n> {>a }teacher at our school.",
    ],
)
def test_an_error_gets_its_right_fix(corrector, marked):
    written, wanted = (re.sub(r"\{(.*?)>(.*?)\}", side, marked) for side in (r"\1", r"\2"))
    assert corrector.correct(written).corrected == wanted


def test_offsets_count_the_marks_of_layout(corrector):
    text = "> She *have* a cat."
    result = corrector.correct(text)
    assert [(e.start, e.end, e.original) for e in result.edits] == [(7, 11, "have")]
    assert as_m2(result).startswith("S She have a cat .\nA 1 2|||")
    assert [word["text"] for word in corrector.detect(text)] == ["She", "have", "a", "cat", "."]


def test_a_message_quotes_a_link_as_it_is_written(corrector):
    (edit,) = corrector.correct("I use www.example.org which have many good lessons.").edits[-1:]
    assert edit.replacement == "has" and '"www.example.org"' in edit.message


@pytest.mark.parametrize(
    ("written", "wanted"),
    [
        ('"Sit down." She said.', '"Sit down," she said.'),
        ("“It is late. Go home.” He whispered.", "“It is late. Go home,” he whispered."),
        ('"Sit down." She said it twice.', '"Sit down." She said it twice.'),
        ("A six years old boy won.", "A six-year-old boy won."),
        ("She has ten year's experience.", "She has ten years' experience."),
        ("I've met him three days ago.", "I met him three days ago."),
        ("macOS is easy to use.", "macOS is easy to use."),
    ],
)
def test_a_rule_keeps_the_spaces_and_marks_of_raw_text(corrector, written, wanted):
    assert corrector.correct(written).corrected == wanted
