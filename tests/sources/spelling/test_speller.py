import pytest

from gecnet.sources.spelling.source import load_speller
from gecnet.text.obscenities import is_obscene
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
        "We had {enuf>enough} food .",
        "See you on {Wensday>Wednesday} .",
        "I ride a {bycyle>bicycle} .",
        "I {studyed>studied} all night .",
        "The bus {stoped>stopped} .",
        "I am {writting>writing} a letter .",
        "He is {happyer>happier} now .",
        "It is {unpossible>impossible} to know .",
        "I do not {belive>believe} it .",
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


def offered(speller, text, index):
    return [" ".join(edit.replacement) for edit, _, _ in speller.spellings(text.split(), index)]


def test_a_wrong_ending_keeps_its_inflection(speller):
    assert "family" not in offered(speller, "my familys is big", 1)
    assert {"try", "tried"}.isdisjoint(offered(speller, "yesterday I trys", 2))


def test_a_negative_prefix_is_never_dropped(speller):
    assert "renewable" not in offered(speller, "wind is a unrenewable resource", 3)


@pytest.mark.parametrize("text", ["you son of a bicth", "a piece of shiit", "what the fukc"])
def test_no_obscenity_is_offered(speller, text):
    assert not any(map(is_obscene, offered(speller, text, text.count(" "))))


def test_words_that_only_contain_an_obscenity_are_innocent():
    assert all(map(is_obscene, ["Shit", "asses", "fucking", "dicks"]))
    assert not any(map(is_obscene, "class assess title butter cocktail analysis japes".split()))
