"""Of two fixes for one disagreement in number, only one is ever made."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gecnet.ensemble.rivals import are_rivals
from gecnet.formats.annotated import corrections
from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.document import Document
from gecnet.pipeline.options import Options
from gecnet.sources.candidate import Candidate
from gecnet.text.postprocessing import result_spans
from tests.marked import annotated

NUMBER, AGREEMENT, DETERMINER = ErrorType.NUMBER, ErrorType.AGREEMENT, ErrorType.DETERMINER

nouns = st.sampled_from(["teacher", "tourist", "farmer", "dog", "neighbour", "student"])
adjectives = st.lists(st.sampled_from(["young", "quiet", "very tall", "happy"]), max_size=3)
phrases = st.sampled_from(["", "often", "in our village", "from the big city"])
verbs = st.sampled_from([("are", "is"), ("were", "was"), ("have", "has"), ("need", "needs")])


def candidates(marked, *types):
    tokens, edits = annotated(marked)
    return tokens, list(map(Candidate, corrections(edits), types))


@st.composite
def rival_fixes(draw):
    noun, before = draw(nouns), " ".join(draw(adjectives))
    plural, singular = draw(verbs)
    grown, shrunk = f"{before} {{{noun}>{noun}s}}", f"{before} {{{noun}s>{noun}}}"
    options = [
        (f"We met {{>a}} {grown} .", DETERMINER, NUMBER),
        (f"We met {{a>}} {shrunk} .", DETERMINER, NUMBER),
        (f"We met {{these>this}} {grown} .", DETERMINER, NUMBER),
        (f"The {grown} {draw(phrases)} {{{plural}>{singular}}} it .", NUMBER, AGREEMENT),
        (f"The {shrunk} {draw(phrases)} {{{singular}>{plural}}} it .", NUMBER, AGREEMENT),
        (f"I know the {grown} who {{{plural}>{singular}}} it .", NUMBER, AGREEMENT),
        (f"There {{are>is}} {grown} here .", AGREEMENT, NUMBER),
    ]
    return candidates(*draw(st.sampled_from(options)))


@settings(max_examples=150)
@given(rival_fixes(), st.booleans(), st.booleans())
def test_only_the_first_of_two_rivals_applies_in_one_pass_or_in_two(fixes, swapped, in_two):
    tokens, pair = fixes
    first, second = reversed(pair) if swapped else pair
    (state,) = Document(" ".join(tokens), Options(tokenized=True)).states
    if in_two:
        state.accept([first])
        ((_, end),) = result_spans([first.edit])
        shift = end - first.edit.end if second.edit.start >= first.edit.end else 0
        start, stop, _ = second.edit
        second.edit = second.edit._replace(start=start + shift, end=stop + shift)
    state.accept(state.without_rivals([second] if in_two else [first, second]))
    assert [own.edit for own in state.accepted] == [first.edit]


@settings(max_examples=25)
@given(nouns, adjectives, phrases, verbs, st.booleans())
def test_the_model_never_turns_a_disagreement_round(corrector, noun, before, phrase, verb, many):
    (plural, singular), subject = verb, noun + "s" * many
    words = ["The", *before, subject, phrase, singular if many else plural, "a problem ."]
    output = corrector.correct(" ".join(words), tokenized=True, threshold=0.05).corrected.split()
    assert not {noun + "s" * (not many), plural if many else singular} <= set(output)


@pytest.mark.parametrize(
    ("marked", "types"),
    [
        ("One of the {boy>boys} {are>is} ill .", (NUMBER, AGREEMENT)),
        ("Reading {book>books} {are>is} fun .", (NUMBER, AGREEMENT)),
        ("The {boy>boys} {is>are} ill .", (NUMBER, AGREEMENT)),
        ("We stayed {>a} few {day>days} .", (DETERMINER, NUMBER)),
        ("We saw {>a} box of {toy>toys} .", (DETERMINER, NUMBER)),
        ("She gave me {an>} {advices>advice} .", (DETERMINER, NUMBER)),
    ],
)
def test_two_fixes_of_two_errors_are_no_rivals(marked, types):
    tokens, pair = candidates(marked, *types)
    assert not are_rivals(tokens, *pair)


def test_a_spelling_outlasts_a_surer_rival():
    tokens, pair = candidates("{Peple>People} {need>needs} rest .", ErrorType.SPELLING, AGREEMENT)
    (state,) = Document(" ".join(tokens), Options(tokenized=True)).states
    assert state.without_rivals(pair[::-1]) == pair[:1]
