"""A present or a simple past tense for what has gone on since a time in the past."""

import re

from gecnet.knowledge.clauses import (
    CALENDAR,
    is_a_name,
    length_of_time_end,
    stays_in_clause,
    subject_start,
)
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.senses import element_of
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import DETERMINERS, DO, SUBJECT_PRONOUNS, word_set
from gecnet.text.token_edits import TokenEdit

_STARTING_POINT = re.compile(
    r"(?:1[5-9]|20)\d\d\b|\d\d?(?::\d\d| o'clock| ?[ap]\.?m)|[a-z]+ o'clock|the age of"
    r"|(?:yesterday|last \w+|this morning|noon|breakfast|lunch|(?:my |his |her )?childhood|birth)"
    r" (?:[.,!?]|and|but|$)"
    r"|(?:i|he|she|we|they) (?:was|were) (?:a child|a kid|a baby|children|kids|born|little|\d)"
)
_PRESENT_OF_BE = {"am": "have", "'m": "'ve", "are": "have", "'re": "'ve", "is": "has"}
# "The worst storm since 1990" and "sales are up since May" compare, and keep their present tense.
_COMPARING = word_set("first second third only most best worst least more less up down new time")
_HAPPEN_ONCE = word_set("arrive begin come finish leave move start")  # so "since" is the error
_FARTHEST = 8  # tokens from the verb to "since"


def find(context: TokenContext) -> TokenEdit | None:
    if not _names_a_starting_point(context):
        return None
    for verb in range(-1, -_FARTHEST, -1):
        if edit := _perfect(context, verb):
            return edit
        word = context.word(verb)
        is_continuous = word.endswith("ing") and context.word(verb - 1) in _PRESENT_OF_BE
        if word in _COMPARING or word.endswith("est"):
            return None
        if not (is_continuous or stays_in_clause(context, verb)):
            return None
    return None


def _names_a_starting_point(context: TokenContext) -> bool:
    if context.word(1) in CALENDAR and context.ends_phrase(1):
        return context.word(2) not in ("is", "was", "will", "has")
    if (end := length_of_time_end(context, 1)) is not None:  # where "for" was meant
        return context.word(end) in (".", ",", "!", "ago", "now", "")
    return bool(_STARTING_POINT.match(" ".join(map(context.word, range(1, 6)))))


def _perfect(context: TokenContext, verb: int) -> TokenEdit | None:
    is_negative = context.word(verb - 1) in ("not", "n't") and context.word(verb - 2) in DO
    last = verb - 3 if is_negative else verb - 1
    word, subject = context.word(verb), context.word(last)
    start = subject_start(context, last)
    if start is None or not (context.opens_clause(start) or context.word(start - 1) == "and"):
        return None
    is_singular = subject in ("he", "she", "it") or not (
        subject in ("i", "you", "we", "they") or inflection.singular(subject)
    )
    have = "has" if is_singular else "have"
    if is_negative:
        have = {"do": "have", "does": "has"}.get(context.word(verb - 2), have)
        participle = inflection.conjugate(word, "VBN")
        words = f"{have} {context.word(verb - 1)} {participle}"
        return context.write(words, 3, offset=verb - 2) if participle else None
    if word in _PRESENT_OF_BE:
        is_a_length = subject == "it" and not context.word(verb + 1).endswith("ing")
        is_continued = not is_a_length and "VBN" not in context.forms(verb + 1)
        is_continued |= context.word(verb + 1) in ("married", "interested", "closed")
        return context.write(f"{_PRESENT_OF_BE[word]} been", offset=verb) if is_continued else None
    if not _HAPPEN_ONCE.isdisjoint(inflection.verb_lemmas(word)):
        return None
    forms = context.forms(verb)
    if "VBD" in forms and subject in SUBJECT_PRONOUNS - {"it"} and word not in ("had", "did"):
        participle = inflection.conjugate(word, "VBN")
        return context.write(f"{have} {participle}", offset=verb) if participle else None
    if (
        ("VBZ" if is_singular else "VB") not in forms
        or "VBD" in forms
        or word in ("do", "does", "'s", "'ve")
    ):
        return None
    if word in ("have", "has") and context.word(verb + 1) not in DETERMINERS | {"it"}:
        return None
    is_person = element_of(subject, "NNS") == "PERSON" or is_a_name(context, verb - 1)
    is_modifier = is_singular and start == last and context.token(last).islower()
    is_doubtful = not is_person or (is_modifier and subject not in ("he", "she"))
    if "NOUN" in context.classes(verb) and is_doubtful and subject != "it":
        return None  # "consumer prices since 1997"
    participle = inflection.conjugate(word, "VBN")
    return context.write(f"{have} {participle}", offset=verb) if participle else None


RULE = Rule(
    name="present-since",
    error_type=ErrorType.TENSE,
    triggers=("since",),
    find=find,
    explained_by=("tense.perfect",),
    prior=0.85,
    overrules_lm=True,
    fixes=[
        "He {works>has worked} there since last year .",
        "She {is>has been} ill since Monday .",
        "I {do n't see>have n't seen} him since May .",
        "She {did n't call>has n't called} me since Friday .",
        "They {lived>have lived} here since 2012 .",
        "We {are>have been} waiting since noon .",
        "I {know>have known} him since we were children .",
    ],
    leaves_alone=[
        "It is a long time since 1990 .",
        "This is the worst storm since 1990 .",
        "I stay at home since Monday is a holiday .",
        "She has lived here since May .",
        "I am tired since I was up late .",
    ],
)
