"""The words that say how many or how much."""

from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import word_set
from gecnet.text.word_classes import MASS_NOUNS, NUMBER_WORDS

# "monies" and "researches" are also legal English and a verb; the tagger judges those.
MASS_PLURALS = {f"{noun}s": noun for noun in MASS_NOUNS - word_set("news stuff progress weather")}
MORE_THAN_ONE = NUMBER_WORDS | word_set("many several few both these those various numerous")

_NEGATIVE_OR_DEGREE = word_set("not n't never too so how as very")


def allows_much(context: TokenContext) -> bool:
    """In a plain statement, "much" before a noun is stilted."""
    return any(context.word(-back) in _NEGATIVE_OR_DEGREE for back in range(1, 5))
