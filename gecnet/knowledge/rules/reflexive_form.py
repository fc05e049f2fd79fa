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
    if context.word() in _STANDARD:
        return context.write(_STANDARD[context.word()])
    whole = _STANDARD.get(context.word(-1) + context.word())
    return context.write(whole, 2, offset=-1) if whole and context.ends_phrase() else None


RULE = Rule(
    name="reflexive-form",
    error_type=ErrorType.WORD,
    triggers=(*_STANDARD, "self", "selves"),
    find=find,
    explained_by=("word.pair.", "pronoun.reflexive.form", "pronoun.reflexive.agreement"),
    prior=0.95,
    overrules_lm=True,
    fixes=[
        "He cut {hisself>himself} .",
        "They built it {theirselves>themselves} .",
        "We enjoyed {ourself>ourselves} .",
        "They can dress {their selves>themselves} .",
    ],
    leaves_alone=["Each writer speaks for themself .", "It hurt his self esteem ."],
)
