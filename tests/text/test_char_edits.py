import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gecnet.text.char_edits import Detokenizer, apply_char_edits, splits_a_word
from gecnet.text.postprocessing import keeps_contractions_whole, post_processed
from gecnet.text.segment import split_words
from gecnet.text.token_edits import TokenEdit, apply_edits
from tests.strategies import texts


def edit(start, end, words=""):
    return TokenEdit(start, end, tuple(words.split()))


def char_edits(text, *edits):
    words = split_words(text)
    grown = post_processed([word.text for word in words], edits)
    return list(Detokenizer(text, tokenized=False).char_edits(words, grown))


@pytest.mark.parametrize(
    ("text", "edit", "expected"),
    [
        ("I saw  cat.", edit(2, 2, "a"), "I saw  a cat."),
        ("I saw owl.", edit(2, 2, "a"), "I saw an owl."),
        ("I met FBI agent.", edit(2, 2, "a"), "I met an FBI agent."),
        ("Sun is hot.", edit(0, 0, "the"), "The sun is hot."),
        ("Owl flew by.", edit(0, 0, "a"), "An owl flew by."),
        ("United States is big.", edit(0, 0, "the"), "The United States is big."),
        ("English are polite.", edit(0, 0, "the"), "The English are polite."),
        ("“Sun is hot.”", edit(1, 1, "the"), "“The sun is hot.”"),
        ("The life is short.", edit(0, 1), "Life is short."),
        ("In yesterday I ran.", edit(0, 1), "Yesterday I ran."),
        ("It is a very old.", edit(3, 4), "It is an old."),
        ("We took an informal bus.", edit(3, 4, "local"), "We took a local bus."),
        ("Plan A work.", edit(2, 3, "is"), "Plan A is."),
        ("Where is he at?", edit(3, 4), "Where is he?"),
        ("We met in\r\nlast week.", edit(2, 3), "We met\r\nlast week."),
        ("We met\nin last week.", edit(2, 3), "We met\nlast week."),
        ("Well we left.", edit(1, 1, ","), "Well, we left."),
        ("I know, that.", edit(2, 3), "I know that."),
        ("Ask him", edit(2, 2, "."), "Ask him."),
        ("I ran, it rained.", edit(2, 3, "."), "I ran. It rained."),
        ("A well known man.", edit(2, 2, "-"), "A well-known man."),
        ("He don’t go.", edit(1, 2, "does"), "He doesn’t go."),
        ("I’m agree.", edit(1, 2), "I agree."),
        ("It’s my friends car.", edit(3, 4, "friend 's"), "It’s my friend’s car."),
        ("I dont go.", edit(2, 3, "n't"), "I don't go."),
        ("Buy (big) house.", edit(1, 1, "a"), "Buy a (big) house."),
        ("See (big house).", edit(2, 2, "a"), "See (a big house)."),
        ("WE SAW CAT THERE.", edit(2, 2, "a"), "WE SAW A CAT THERE."),
        ("A cafe\u0301 big.", edit(1, 3, "big café"), "A big cafe\u0301."),
        ("Always I run.", edit(0, 2, "I Always"), "I always run."),
        ("Go now.", edit(0, 1, "To go"), "To go now."),
    ],
)
def test_a_change_mends_spaces_capitals_and_articles(text, edit, expected):
    assert apply_char_edits(text, char_edits(text, edit)) == expected


def test_touching_changes_share_their_spaces():
    text = "However of it rains"
    assert (
        apply_char_edits(text, char_edits(text, edit(1, 2), edit(2, 3, ", it")))
        == "However, it rains"
    )


def test_a_splice_is_no_wider_than_it_must_be():
    assert char_edits("I saw cat.", edit(2, 2, "a")) == [(6, 6, "a ")]
    assert char_edits("I saw of it.", edit(2, 3)) == [(6, 9, "")]


@pytest.mark.parametrize(
    ("tokens", "edit"),
    [
        ("I is n't", edit(1, 2, "am")),
        ("I ca n't", edit(2, 3, "not")),
        ("he 's here", edit(1, 2, "'re")),
        ("I 'm here", edit(1, 1, "also")),
        ("we do n't", edit(1, 2)),
    ],
)
def test_a_broken_contraction_is_refused(tokens, edit):
    assert not keeps_contractions_whole(tokens.split(), edit)


def test_words_written_as_one_are_not_cut():
    assert splits_a_word(split_words("I cannot go"), edit(1, 2, "could"))
    assert not splits_a_word(split_words("I can not go"), edit(1, 2, "could"))


@given(texts, st.data())
def test_splices_give_the_changed_words_and_touch_nothing_else(text, data):
    words = split_words(text)
    edges = sorted(data.draw(st.lists(st.integers(0, len(words)), max_size=6))) if words else []
    replacements = st.lists(st.sampled_from(["an", "word", ",", "-", '"']), max_size=2).map(tuple)
    spans = sorted(set(zip(edges[::2], edges[1::2], strict=False)))
    edits = [TokenEdit(*span, data.draw(replacements)) for span in spans]
    found = list(Detokenizer(text, tokenized=False).char_edits(words, edits))

    assert all(a.start <= a.end <= b.start for a, b in itertools.pairwise(found))
    expected = apply_edits([text[word.start : word.end] for word in words], edits)

    def letters(string):
        return "".join(filter(str.isalnum, string)).lower()

    assert letters(apply_char_edits(text, found)) == letters("".join(expected))
    for index, word in enumerate(words):
        if not any(edit.start <= index < edit.end for edit in edits):
            assert all(s.end <= word.start or word.end <= s.start for s in found)
