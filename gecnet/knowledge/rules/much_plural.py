"""A plural noun after "much", which is for uncountable ones."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.quantities import MASS_PLURALS
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import MASS_NOUNS


def find(context: TokenContext) -> TokenEdit | None:
    word = context.word(1)
    is_plural = word in ("people", "children") or (
        context.classes(1) == {"NOUN"} and word.endswith("s") and inflection.singular(word)
    )
    if not is_plural or word in MASS_PLURALS or word in MASS_NOUNS or not context.ends_phrase(1):
        return None
    # In "how much people earn" it is an adverb.
    return None if context.word(-1) in ("how", "as", "very", "that") else context.write("many")


RULE = Rule(
    name="much-plural",
    error_type=ErrorType.DETERMINER,
    triggers=("much",),
    find=find,
    explained_by=("word.pair.much.many",),
    fixes=["There were too {much>many} tourists"],
    leaves_alone=["See how much people earn", "too much news"],
)
