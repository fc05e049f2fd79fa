"""The subject and the time of a simple clause, found without a parse."""

import re

from gecnet.knowledge.count_nouns import UNITS, before_adjectives, is_number
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import (
    AUXILIARIES,
    DETERMINERS,
    POSSESSIVES,
    PREPOSITIONS,
    word_set,
)

CALENDAR = word_set(
    """monday tuesday wednesday thursday friday saturday sunday january february march april may
    june july august september october november december christmas easter"""
)
PERIODS = CALENDAR | word_set("night week weekend month year term summer winter spring autumn")
AMOUNTS = word_set("a an one few couple of several some many long about almost nearly just")
MIDDLE_ADVERBS = word_set("already also finally just never only really recently still")
BEFORE_A_MAIN_VERB = AUXILIARIES | MIDDLE_ADVERBS | word_set("not n't all both always often")
# A clause can follow these verbs, and one of them can be a mere comment, as in "it is, I think".
TAKE_A_CLAUSE = word_set(
    """admit agree answer appear argue ask assume assure believe bet claim convince dare decide
    discover doubt dream expect explain fear feel find forget gather guess hear hope imagine
    inform insist know learn mean note notice persuade presume pretend promise prove read realise
    realize recall reckon remember remind reply report say see seem show suggest suppose suspect
    swear teach tell think trust understand warn wish wonder write"""
)
ONLY_SUBJECTS = word_set("i he she we they")  # "you" and "it" are objects too

_PAST_YEAR = re.compile(r"1[5-9]\d\d|20[01]\d")
_LINKS = word_set(
    """and or but nor that which who whom whose what when where why how because if although while
    since until till than as like so whether before after once unless not"""
)


def subject_start(context: TokenContext, last: int) -> int | None:
    """Return where a pronoun, a name or a short noun phrase starts, given its last word."""
    word = context.word(last)
    if word in ONLY_SUBJECTS or word in ("you", "it"):
        return last
    if is_a_name(context, last):
        first = last - (context.token(last - 1).istitle() and context.word(last - 1) not in _LINKS)
        return first - (context.word(first - 1) in DETERMINERS - {"that"})
    if "NOUN" not in context.classes(last):
        return None
    first = before_adjectives(context, last)
    return first if context.word(first) in DETERMINERS - {"that"} else first + 1


def is_a_name(context: TokenContext, offset: int) -> bool:
    """The first word of a sentence has a capital anyway."""
    token = context.token(offset)
    if not token.istitle() or token.lower() in DETERMINERS | _LINKS | {"there"}:
        return False
    return context.index + offset > 0 or not context.classes(offset)


def stays_in_clause(context: TokenContext, offset: int) -> bool:
    """Say whether a word after a verb cannot be a further verb, or open a further clause."""
    word, before = context.word(offset), context.word(offset - 1)
    if not word.isalnum() or word in _LINKS or word in ONLY_SUBJECTS or word in AUXILIARIES:
        return False
    if not context.forms(offset) or context.token(offset).istitle():
        return True
    if before in POSSESSIVES or before in ("a", "an", "the") or is_number(before):
        return True
    is_modified = context.classes(offset - 1) - {"ADV"} == {"ADJ"} or before == "new"
    is_noun = "NOUN" in context.classes(offset) and not word.endswith(("ing", "ed"))
    is_object = before in PREPOSITIONS - {"to"} or bool(context.count(("the", word)) > 200)
    return is_noun and (is_modified or is_object)


def length_of_time_end(context: TokenContext, offset: int) -> int | None:
    """Return the offset after words such as "a few years", if they start here."""
    for end in range(offset, offset + 5):
        word = context.word(end)
        if (inflection.singular(word) or word) in UNITS | {"time", "decade", "century"}:
            return end + 1 if end > offset or word.endswith("s") else None
        if word not in AMOUNTS and not is_number(word):
            return None
    return None


def finished_time_end(context: TokenContext, offset: int) -> int | None:
    """Return the offset after "yesterday", "last May", "a year ago" or "in 1990"."""
    word, following, end = context.word(offset), context.word(offset + 1), None
    if word == "yesterday":
        end = offset + 1 + (following in ("morning", "afternoon", "evening"))
    elif word == "last" and following in PERIODS and context.word(offset - 1) not in DETERMINERS:
        end = offset + 2
    elif word == "in" and _PAST_YEAR.fullmatch(following):
        is_one_of_several = any(context.word(offset + n)[:4].isdecimal() for n in (3, 4))
        end = offset + 2 if context.ends_phrase(offset + 1) and not is_one_of_several else None
    elif (length := length_of_time_end(context, offset)) is not None:
        end = length + 1 if context.word(length) == "ago" else None
    return None if end is None or context.word(end) in ("'s", "-", "and", "or") else end


def later_finished_time(context: TokenContext, verb: int) -> bool:
    """Say whether a finished time follows a verb closely, and can belong to nothing else."""
    for offset in range(verb + 1, verb + 8):
        if finished_time_end(context, offset) is not None:
            return offset == verb + 1 or context.word(offset - 1) not in PREPOSITIONS
        if not stays_in_clause(context, offset) or context.word(offset) in ("of", "about", "from"):
            return False
    return False
