"""A plural unit in a measure that describes a noun."""

from gecnet.knowledge.count_nouns import UNITS, is_number
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import POSSESSIVES, word_set
from gecnet.text.token_edits import TokenEdit

_MEASURES = UNITS | word_set(
    "page word star room bedroom floor storey door course lane seat wheel point part person"
)
_SINGULARS = {inflection.regular_plural(unit): unit for unit in _MEASURES}
_SINGULARS |= {"feet": "foot", "storeys": "storey", "stories": "story"}
_DIMENSIONS = word_set("old long tall high deep wide")
_NEED_AN_ARTICLE = word_set("hundred thousand million")
_AFTER_A_LENGTH = word_set("ago later earlier back away late early worth time more less left apart")


def find(context: TokenContext) -> TokenEdit | None:
    number = context.past(("-",), -1)
    if not is_number(context.word(number)) or context.word(number) == "million":
        return None
    first = number
    while first > number - 4 and (is_number(before := context.word(first - 1)) or before == "-"):
        first -= 1
    last = context.past(("-",), 1)
    has_dimension = context.word(last) in _DIMENSIONS
    last = last if has_dimension else 0
    if not _describes_a_noun(context, first, last):
        return None
    words = ["-", _SINGULARS[context.word()], *(["-", context.token(last)] if last else [])]
    return TokenEdit(context.index + number + 1, context.index + last + 1, tuple(words))


def _describes_a_noun(context: TokenContext, first: int, last: int) -> bool:
    determiner, following = context.word(first - 1), context.word(last + 1)
    has_noun = following.isalpha() and not context.ends_phrase(last)
    has_noun = has_noun and following not in _AFTER_A_LENGTH and context.token().islower()
    if determiner in ("a", "an") and context.word(first) not in _NEED_AN_ARTICLE:
        return has_noun or context.word(last) == "old"  # "a ten-year-old" is a noun itself
    is_determined = determiner in POSSESSIVES or determiner in ("a", "the", "this")
    is_one_idea = last > 0 or context.word(-1) == "-" or determiner == "this"
    return is_determined and is_one_idea and has_noun and "NOUN" in context.classes(last + 1)


RULE = Rule(
    name="number-modifier",
    error_type=ErrorType.NUMBER,
    triggers=_SINGULARS,
    find=find,
    explained_by=("number.singular.measure",),
    prior=0.95,
    overrules_lm=True,
    fixes=[
        "We met a twelve {years>- year -} old boy .",
        "My six {years>- year -} old niece can swim .",
        "They took a three {weeks>- week} trip .",
        "It is a 20 - {minutes>minute} ride .",
        "We stayed in a five {stars>- star} hotel .",
    ],
    leaves_alone=[
        "She is ten years old .",
        "We had two weeks ' holiday .",
        "It fell a hundred years later .",
        "It is a good two hours away .",
        "In the two years prices rose .",
    ],
)
