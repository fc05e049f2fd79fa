import pytest

from gecnet.formats.annotated import corrections
from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.sources.context import preposition_flags
from gecnet.sources.vetoes import VETOES, vetoes
from gecnet.text.parsing import parse
from tests.marked import annotated

UNSURE = "unsure-respelling"  # which depends on the sources, and not on the words
CASES = [
    (ErrorType.PREPOSITION, "I came {with>without} her .", ["antonym"]),
    (ErrorType.DETERMINER, "The town has {>a} few shops .", ["hardly-any"]),
    (ErrorType.DETERMINER, "I met him {>a} few weeks ago .", []),
    (ErrorType.DETERMINER, "We stayed with just {>a} few friends .", []),
    (ErrorType.AGREEMENT, "The 1970s {was>were} a hard time .", ["decade"]),
    (ErrorType.AGREEMENT, "Cars in the 1970s {was>were} large .", []),
    (ErrorType.TENSE, '" Not yet , " {says>said} the cook .', ["speech-tag"]),
    (ErrorType.CAPITAL, '" Sit , " said Ann ; " {and>And} eat . "', ["speech-tag"]),
    (ErrorType.TENSE, "They ask that she {>does} not smoke .", ["subjunctive"]),
    (ErrorType.TENSE, "They say that she {>does} not smoke .", []),
    (ErrorType.WORD, "We demanded {he>him} resign .", ["subjunctive"]),
    (ErrorType.AGREEMENT, "I urge strongly that he {stay>stays} .", ["subjunctive"]),
    (ErrorType.PREPOSITION, "I made it {for>to} my mother .", ["benefactive"]),
    (ErrorType.PREPOSITION, "We sat {in>on} teh sofa .", ["misspelt_context"]),
    (ErrorType.PREPOSITION, "Then , {in>on} time , it came .", ["comma"]),
    (ErrorType.PREPOSITION, "It depends {of>on} the day .", []),
    (ErrorType.AGREEMENT, "I wish he {were>was} here .", ["irrealis"]),
    (ErrorType.AGREEMENT, "He {were>was} here .", []),
    (ErrorType.AGREEMENT, "They demand that he {leave>leaves} .", ["subjunctive"]),
    (ErrorType.AGREEMENT, "I know that he {like>likes} it .", []),
    (ErrorType.AGREEMENT, "The government {are>is} divided .", ["collective"]),
    (ErrorType.DETERMINER, "I got grade {A>} again .", ["label"]),
    (ErrorType.WORD, "My {favorite>favourite} song .", ["variety"]),
    (ErrorType.WORD, "The {center>centre} is shut .", ["variety"]),
    (ErrorType.WORD, "The {price>prize} is mine .", []),
    (ErrorType.WORD, "We took {many>much} luggage .", ["stilted"]),
    (ErrorType.WORD, "We took too {many>much} luggage .", []),
    (ErrorType.WORD, "Did you take {many>much} luggage ?", []),
    (ErrorType.WORD, "It is {many>much} cheaper .", []),
    (ErrorType.PUNCTUATION, "May Okafor teaches chemistry {.>?}", ["name"]),
    (ErrorType.PUNCTUATION, "Will was here {>?}", ["name"]),
    (ErrorType.PUNCTUATION, "Will Anna come too {>?}", []),
    (ErrorType.PUNCTUATION, "Will the shops open {.>?}", []),
    (ErrorType.PUNCTUATION, "Will prices rise {.>?}", []),
    (ErrorType.PUNCTUATION, "Can dogs swim {.>?}", []),
    (ErrorType.SPELLING, "{Hao>He} plays chess .", ["first-name"]),
    (ErrorType.WORD, "{Soo>She} went home early .", ["first-name"]),
    (ErrorType.SPELLING, "{Shee>She} plays chess .", []),
    (ErrorType.SPELLING, "{Thay>They} went home .", []),
    (ErrorType.SPELLING, "{Ther>Their} lives are hard .", []),
    (ErrorType.WORD, "Nobody asked {us>our} nurses .", ["apposition"]),
    (ErrorType.WORD, "Nobody saw {us>our} tents .", []),
    (ErrorType.WORD, "Nobody asked {us>our} teacher .", []),
    (ErrorType.CAPITAL, "What I {Learned>learned} From Sailing", ["title"]),
    (ErrorType.CAPITAL, "I {Learned>learned} a lot from sailing .", []),
    (ErrorType.WORD, "She {'s>} sold the boat .", ["has"]),
    (ErrorType.WORD, "She {'s>} sold the boat yesterday .", []),
    (ErrorType.AGREEMENT, "It is , as it {were>was} , a map .", ["irrealis"]),
    (ErrorType.AGREEMENT, "I suggest she {wait>waits} here .", ["subjunctive"]),
    (ErrorType.TENSE, "His request was that she {stay>stayed} .", ["subjunctive"]),
    (ErrorType.TENSE, "The court ordered that he {pay>paid} .", ["subjunctive"]),
    (ErrorType.AGREEMENT, "It is best that she {wait>waits} .", ["subjunctive"]),
    (ErrorType.AGREEMENT, "I pay in order that she {learn>learns} .", []),
    (ErrorType.AGREEMENT, "It is a request that {annoy>annoys} me .", []),
    (ErrorType.TENSE, "I tried it on Monday and I {love>loved} it .", ["still-true"]),
    (ErrorType.TENSE, "I fell , and my knee still {hurts>hurt} .", ["still-true"]),
    (ErrorType.TENSE, "I tried it and I {love>loved} it last week .", []),
    (ErrorType.TENSE, "I opened the door and I {walk>walked} in .", []),
    (ErrorType.FORM, "My cousin is really {irritating>irritated} .", ["cause"]),
    (ErrorType.FORM, "My cousin is {interesting>interested} in art .", []),
    (ErrorType.FORM, "I was {boring>bored} .", []),
    (ErrorType.DETERMINER, "There are {>a} few more useful tools than this .", ["hardly-any"]),
    (ErrorType.DETERMINER, "We had {>a} little choice .", ["hardly-any"]),
    (ErrorType.DETERMINER, "We met {>a} few days ago .", []),
    (ErrorType.CAPITAL, "{macOS>MacOS} is easy .", ["brand"]),
    (ErrorType.CAPITAL, "{london>London} is big .", []),
    (ErrorType.AGREEMENT, "URL {are>is} popular .", ["hidden-subject"]),
    (ErrorType.CAPITAL, '" Why ? " {she>She} asked .', ["speech-tag"]),
    (ErrorType.CAPITAL, '" Why ? " {she>She} left the room .', []),
    (ErrorType.PUNCTUATION, "It began in the 90 {'s>} .", ["decade"]),
    (ErrorType.NUMBER, "He is in his {30s>30} .", ["decade"]),
    (ErrorType.PUNCTUATION, "It began in 1990 {'s>} .", []),
    (ErrorType.SPELLING, "My {pen is>penis} blue", ["obscenity"]),
    (ErrorType.NUMBER, "They are {bastard>bastards}", []),
]


def test_every_veto_has_a_case():
    assert {flag for *_, flags in CASES for flag in flags} >= VETOES.keys() - {UNSURE}


@pytest.mark.parametrize(
    ("sources", "flags"),
    [({"speller": 0}, [UNSURE]), ({"speller": 0.8}, []), ({"speller": 0, "tagger": 0.3}, [])],
)
def test_an_unsure_respelling_needs_a_tagger(sources, flags):
    tokens, edits = annotated("Open the {dataframe>database} .")
    candidate = Candidate(corrections(edits)[0], ErrorType.SPELLING, sources=sources)
    candidate.notes["spelling"] = {"share": 0.6}
    assert vetoes(candidate, SentenceCandidates(tokens)) == flags


@pytest.mark.parametrize(("error_type", "marked", "flags"), CASES)
def test_vetoes_and_the_contexts_that_are_only_weighed(error_type, marked, flags):
    tokens, edits = annotated(marked)
    sentence = SentenceCandidates(tokens, parse=next(parse([tokens])))
    candidate = Candidate(corrections(edits)[0], error_type)
    weighed = preposition_flags(candidate, sentence) if error_type is ErrorType.PREPOSITION else ()
    assert [*vetoes(candidate, sentence), *weighed] == flags
