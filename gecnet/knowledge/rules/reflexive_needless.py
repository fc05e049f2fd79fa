""" "Myself" with no "I" to point back to."""

from gecnet.knowledge.clauses import subject_start
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import BE, PREPOSITIONS, word_set
from gecnet.text.token_edits import TokenEdit

_OTHERS = word_set("he she they you please")
_THE_WRITER = word_set("i me my we us our")
_KEEP_IT = (PREPOSITIONS - word_set("to with")) | BE | word_set("like than including ,")
_FARTHEST = 9  # tokens from the start of the sentence


def find(context: TokenContext) -> TokenEdit | None:
    if context.word(-1) == "and" and (start := subject_start(context, -2)) is not None:
        if context.index + start == 0:
            has_verb = context.forms(1) & {"VB", "VBD"} or context.word(1) in ("are", "were")
            return TokenEdit(context.index, context.index + 1, ("I",)) if has_verb else None
    earlier = [token.lower() for token in context.tokens[: min(context.index, _FARTHEST)]]
    if not 1 < context.index <= _FARTHEST or earlier[0] not in _OTHERS:
        return None
    is_needless = _THE_WRITER.isdisjoint(earlier) and _KEEP_IT.isdisjoint(earlier)
    return context.write("me") if is_needless and "to" not in earlier[:-1] else None


RULE = Rule(
    name="reflexive-needless",
    error_type=ErrorType.WORD,
    triggers=("myself",),
    find=find,
    explained_by=("pronoun.reflexive.needless", "pronoun.reflexive.subject"),
    prior=0.75,
    overrules_lm=True,
    fixes=[
        "My cousin and {myself>I} cooked the meal .",
        "Please return the key to {myself>me} .",
        "She invited Ben and {myself>me} .",
    ],
    leaves_alone=[
        "I bought it for Ben and myself .",
        "She told me to help myself .",
        "They are students like myself .",
    ],
)
