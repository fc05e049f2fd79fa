"""An uncountable noun after a word that counts."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.quantities import allows_much
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import BE, HAVE, PREPOSITIONS, word_set
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import MASS_NOUNS, MOSTLY_MASS_NOUNS

_MASS_QUANTIFIERS = {
    "many": "much",
    "few": "little",
    "fewer": "less",
    "these": "this",
    "those": "that",
}
_MASS_UNLESS_PLURAL = (MOSTLY_MASS_NOUNS - {"staff"}) | word_set(
    "butter coffee flour juice meat oil patience petrol rain salt sugar tea"
)
_BEFORE_A_QUANTITY = PREPOSITIONS | BE | HAVE | word_set("a how so too very")


def find(context: TokenContext) -> TokenEdit | None:
    # "A coffee" is English, but "few coffee" is not.
    nouns = _MASS_UNLESS_PLURAL if context.word() in ("few", "fewer", "many") else MASS_NOUNS
    noun = 2 if "ADJ" in context.classes(1) and context.word(1) not in nouns else 1
    if context.word(noun) not in nouns or not context.ends_phrase(noun):
        return None
    if context.word(noun + 1) in (",", "and", "or") and not context.ends_phrase(noun + 1):
        return None  # the first of several modifiers
    if context.word(noun) not in MASS_NOUNS and context.word(-1) not in _BEFORE_A_QUANTITY:
        if "VERB" in context.classes(noun) and "VERB" not in context.classes(-1):
            return None  # "few" may be the subject: "and few help"
    if context.word() in ("a", "an"):
        if context.word(noun) == "knowledge" or context.word(1) == "little":
            return None  # "a knowledge of French" and "a little advice" are good English
        return context.write("some" if noun == 1 else "")
    if context.word() == "many" and not allows_much(context):
        return context.write("a lot of")
    return context.write(_MASS_QUANTIFIERS[context.word()])


RULE = Rule(
    name="mass-quantifier",
    error_type=ErrorType.DETERMINER,
    triggers=("a", "an", *_MASS_QUANTIFIERS),
    find=find,
    explained_by=(
        "determiner.uncountable",
        "determiner.none.uncountable",
        "word.pair.many.much",
        "word.pair.few.little",
    ),
    fixes=[
        "We have {many>a lot of} homework .",
        "There is n't {many>much} traffic today",
        "She gave me {an>some} advice .",
        "It was {a>} terrible weather",
        "We bought {few>little} flour .",
    ],
    leaves_alone=[
        "many information systems",
        "a news report",
        "a knowledge of Greek",
        "He gave me a little advice .",
        "Many ask , and few help .",
    ],
)
