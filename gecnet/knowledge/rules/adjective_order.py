"""Two adjectives that are not in their usual order."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import ADJECTIVE_CLASSES, ADJECTIVES_BY_CLASS, DEGREE_WORDS
from gecnet.text.token_edits import TokenEdit

_RANKS = {name: rank for rank, name in enumerate(ADJECTIVES_BY_CLASS)}


def find(context: TokenContext) -> TokenEdit | None:
    first, second = (ADJECTIVE_CLASSES.get(context.word(n)) for n in (0, 1))
    if first is None or second is None or _RANKS[first] <= _RANKS[second]:
        return None
    if "NOUN" not in context.classes(2) or context.word(-1) in ("-", "and", *DEGREE_WORDS):
        return None
    # "Big beautiful" is as good as the reverse, and "small business" or "young people" is one idea.
    fixed = context.word(2) in ("business", "businesses", "people", "man", "men", "year", "town")
    if (first, second) == ("size", "opinion") or (fixed and second != "opinion"):
        return None
    if context.token(1).istitle() or (context.token().istitle() and first != "origin"):
        return None
    return TokenEdit(context.index, context.index + 2, (context.token(1), context.token()))


RULE = Rule(
    name="adjective-order",
    error_type=ErrorType.ORDER,
    triggers=ADJECTIVE_CLASSES,
    find=find,
    explained_by=("order.adjectives",),
    fixes=["She has a {green small>small green} bag", "an {Italian old>old Italian} car"],
    leaves_alone=["a small green bag", "a big beautiful house", "a new small business"],
)
