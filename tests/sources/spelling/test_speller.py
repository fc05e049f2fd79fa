import pytest

from gecnet.sources.spelling.source import load_speller
from tests.marked import annotated


@pytest.fixture(scope="module")
def speller(resources):
    return load_speller(resources)


@pytest.mark.parametrize(
    "marked",
    [
        "I stayed home {becouse>because} it rained .",
        "It is in {teh>the} box .",
        "A {peice>piece} of cake .",
        "Please {recieve>receive} it .",
        "I like it {alot>a lot} .",
        "It is my {favorit>favorite} song .",
        "We {wouldt>would n't} go there .",
        "He {dosent>does n't} know .",
        "It {wasent>was n't} late .",
        "They came to {arest>arrest} him .",
        "We left {whitout>without} our coats .",
        "They did it by {theirself>themselves} .",
        "He cut {hisself>himself} .",
        "I stayed in {cuz>because} it rained .",
        "It is six {oclock>o'clock} .",
        "We have {enought>enough} .",
        "She is a good {estudent>student} .",
        "She speaks {Engish>English} .",
    ],
)
def test_the_speller_fixes(speller, marked):
    tokens, (edit,) = annotated(marked)
    assert speller.spellings(tokens, edit.start)[0][0].replacement == edit.replacement


def test_context_ranks_the_spellings(speller):
    assert speller.spellings("a cup of tza".split(), 3)[0][0].replacement == ("tea",)
    assert speller.spellings("I wsh I could".split(), 1)[0][0].replacement == ("wish",)
    assert speller.spellings("to wsh the dishes".split(), 1)[0][0].replacement == ("wash",)


@pytest.mark.parametrize(
    "word",
    "colour organise organize NATO iPhone naïve microservice tokenizer H2O ebooks".split(),
)
def test_the_speller_leaves_alone(speller, word):
    assert speller.spellings(["the", word], 1) == []
