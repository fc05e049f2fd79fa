import pytest
from hypothesis import given
from hypothesis import strategies as st

from gecnet.text.layout import Prose
from gecnet.text.protected import protected_spans


@pytest.mark.parametrize(
    ("source", "prose"),
    [
        ("> We went\r\n>> to the\r\n>\r\n>park", "We went\r\nto the\r\n\r\npark"),
        ("It is *very* good, **really** _so_.", "It is very good, really so."),
        ("* one\n* two", None),
        ("2*3*4 and 2 * 3 * 4", None),
        ("Call __init__ or my_own_name.", None),
        ("`a *b* c`\n```\n> quoted\n```\n>>> print(1)", None),
        (">5 people", None),
    ],
)
def test_marks_of_layout_are_left_out(source, prose):
    assert Prose(source).text == (prose or source)


@given(st.lists(st.sampled_from(["*", "**", "_", "> ", "\n", " ", "word", "."])), st.data())
def test_an_unbroken_span_is_the_same_text_in_the_source(parts, data):
    prose = Prose("".join(parts))
    start = data.draw(st.integers(0, len(prose.text)))
    end = data.draw(st.integers(start, len(prose.text)))
    first, last = prose.source_span(start, end)
    assert (prose.source[first:last] == prose.text[start:end]) == prose.is_unbroken(start, end)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Let $x + y$ be small.", ["$x + y$"]),
        ("It costs $5 or $6, or US$7.", []),
        ("See \\cite[p. 4]{one, two} here.", ["\\cite[p. 4]{one, two}"]),
        (
            "So\n\\begin{equation}\n a is b\n\\end{equation}",
            ["\\begin{equation}\n a is b\n\\end{equation}"],
        ),
        (
            "Run this:\n\n    cd build\n    make install\n\nThen wait.",
            ["cd build\n    make install"],
        ),
        ("Dear Sam,\n\n    thanks for the letter\n", []),
    ],
)
def test_formulas_and_commands_are_protected(text, expected):
    assert [text[start:end] for start, end in protected_spans(text)] == expected
