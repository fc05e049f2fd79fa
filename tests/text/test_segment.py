import textwrap
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gecnet.text import parsing, segment
from gecnet.text.segment import (
    _split_chunk,
    _tokenizer,
    split_sentences,
    split_tokenized,
    split_words,
)
from tests.strategies import texts


def sentences(text):
    return [" ".join(sentence.tokens) for sentence in split_sentences(text)]


def protected(text):
    return [text[word.start : word.end] for word in split_words(text) if word.protected]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", []),
        (" \n\t", []),
        ("I came. i saw!  Why?", ["I came .", "i saw !", "Why ?"]),
        ("Dr. Lee isn’t here.", ["Dr. Lee is n't here ."]),
        (
            "“Why?” she said. “Because.” We left.",
            ['" Why ? " she said .', '" Because . "', "We left ."],
        ),
        ("Dear Sam,\nI am well.", ["Dear Sam ,", "I am well ."]),
        ("My town\r\n\r\nit is small", ["My town", "it is small"]),
        ("We waited... and waited.", ["We waited ... and waited ."]),
        ("It costs 3.50 a\u00a0day.", ["It costs 3.50 a day ."]),
    ],
)
def test_sentences(text, expected):
    assert sentences(text) == expected


@pytest.mark.parametrize("width", [40, 60, 72, 80])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_hard_wrapping_does_not_end_a_sentence(width, line_end):
    text = (
        "When the rain stopped, Maria and I walked from London Road to the old market, where "
        "Mr. Jones sells apples from Kent. I bought six, and Maria said I would never eat them."
    )
    assert sentences(textwrap.fill(text, width).replace("\n", line_end)) == sentences(text)


def test_decomposed_accents_read_as_composed():
    assert sentences(unicodedata.normalize("NFD", "A café.")) == ["A café ."]


@pytest.mark.parametrize(
    "span",
    [
        "https://example.org/a/an-apple?x=1",
        "www.example.org",
        "example.com",
        "a.person@example.org",
        "/usr/local/bin",
        "~/notes",
        "src/teh/main",
        r"C:\My Files\a essay.txt",
        "recieve.py",
        "`she go home`",
        "```\nhe have a apple\n```",
        "snake_case",
        "camelCase",
        "print()",
        "--dry-run",
        '<a href="x y">',
        "x" * 500,
    ],
)
def test_technical_text_is_one_protected_word(span):
    separator = "\n" if span.startswith("```") else " "
    assert protected(f"Look at{separator}{span}{separator}now.") == [span]


def test_a_line_of_code_is_protected():
    assert protected("Try this:\n    total = a + an\nIt works.") == ["total = a + an"]


@pytest.mark.parametrize("text", ["He/she can`t and won`t go.", "It is 3.5 km (e.g. on foot)."])
def test_prose_is_not_protected(text):
    assert protected(text) == []


def test_tokenized_text_keeps_its_lines_and_tokens():
    found = [sentence.tokens for sentence in split_tokenized("Do n't go. Now\r\n\nwell-known .")]
    assert found == [["Do", "n't", "go.", "Now"], [], ["well-known", "."]]


@given(texts)
def test_words_are_ordered_and_leave_no_letter_out(text):
    words = [word for sentence in split_sentences(text) for word in sentence.words]
    position = 0
    for word in words:
        assert position <= word.start < word.end
        assert word.text and len(word.text.split()) == 1
        assert not any(map(str.isalnum, text[position : word.start]))
        position = word.end
    assert not any(map(str.isalnum, text[position:]))


def test_words_past_the_limit_are_split_and_parsed_alike_but_not_kept(monkeypatch):
    text = "The zorblats (from Quuxia) don't frobnicate, do they? Zorblats, Quuxia; frobnicate!"
    vocabularies = (segment._tokenizer().vocab, parsing.pipeline().vocab)
    before = [len(vocabulary.strings) for vocabulary in vocabularies]

    def analysed():
        segment._split_chunk.cache_clear()
        return list(map(vars, parsing.parse(s.tokens for s in split_sentences(text))))

    with monkeypatch.context() as patch:
        patch.setattr(parsing, "CACHED_WORDS", 0)
        forgetting = analysed()
        assert analysed() == forgetting
    assert [len(vocabulary.strings) for vocabulary in vocabularies] == before
    assert analysed() == forgetting


@given(
    st.from_regex(r"[A-Za-z][a-z]{2,5}", fullmatch=True)
    | st.sampled_from(["dont", "Mrs", "cannot", "etc", "gonna", "Prof"]),
    st.sampled_from(["", *",.!?"]),
)
def test_the_short_cut_for_plain_words_agrees_with_spacy(word, mark):
    expected = [token.text for token in _tokenizer()(word + mark)]
    assert [token for token, _, _ in _split_chunk(word + mark)] == expected
