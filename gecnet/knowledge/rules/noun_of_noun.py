"""Two nouns with "of" between them, where edited text has only their compound."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import DETERMINERS
from gecnet.text.token_edits import TokenEdit

_LEAST_COUNT = 8  # of the compound


def find(context: TokenContext) -> TokenEdit | None:
    head, modifier = context.word(-1), context.word(1)
    nouns = all("NOUN" in context.classes(n) and context.token(n).islower() for n in (-1, 1))
    if not nouns or context.word(-2) not in DETERMINERS or not context.ends_phrase(1):
        return None
    if inflection.singular(modifier) or modifier.endswith("ing"):
        return None
    if context.count((head, "of", modifier)) or context.count((modifier, head)) < _LEAST_COUNT:
        return None
    return TokenEdit(context.index - 1, context.index + 2, (modifier, head))


RULE = Rule(
    name="noun-of-noun",
    error_type=ErrorType.ORDER,
    triggers=("of",),
    find=find,
    message=(
        'To say what kind of thing it is, English often puts one noun before the other: "{new}".'
    ),
    fixes=["It is on the {table of kitchen>kitchen table} ."],
    leaves_alone=["It is the end of term ."],
)
