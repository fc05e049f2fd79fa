"""A preposition or an article that is written twice."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import ARTICLES, PREPOSITIONS, word_set
from gecnet.text.token_edits import TokenEdit

_REPEATABLE = (PREPOSITIONS - word_set("on in off over by through")) | word_set("the an in on")
_PARTICLE_VERBS = word_set(
    "come go get give log check hand fill move carry put take turn join drop"
)


def find(context: TokenContext) -> TokenEdit | None:
    if context.word(1) != context.word() or context.token(1) != context.word():
        return None
    # A particle can meet its own preposition: "check in in the morning", "listened to to relax".
    earlier = {verb for back in (-1, -2, -3) for verb in inflection.verb_lemmas(context.word(back))}
    if context.word() in ("in", "on") and earlier & _PARTICLE_VERBS:
        return None
    return TokenEdit(context.index + 1, context.index + 2, ())


def _error_type(context: TokenContext) -> ErrorType:
    return ErrorType.DETERMINER if context.word() in ARTICLES else ErrorType.PREPOSITION


RULE = Rule(
    name="repeated-word",
    error_type=_error_type,
    triggers=_REPEATABLE,
    find=find,
    explained_by=("word.repeated",),
    fixes=["We talked about {about>} it", "I fed the {the>} cat"],
    leaves_alone=["We checked in in the morning", "He said that that was all"],
)
