import re
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gecnet.result import Edit
from gecnet.server.markup import MarkedUpText
from gecnet.server.underlines import underlines
from tests.strategies import texts

STAND_INS = {"<br>": " ", "<code/>": "Dummy"}


def marked_up(source):
    pieces = re.split(r"(<[^>]*>)", source)
    return MarkedUpText(
        [(p, STAND_INS.get(p, "") if n % 2 else None) for n, p in enumerate(pieces)]
    )


def shown(source, *token_edits):
    text = marked_up(source)
    edits = [Edit(s, e, text.plain[s:e], new, "R:DET", 1, "", "", {}) for s, e, new in token_edits]
    return [
        (source[slice(*text.source_span(line.start, line.end))], line.replacement)
        for line in underlines(text, edits)
    ]


@pytest.mark.parametrize(
    ("source", "edits", "expected"),
    [
        ("I have cat.", [(7, 7, "a ")], [("cat", "a cat")]),
        ("Well it is", [(4, 4, ",")], [("Well", "Well,")]),
        ("I have <b>cat</b>", [(7, 7, "a ")], [("cat", "a cat")]),
        ("I have <code/>", [(7, 7, "a ")], [("have ", "have a ")]),
        ("I have kat", [(7, 7, "a "), (7, 10, "cat")], [("have ", "have a "), ("kat", "cat")]),
        (
            "I hav kat",
            [(2, 5, "have"), (6, 6, "a "), (6, 9, "cat")],
            [("hav", "have"), ("kat", "a cat")],
        ),
        ("in <i>the</i> Paris", [(3, 7, "")], [("the", "")]),
        ("in the<br>Paris", [(3, 7, "")], [("the", "")]),
        ("he <b>h</b>ave", [(3, 7, "has")], [("h</b>ave", None)]),
        ("two <code/>", [(4, 9, "Dummies")], []),
    ],
)
def test_what_is_underlined(source, edits, expected):
    assert shown(source, *edits) == expected


@settings(max_examples=60)
@given(text=texts)
def test_underlines_in_plain_text_give_the_corrected_text(corrector, text):
    result = corrector.correct(text, threshold=0.1, feedback="correction")
    lines = underlines(MarkedUpText([(text, None)]), result.edits)
    assert all(line.start < line.end for line in lines)
    assert all(first.end <= second.start for first, second in pairwise(lines))
    for line in reversed(lines):
        text = text[: line.start] + line.replacement + text[line.end :]
    assert text == result.corrected


@settings(max_examples=60)
@given(text=texts, cuts=st.lists(st.integers(0, 80), max_size=12))
def test_no_replacement_removes_markup(corrector, text, cuts):
    edges = pairwise([0, *sorted(cuts), 10_000])
    marked = MarkedUpText([p for a, b in edges for p in ((text[a:b], None), ("\ue000", ""))])
    for line in underlines(marked, corrector.correct(text, threshold=0.1).edits):
        if line.replacement is not None:
            covered = marked.source[slice(*marked.source_span(line.start, line.end))]
            assert covered == text[line.start : line.end] != ""
