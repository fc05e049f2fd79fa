import pytest

from gecnet.assembly import Parts
from gecnet.candidate import Candidate, Kind, Reading
from gecnet.formats.annotated import corrections
from gecnet.rules.spelling import Speller
from gecnet.rules.vetoes import vetoes
from gecnet.shipped import default_checkpoint
from gecnet.text.parsing import parse
from tests.marked import annotated


@pytest.fixture(scope="module")
def speller():
    parts = Parts.load(default_checkpoint())
    return Speller(parts.vocabulary, parts.lm)


@pytest.mark.parametrize(
    "marked",
    [
        "I stayed home {becouse>because} it rained .",
        "It is in {teh>the} box .",
        "A {peice>piece} of cake .",
        "Please {recieve>receive} it .",
        "I like it {alot>a lot} .",
        "It is my {favorit>favorite} song .",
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
    "word", "colour organise organize NATO iPhone naïve microservice tokenizer H2O".split()
)
def test_the_speller_leaves_alone(speller, word):
    assert speller.spellings(["the", word], 1) == []


@pytest.mark.parametrize(
    ("kind", "marked", "flags"),
    [
        (Kind.PREPOSITION, "I came {with>without} her .", ["antonym"]),
        (Kind.PREPOSITION, "I made it {for>to} my mother .", ["benefactive"]),
        (Kind.PREPOSITION, "We sat {in>on} teh sofa .", ["misspelt_context"]),
        (Kind.PREPOSITION, "Then , {in>on} time , it came .", ["comma"]),
        (Kind.PREPOSITION, "It depends {of>on} the day .", []),
        (Kind.AGREEMENT, "I wish he {were>was} here .", ["irrealis"]),
        (Kind.AGREEMENT, "He {were>was} here .", []),
        (Kind.AGREEMENT, "They demand that he {leave>leaves} .", ["subjunctive"]),
        (Kind.AGREEMENT, "I know that he {like>likes} it .", []),
        (Kind.AGREEMENT, "The government {are>is} divided .", ["collective"]),
        (Kind.DETERMINER, "I got grade {A>} again .", ["label"]),
        (Kind.WORD, "My {favorite>favourite} song .", ["variety"]),
        (Kind.WORD, "The {center>centre} is shut .", ["variety"]),
        (Kind.WORD, "The {price>prize} is mine .", []),
    ],
)
def test_vetoes(kind, marked, flags):
    tokens, edits = annotated(marked)
    reading = Reading(tokens, parse=next(parse([tokens])))
    assert list(vetoes(Candidate(corrections(edits)[0], kind), reading)) == flags
