"""A perfect passive that lacks "been"."""

from gecnet.knowledge.clauses import (
    MIDDLE_ADVERBS,
    finished_time_end,
    is_a_name,
    later_finished_time,
    subject_start,
)
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.senses import element_of
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import DONE_BY_PEOPLE, NEED_AN_OBJECT
from gecnet.text import inflection
from gecnet.text.closed_classes import DETERMINERS, word_set
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import COLLECTIVE_NOUNS

_BETWEEN = MIDDLE_ADVERBS | word_set("not n't yet all now")
_AFTER_A_PASSIVE = word_set(". ! because by in into at to yet twice")
_TAKE_BY = word_set(
    """been come done driven dropped flown gone got gotten lived passed remained run sat slipped
    stayed stood stopped stuck sworn voted waited walked won"""
)
_NOT_AGENTS = word_set("far now then hand chance accident mistake post email")


def find(context: TokenContext) -> TokenEdit | None:
    verb = context.past(_BETWEEN, 1)
    if not _is_passive(context, verb) or not _has_no_object(context, verb + 1):
        return None
    # Further in, the object may have gone before: "the house that he has built".
    start = subject_start(context, -1)
    if start is None or context.word(start - 1) not in ("", ",", "but", "because"):
        return None
    if later_finished_time(context, verb) and context.word() != "had":
        return context.write(
            "was" if context.word() == "has" or context.word(-1) == "i" else "were"
        )
    return context.insert("been", offset=verb)


def _is_passive(context: TokenContext, verb: int) -> bool:
    participle, following = context.word(verb), context.word(verb + 1)
    if following == "by" and "VBN" in context.forms(verb) and participle not in _TAKE_BY:
        if any(_can_act(context.word(verb + n)) for n in (2, 3)):  # and not "by the weekend"
            return context.word(verb + 4) != "'s" and context.word(verb + 3) != "'s"
    if participle not in NEED_AN_OBJECT and participle not in DONE_BY_PEOPLE:
        return False
    is_named = is_a_name(context, -1)
    if participle in DONE_BY_PEOPLE and (is_named or _can_act(context.word(-1))):
        return False
    return following in _AFTER_A_PASSIVE or finished_time_end(context, verb + 1) is not None


def _can_act(noun: str) -> bool:
    is_person = element_of(noun, "NNS") == "PERSON" and not noun.endswith(("self", "selves"))
    return is_person or (inflection.singular(noun) or noun) in COLLECTIVE_NOUNS


def _has_no_object(context: TokenContext, offset: int) -> bool:
    """An object may follow a short phrase, as in "has found in him a friend"."""
    for later in range(offset + 2, offset + 9):
        word, before = context.word(later), later - 1
        if word in (".", "!", "", "because", "and", "but"):
            break
        is_new_phrase = word in DETERMINERS and bool(
            context.classes(before) or context.word(before) in ("him", "her", "it", "them")
        )
        if is_new_phrase or word == ",":
            return word == "," and context.word(later + 1) in ("but", "and", "so")
    return context.word(offset + 1) not in _NOT_AGENTS


RULE = Rule(
    name="perfect-passive",
    error_type=ErrorType.TENSE,
    triggers=("has", "have", "had"),
    find=find,
    explained_by=("tense.passive", "tense.past"),
    prior=0.85,
    fixes=[
        "The letters have {>been} sent by my aunt .",
        "The window has {>been} broken by the boys .",
        "The roof has not {>been} repaired yet .",
        "The tower {has>was} built in 1932 .",
    ],
    leaves_alone=[
        "I like the shed that he has built in the garden .",
        "He has stood by his friends .",
        "The guests have paid .",
        "The storm has destroyed the roof .",
        "She has found in him a friend .",
    ],
)
