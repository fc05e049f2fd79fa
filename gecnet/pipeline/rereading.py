"""Whether a sentence is worth reading again, now that some edits are made in it.

Reading every changed sentence again would cost over half as much time again, so these signs pick
the few in which an edit has most likely uncovered another.
"""

from collections.abc import Sequence

from gecnet.ensemble.selection import SAME_WORD
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rulebook import determiner_clashes
from gecnet.knowledge.token_context import TokenContext
from gecnet.sources.candidate import Candidate
from gecnet.text import inflection
from gecnet.text.closed_classes import FREQUENCY_ADVERBS, word_set
from gecnet.text.dictionary import is_name

_NEARLY_SURE = 0.2  # a confidence that a mended neighbour often lifts over the threshold
# After these, the words around stand in a new relation to each other.
_RESTRUCTURING = {(ErrorType.FORM, "M"), (ErrorType.ORDER, "R")}
_BEFORE_A_VERB = FREQUENCY_ADVERBS | word_set("who which that really just")


def has_waiting(chosen: Sequence[Candidate], passing: Sequence[Candidate]) -> bool:
    """Say whether an edit passed and was put off, and is not just another fix of the same error."""
    types = {candidate.edit[:2]: candidate.error_type for candidate in chosen}
    return any(
        made is None or (made is not own.error_type and {made, own.error_type} & SAME_WORD)
        for own in passing
        for made in [types.get(own.edit[:2])]
    )


def has_doubtful_neighbour(chosen: Sequence[Candidate], weighed: Sequence[Candidate]) -> bool:
    if any((own.error_type, own.operation) in _RESTRUCTURING for own in chosen):
        return True
    spans = {own.edit[:2] for own in chosen}
    edges = {edge for span in spans for edge in span}
    return any(
        own.confidence > _NEARLY_SURE and not edges.isdisjoint(own.edit[:2])
        for own in weighed
        if own.edit[:2] not in spans
    )


def has_clash(tokens: Sequence[str], spans: Sequence[tuple[int, int]]) -> bool:
    """Correcting "many informations" gives "many information", which no candidate foresaw."""
    return any(
        determiner_clashes(tokens, start) or (start < end and _jars(TokenContext(tokens, end - 1)))
        for start, end in spans
    )


def _jars(context: TokenContext) -> bool:
    """Say whether a new word disagrees with the verb after it, or lacks the capital of a name."""
    word, forms = context.word(), context.forms(context.past(_BEFORE_A_VERB, 1))
    if context.token().islower() and word.isalpha() and is_name(word):
        return True
    if word in ("he", "she", "it", "person"):
        return "VB" in forms and "VBD" not in forms
    return "VBZ" in forms and bool(word in ("we", "they") or inflection.singular(word))
