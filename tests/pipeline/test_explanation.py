import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gecnet import GecnetError
from gecnet.result import sentences_of
from gecnet.text.token_edits import apply_edits
from tests.strategies import texts

EXTRA = ["*big*", "> ", "`x = 1`", "https://example.org/b", "'s", "n't", "5km", "\n"]
pieces = st.one_of(texts, st.sampled_from(EXTRA))


@st.composite
def pairs(draw):
    """Half of the pairs share their ends, as an essay and its correction do."""
    before, after, old, new = (draw(pieces)[:60] for _ in range(4))
    return (before + old + after, before + new + after) if draw(st.booleans()) else (old, new)


def applied(result):
    text = result.text
    for edit in reversed(result.edits):
        assert text[edit.start : edit.end] == edit.original != edit.replacement
        text = text[: edit.start] + edit.replacement + text[edit.end :]
    return text


def described(result):
    return [(edit.original, edit.replacement, edit.type) for edit in result.edits]


@settings(max_examples=80)
@given(pairs(), st.booleans())
def test_the_edits_give_any_correction_exactly(corrector, pair, tokenized):
    result = corrector.explain(*pair, tokenized=tokenized)
    assert (result.text, result.corrected, applied(result)) == (*pair, pair[1])
    assert all(a.end <= b.start for a, b in zip(result.edits, result.edits[1:], strict=False))
    assert all(edit.message and edit.hint and 0 <= edit.confidence <= 1 for edit in result.edits)
    token_edits = [(s, edit) for s, own in sentences_of(result) for edit in own]
    assert len(token_edits) == len(result.edits)
    assert all(0 <= edit.start <= edit.end <= len(s.words) for s, edit in token_edits)


def test_an_edit_that_gecnet_makes_too_is_described_as_its_own(corrector):
    text = "My dogs is friendly. She is afraid from cats."
    own = corrector.correct(text)
    assert len(own.edits) == 2
    assert corrector.explain(text, own.corrected).edits == own.edits


def test_a_missing_space_is_described_as_gecnets_own_but_other_spacing_is_not(corrector):
    own = corrector.correct("It was late.We went home.")
    (given,) = corrector.explain(own.text, own.corrected).edits
    assert (given.message, given.confidence) == (own.edits[0].message, own.edits[0].confidence)
    (other,) = corrector.explain("It was late. We went.", "It was late.  We went.").edits
    assert (other.message_id, other.confidence) == ("plain.spacing", 0)


def test_a_joined_edit_with_a_reason_needs_no_plain_message(corrector):
    (edit,) = corrector.explain("He don\u2019t like tea.", "He doesn't like tea.").edits
    assert edit.message_id.startswith("agreement") and "plain" not in edit.message_id


def test_a_rewrite_claims_no_reason(corrector):
    result = corrector.explain("The film was very big fun.", "The film was a real delight.")
    assert {edit.message_id.split(".")[0] for edit in result.edits} == {"plain"}


def test_a_wrong_edit_is_doubted_and_gets_no_reason(corrector):
    result = corrector.explain("She have a cat. They like tea.", "She has a cat. They likes tea.")
    right, wrong = result.edits
    assert right.type == wrong.type == "R:VERB:SVA"
    assert wrong.confidence < 0.06 and right.confidence > 0.5
    assert right.message_id.startswith("agreement.")
    assert wrong.message == 'The correction has "likes" in place of "like".'


@pytest.mark.parametrize(
    ("text", "corrected", "expected"),
    [
        ("We left.  It rained.", "We left. It rained.", [(" ", "", "R:ORTH")]),
        ('He said "no".', "He said “no”.", [('"', "“", "R:PUNCT"), ('"', "”", "R:PUNCT")]),
        ("See www.a.org now.", "See www.b.org now.", [("www.a.org", "www.b.org", "R:OTHER")]),
        (
            "I left. Because it rained.",
            "I left because it rained.",
            [(". Because", " because", "U:PUNCT")],
        ),
        ("I dont know.", "I don't know.", [("dont", "don't", "R:CONTR")]),
        ("A *big* dogs bark.", "A *big* dog bark.", [("dogs", "dog", "R:NOUN:NUM")]),
        ("", "Hello.", [("", "Hello.", "M:OTHER")]),
    ],
)
def test_each_kind_of_difference_is_an_edit_of_whole_words(corrector, text, corrected, expected):
    assert described(corrector.explain(text, corrected)) == expected


def test_a_mark_that_closes_a_line_belongs_to_that_line(corrector):
    result = corrector.explain("Dear Ann\nI is well.", "Dear Ann,\nI am well.")
    corrected = [apply_edits(s.tokens, edits) for s, edits in sentences_of(result)]
    assert corrected == [["Dear", "Ann", ","], ["I", "am", "well", "."]]


def test_hints_hide_the_correction(corrector):
    result = corrector.explain("She have a cat.", "She has a cat.", feedback="hint")
    assert result.corrected is None and "has" not in str(result.to_dict())


def test_a_sentence_too_long_to_parse_is_still_reproduced(corrector):
    text = "we like tea and " * 80
    result = corrector.explain(text + "cake", text + "cakes")
    assert described(result) == [("cake", "cakes", "R:OTHER")]


@pytest.mark.parametrize(
    ("corrected", "cause"),
    [(None, "is a str"), ("a" * 1_000_001, "at most 1,000,000")],
    ids=["none", "long"],
)
def test_a_bad_correction_is_refused(corrector, corrected, cause):
    with pytest.raises(GecnetError, match=cause):
        corrector.explain("Tea.", corrected)
