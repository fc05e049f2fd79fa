"""An uncountable noun with a plural ending."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.quantities import MASS_PLURALS
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.token_edits import TokenEdit


def find(context: TokenContext) -> TokenEdit | None:
    is_verb = context.word(-1) in ("it", "this", "which", "that", "he", "she")
    if is_verb or (context.index and context.token().istitle()):
        return None
    return context.write(MASS_PLURALS[context.word()])


RULE = Rule(
    name="mass-plural",
    error_type=ErrorType.NUMBER,
    triggers=MASS_PLURALS,
    find=find,
    explained_by=("number.uncountable",),
    fixes=["Our {luggages>luggage} got lost", "Thanks for the {advices>advice}"],
    leaves_alone=["Our luggage got lost", "She researches bees"],
)
