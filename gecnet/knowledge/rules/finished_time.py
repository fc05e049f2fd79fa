"""The present perfect beside a time that is over."""

from gecnet.knowledge.clauses import (
    MIDDLE_ADVERBS,
    finished_time_end,
    later_finished_time,
    subject_start,
)
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import DONE_BY_PEOPLE, NEED_AN_OBJECT
from gecnet.text import inflection
from gecnet.text.closed_classes import PREPOSITIONS, SUBJECT_PRONOUNS, word_set
from gecnet.text.token_edits import TokenEdit

_TRANSITIVE = DONE_BY_PEOPLE | NEED_AN_OBJECT
# These tie the verb to the present, whatever else its clause says.
_UP_TO_NOW = word_set("since already never ever far recently now")


def find(context: TokenContext) -> TokenEdit | None:
    is_question = context.index == 0 and context.word(1) in SUBJECT_PRONOUNS
    verb = 2 if is_question or context.word(1) in ("not", "n't", *MIDDLE_ADVERBS) else 1
    participle = context.word(verb)
    if "VBN" not in context.forms(verb) or participle == "got":
        return None
    start = 0 if is_question else subject_start(context, -1)
    if start is None or not _UP_TO_NOW.isdisjoint(map(context.word, range(1, verb + 8))):
        return None
    if participle in _TRANSITIVE and context.word(-1) not in SUBJECT_PRONOUNS - {"it"}:
        if context.word(verb + 1) in PREPOSITIONS or finished_time_end(context, verb + 1):
            return None  # with no object, it may be a passive that lacks "been"
    last = verb + (participle == "been" and bool(context.forms(verb + 1) & {"VBN", "VBG"}))
    is_main = context.opens_clause(start) or context.word(start - 1) == "and"
    if not (_opens_with_a_time(context, start) or (is_main and later_finished_time(context, last))):
        return None
    between = [context.token(1)] if verb == 2 else []
    if participle == "been":
        subject = context.word(1 if is_question else -1)
        is_plural = context.word() != "has" and subject != "i"
        if context.word(verb + 1) == "to":  # "been to Rome" is "went to Rome"
            return None if between else context.write("went", 2)
        words = ["were" if is_plural else "was", *between]
    elif is_question or context.word(1) in ("not", "n't"):
        words = ["did", *between, inflection.conjugate(participle, "VB") or participle]
    else:
        words = [*between, inflection.conjugate(participle, "VBD") or participle]
    return context.write(" ".join(words), verb + 1)


def _opens_with_a_time(context: TokenContext, subject: int) -> bool:
    end = finished_time_end(context, -context.index) if context.index < 12 else None
    return end is not None and subject == end + (context.word(end) == ",")


RULE = Rule(
    name="finished-time",
    error_type=ErrorType.TENSE,
    triggers=("has", "have", "'ve"),
    find=find,
    explained_by=("tense.past",),
    prior=0.85,
    overrules_lm=True,
    fixes=[
        "I {have seen>saw} him yesterday .",
        "She {has>} moved to Lima two years ago .",
        "Last week we {have eaten>ate} out twice .",
        "He {has n't come>did n't come} last night .",
        "The hall {has been>was} opened in 1932 .",
    ],
    leaves_alone=[
        "I have known him since last year .",
        "I have lost the pen that I bought yesterday .",
        "He may have left an hour ago .",
        "I have read yesterday 's paper .",
        "Prices have risen in the last year .",
    ],
)
