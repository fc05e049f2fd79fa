from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rapidfuzz.distance import OSA

from gecnet.sources.spelling.near_words import NearWords
from gecnet.text import inflection
from gecnet.text.comparison import DEGREES, graded
from gecnet.text.dictionary import indefinite_articles, is_word
from gecnet.text.verb_groups import is_finite, verb_groups
from gecnet.text.word_families import relatives


@pytest.mark.parametrize(
    "word", "hour heir egg umbrella MBA X-ray 8th 11 18,000 éclair unusual".split()
)
def test_vowel_sounds_take_an(word):
    assert indefinite_articles(word)[0] == "an"


@pytest.mark.parametrize(
    "word", "house unit European one-way year UN U-turn 110 NASA useful".split()
)
def test_consonant_sounds_take_a(word):
    assert indefinite_articles(word)[0] == "a"


@pytest.mark.parametrize("word", ["SQL", "herb", "historic", "1800", "Uxmalian"])
def test_either_article_stands_where_speakers_differ(word):
    assert set(indefinite_articles(word)) == {"a", "an"}


def test_both_varieties_are_words():
    assert all(map(is_word, "colour color realise realize travelled traveled Paris".split()))
    assert not is_word("becouse")


@pytest.mark.parametrize(
    ("word", "form", "expected"),
    [
        ("go", "VBZ", "goes"),
        ("went", "VBN", "gone"),
        ("buyed", "VBD", "bought"),
        ("stoping", "VBG", "stopping"),
        ("found", "VB", "find"),
        ("is", "were", "were"),
        ("travelled", "VBN", "travelled"),
        ("table", "are", None),
        ("quickly", "VB", None),
    ],
)
def test_conjugation(word, form, expected):
    assert inflection.conjugate(word, form) == expected


def test_number():
    assert [inflection.plural(w) for w in ("city", "childs", "person")] == [
        "cities",
        "children",
        "people",
    ]
    assert [inflection.singular(w) for w in ("women", "luggages", "bus")] == [
        "woman",
        "luggage",
        None,
    ]


def test_word_classes():
    assert inflection.adverb_of("easy") == "easily"
    assert inflection.adjective_of("well") == "good"
    assert "difference" in relatives("different")


@pytest.mark.parametrize(
    ("tagged", "finite"),
    [
        ("to/TO go/VB", False),
        ("to/TO be/VB seen/VBN", False),
        ("be/VB seen/VBN", False),
        ("going/VBG", False),
        ("goes/VBZ", True),
        ("can/MD", True),
        ("has/VBZ never/RB gone/VBN", True),
        ("will/MD have/VB gone/VBN", True),
        ("go/VB", None),
        ("gone/VBN", None),
    ],
)
def test_finiteness_follows_the_decision_list(tagged, finite):
    words, tags = zip(*(token.split("/") for token in tagged.split()), strict=True)
    (group,) = verb_groups(words, tags)
    assert is_finite(words, tags, group) is finite


@given(st.text("abcde", min_size=1, max_size=6), st.integers(1, 2))
def test_the_index_of_near_words_loses_none(word, reach):
    words = ["".join(letters) for n in (1, 2, 3, 4) for letters in product("abcd", repeat=n)]
    distances = {other: OSA.distance(word, other) for other in words}
    near = {other: distance for other, distance in distances.items() if distance <= reach}
    assert dict(NearWords(words).within(word, reach)) == near


@pytest.mark.parametrize(
    ("word", "comparative", "superlative"),
    [
        ("big", "bigger", "biggest"),
        ("nicest", "nicer", "nicest"),
        ("happy", "happier", "happiest"),
        ("simple", "simpler", "simplest"),
        ("gooder", "better", "best"),
        ("expensiver", "more expensive", "most expensive"),
        ("tired", "more tired", "most tired"),
        ("slowly", "more slowly", "most slowly"),
        ("fun", "more fun", "most fun"),
    ],
)
def test_degrees_of_comparison(word, comparative, superlative):
    assert [" ".join(graded(word, d)) for d in DEGREES[:2]] == [comparative, superlative]
