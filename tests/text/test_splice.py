import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gecnet.text.changes import Change, apply_changes
from gecnet.text.mending import keeps_contractions_whole, mended
from gecnet.text.segment import split_words
from gecnet.text.splice import Splicer, spliced, splits_a_word
from tests.strategies import texts


def change(start, end, words=""):
    return Change(start, end, tuple(words.split()))


def splices(text, *changes):
    words = split_words(text)
    grown = mended([word.text for word in words], changes)
    return list(Splicer(text, tokenized=False).splices(words, grown))


@pytest.mark.parametrize(
    ("text", "edit", "expected"),
    [
        ("I saw  cat.", change(2, 2, "a"), "I saw  a cat."),
        ("I saw owl.", change(2, 2, "a"), "I saw an owl."),
        ("I met FBI agent.", change(2, 2, "a"), "I met an FBI agent."),
        ("Sun is hot.", change(0, 0, "the"), "The sun is hot."),
        ("Owl flew by.", change(0, 0, "a"), "An owl flew by."),
        ("United States is big.", change(0, 0, "the"), "The United States is big."),
        ("English are polite.", change(0, 0, "the"), "The English are polite."),
        ("“Sun is hot.”", change(1, 1, "the"), "“The sun is hot.”"),
        ("The life is short.", change(0, 1), "Life is short."),
        ("In yesterday I ran.", change(0, 1), "Yesterday I ran."),
        ("It is a very old.", change(3, 4), "It is an old."),
        ("We took an informal bus.", change(3, 4, "local"), "We took a local bus."),
        ("Plan A work.", change(2, 3, "is"), "Plan A is."),
        ("Where is he at?", change(3, 4), "Where is he?"),
        ("We met in\r\nlast week.", change(2, 3), "We met\r\nlast week."),
        ("We met\nin last week.", change(2, 3), "We met\nlast week."),
        ("Well we left.", change(1, 1, ","), "Well, we left."),
        ("I know, that.", change(2, 3), "I know that."),
        ("Ask him", change(2, 2, "."), "Ask him."),
        ("I ran, it rained.", change(2, 3, "."), "I ran. It rained."),
        ("A well known man.", change(2, 2, "-"), "A well-known man."),
        ("He don’t go.", change(1, 2, "does"), "He doesn’t go."),
        ("I’m agree.", change(1, 2), "I agree."),
        ("It’s my friends car.", change(3, 4, "friend 's"), "It’s my friend’s car."),
        ("I dont go.", change(2, 3, "n't"), "I don't go."),
        ("Buy (big) house.", change(1, 1, "a"), "Buy a (big) house."),
        ("See (big house).", change(2, 2, "a"), "See (a big house)."),
        ("WE SAW CAT THERE.", change(2, 2, "a"), "WE SAW A CAT THERE."),
        ("A cafe\u0301 big.", change(1, 3, "big café"), "A big cafe\u0301."),
        ("Always I run.", change(0, 2, "I Always"), "I always run."),
        ("Go now.", change(0, 1, "To go"), "To go now."),
    ],
)
def test_a_change_mends_spaces_capitals_and_articles(text, edit, expected):
    assert spliced(text, splices(text, edit)) == expected


def test_touching_changes_share_their_spaces():
    text = "However of it rains"
    assert spliced(text, splices(text, change(1, 2), change(2, 3, ", it"))) == "However, it rains"


def test_a_splice_is_no_wider_than_it_must_be():
    assert splices("I saw cat.", change(2, 2, "a")) == [(6, 6, "a ")]
    assert splices("I saw of it.", change(2, 3)) == [(6, 9, "")]


@pytest.mark.parametrize(
    ("tokens", "edit"),
    [
        ("I is n't", change(1, 2, "am")),
        ("I ca n't", change(2, 3, "not")),
        ("he 's here", change(1, 2, "'re")),
        ("I 'm here", change(1, 1, "also")),
        ("we do n't", change(1, 2)),
    ],
)
def test_a_broken_contraction_is_refused(tokens, edit):
    assert not keeps_contractions_whole(tokens.split(), edit)


def test_words_written_as_one_are_not_cut():
    assert splits_a_word(split_words("I cannot go"), change(1, 2, "could"))
    assert not splits_a_word(split_words("I can not go"), change(1, 2, "could"))


@given(texts, st.data())
def test_splices_give_the_changed_words_and_touch_nothing_else(text, data):
    words = split_words(text)
    edges = sorted(data.draw(st.lists(st.integers(0, len(words)), max_size=6))) if words else []
    replacements = st.lists(st.sampled_from(["an", "word", ",", "-", '"']), max_size=2).map(tuple)
    spans = sorted(set(zip(edges[::2], edges[1::2], strict=False)))
    changes = [Change(*span, data.draw(replacements)) for span in spans]
    found = list(Splicer(text, tokenized=False).splices(words, changes))

    assert all(a.start <= a.end <= b.start for a, b in itertools.pairwise(found))
    expected = apply_changes([text[word.start : word.end] for word in words], changes)

    def letters(string):
        return "".join(filter(str.isalnum, string)).lower()

    assert letters(spliced(text, found)) == letters("".join(expected))
    for index, word in enumerate(words):
        if not any(edit.start <= index < edit.end for edit in changes):
            assert all(s.end <= word.start or word.end <= s.start for s in found)
