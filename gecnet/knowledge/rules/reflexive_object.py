""" "Me", "us" or "you" for the very person who is the subject."""

from gecnet.knowledge.clauses import BEFORE_A_MAIN_VERB
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import (
    AUXILIARIES,
    DETERMINERS,
    PREPOSITIONS,
    QUESTION_WORDS,
    word_set,
)
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import TAKE_NO_REFLEXIVE

# In the third person, the plain pronoun would be right for somebody else.
_SUBJECT_AND_REFLEXIVE = {
    "me": ("i", "myself"),
    "us": ("we", "ourselves"),
    "you": ("you", "yourself"),
}
# A preposition of place keeps the plain pronoun, as in "I looked behind me".
_PHRASES = {
    *"look at|look after|believe in|talk to|say to|think to|laugh at|cook for|care of".split("|"),
    *"proud of|ashamed of|sure of|angry with|live by|travel by|study by|learn by".split("|"),
}
_KEEP_THEIR_SUBJECT = word_set("want like have need try go decide forget learn")  # before "to"
# After these the writer often means "each other", or no pronoun at all.
_MEAN_ANOTHER_WORD = word_set(
    "apologise apologize call help know like love mean meet say see tell think understand visit"
)
_INSIDE_A_PHRASE = word_set("take took taken takes very so really feel felt")


def find(context: TokenContext) -> TokenEdit | None:
    subject, reflexive = _SUBJECT_AND_REFLEXIVE[context.word()]
    if not _is_the_whole_object(context) or (verb := _verb(context)) is None:
        return None
    if context.word(verb - 1) == "to" and _lemmas(context, verb - 2) & _KEEP_THEIR_SUBJECT:
        verb -= 2
    if (context.word(verb - 2), context.word(verb - 1)) == ("let", context.word()):
        return context.write(reflexive)
    start = context.past(BEFORE_A_MAIN_VERB, verb - 1)
    is_own = context.word(start) == subject and _opens_a_clause(context, start)
    return context.write(reflexive) if is_own else None


def _opens_a_clause(context: TokenContext, subject: int) -> bool:
    return context.opens_clause(subject) or "ADV" in context.classes(subject - 1)


def _is_the_whole_object(context: TokenContext) -> bool:
    """It is not in "I got me a car", "you know you can" or "we like us three"."""
    following = context.word(1)
    if (following, context.word(2)) in (("a", "lot"), ("very", "much")):
        return context.word(3) != "of"
    if following in DETERMINERS | AUXILIARIES | word_set("and or all both , - n't"):
        return False
    if following in PREPOSITIONS | QUESTION_WORDS | {"while"}:
        return True
    return not (context.forms(1) or context.classes(1) - {"ADV"} or following[:1].isdecimal())


def _verb(context: TokenContext) -> int | None:
    before = _lemmas(context, -2) | {context.word(-2)}
    if any(f"{word} {context.word(-1)}" in _PHRASES for word in before):
        return context.past(_INSIDE_A_PHRASE, -3) + 1
    lemmas = _lemmas(context, -1)
    is_verb = lemmas and context.word(-1) not in AUXILIARIES
    return -1 if is_verb and lemmas.isdisjoint(_MEAN_ANOTHER_WORD | TAKE_NO_REFLEXIVE) else None


def _lemmas(context: TokenContext, offset: int) -> set[str]:
    return set(inflection.verb_lemmas(context.word(offset)))


RULE = Rule(
    name="reflexive-object",
    error_type=ErrorType.WORD,
    triggers=_SUBJECT_AND_REFLEXIVE,
    find=find,
    explained_by=("pronoun.reflexive",),
    prior=0.85,
    overrules_lm=True,
    fixes=[
        "I burnt {me>myself} on the oven .",
        "We really enjoyed {us>ourselves} at the fair .",
        "First I would like to introduce {me>myself} .",
        "Let me describe {me>myself} .",
        "You should be proud of {you>yourself} .",
        "I can take care of {me>myself} .",
    ],
    leaves_alone=[
        "I looked behind me .",
        "What I did hurt me .",
        "Ann and I surprised me .",
        "We will see us soon .",
        "You know you can .",
        "They enjoyed them .",
    ],
)
