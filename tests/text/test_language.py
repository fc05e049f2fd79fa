import pytest

from gecnet.text.language import is_english


@pytest.mark.parametrize(
    "text",
    [
        "The libary is realy quiet",
        "Studants hav diffrent opinons",
        "Evrybody loves choclate icecream",
        "I am lerning enviromentl sience",
        "We ate jalapeños and crème brûlée at the café",
    ],
)
def test_badly_spelt_english_is_english(text):
    assert is_english(text.split())


@pytest.mark.parametrize(
    "text",
    [
        "Hola amigo buenos dias",
        "Mi familia es muy importante",
        "Je suis très content",
        "Ich bin ein Student",
        "Het boek is te groot voor mijn tas",
        "Saya suka makan nasi",
        "Сегодня хорошая погода",
        "",
    ],
)
def test_other_languages_are_not(text):
    assert not is_english(text.split())
