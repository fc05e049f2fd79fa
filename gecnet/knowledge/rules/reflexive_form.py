"""A reflexive pronoun that standard English does not have."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import word_pairs
from gecnet.text.token_edits import TokenEdit

_STANDARD = word_pairs(
    """hisself:himself theirself:themselves theirselves:themselves theirselfs:themselves
    themselfs:themselves ourself:ourselves ourselfs:ourselves yourselfs:yourselves"""
)


def find(context: TokenContext) -> TokenEdit | None:
    return context.write(_STANDARD[context.word()])


RULE = Rule(
    name="reflexive-form",
    error_type=ErrorType.WORD,
    triggers=_STANDARD,
    find=find,
    explained_by=("word.pair.", "pronoun.reflexive.agreement"),
    prior=0.95,
    overrules_lm=True,
    fixes=[
        "He cut {hisself>himself} .",
        "They built it {theirselves>themselves} .",
        "We enjoyed {ourself>ourselves} .",
    ],
    leaves_alone=["Each writer speaks for themself ."],
)
