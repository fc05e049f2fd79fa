"""Chodorow's plural-quantifier rule: "some of people" has no determiner after "of"."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import word_set
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import NUMBER_WORDS

_QUANTIFIERS = word_set("some most many few several all both") | NUMBER_WORDS


def find(context: TokenContext) -> TokenEdit | None:
    if (
        context.word(1) != "of"
        or context.word(-1) in ("the", "-", "at")
        or context.token(2).istitle()
    ):
        return None
    noun = 3 if "ADJ" in context.classes(2) and not inflection.singular(context.word(2)) else 2
    is_plural = "NOUN" in context.classes(noun) and inflection.singular(context.word(noun))
    if not is_plural or context.word(noun + 1) in ("'", "'s") or context.word(2) in NUMBER_WORDS:
        return None
    return TokenEdit(context.index + 1, context.index + 2, ())


RULE = Rule(
    name="quantifier-of",
    error_type=ErrorType.PREPOSITION,
    triggers=_QUANTIFIERS,
    find=find,
    explained_by=("preposition.quantifier",),
    fixes=["Some {of>} students left", "Most {of>} young people agree"],
    leaves_alone=["Some of the students left", "Most of us agree", "Make the most of chances"],
)
