"""The word "then" in a comparison."""

from gecnet.knowledge.clauses import is_a_name
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import AUXILIARIES, SUBJECT_PRONOUNS, word_set
from gecnet.text.comparison import base_adjective
from gecnet.text.token_edits import TokenEdit

_COMPARATIVES = word_set("more less fewer rather other better worse")
_NO_COMPARISON = word_set(". , ! ? ; : than and but because when as") | {""}
_CONDITIONS = word_set("if when once first until")


def find(context: TokenContext) -> TokenEdit | None:
    before, following = context.word(-1), context.word(1)
    earlier = [context.word(offset) for offset in range(-12, 0)]
    later = [context.word(offset) for offset in range(1, 9)]
    if following in _NO_COMPARISON or "than" in earlier + later or before in ("and", ",", "but"):
        return None
    if (context.word(-2), before) in (("each", "other"), ("the", "other")):
        return None
    if before == "rather" or (before in ("more", "less") and following[0].isdigit()):
        return context.write("than")
    # In "if it is cheaper then we will buy it", a result follows.
    if not _CONDITIONS.isdisjoint(earlier) or following in AUXILIARIES:
        return None
    if following in SUBJECT_PRONOUNS - {"you"} and not _is_short_clause(context):
        return None
    is_graded = context.token(-1).endswith("er") and not is_a_name(context, -1)
    is_graded = is_graded and base_adjective(before) not in (None, before)
    is_graded |= before in _COMPARATIVES or (
        context.word(-2) in ("more", "less") and bool(context.classes(-1) & {"ADJ", "ADV", "NOUN"})
    )
    if is_graded and before != "later":
        is_next_step = "VB" in context.forms(1) and not context.count(("than", following))
        return None if is_next_step else context.write("than")
    prefers = "rather" in earlier[-6:] and not {"would", "'d"}.isdisjoint(earlier)
    return context.write("than") if prefers else None


def _is_short_clause(context: TokenContext) -> bool:
    """As in "than I am", or "than we expected"."""
    is_cut_short = context.word(2) in AUXILIARIES and context.word(3) in (".", ",", "!", "")
    return is_cut_short or context.word(2) in ("thought", "expected", "imagined", "used", ".")


RULE = Rule(
    name="then-than",
    error_type=ErrorType.WORD,
    triggers=("then",),
    find=find,
    explained_by=("word.pair.then.than",),
    prior=0.9,
    fixes=[
        "My sister is taller {then>than} me .",
        "It was more useful {then>than} I thought .",
        "I would rather walk {then>than} drive .",
    ],
    leaves_alone=[
        "Life was better then .",
        "If it is cheaper then we will buy it .",
        "We were younger then than you are now .",
        "Add more salt then stir .",
    ],
)
