"""Prepare anyone's edits for the explainer, from the edits and their sentence alone."""

from collections.abc import Sequence
from dataclasses import replace

from gecnet.feedback.classification import error_type_of
from gecnet.feedback.edit_context import EditContext, Evidence
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rulebook import rule_hits
from gecnet.text.closed_classes import ARTICLES, PREPOSITIONS
from gecnet.text.discourse import Discourse
from gecnet.text.parsing import Parse, parse
from gecnet.text.postprocessing import result_spans
from gecnet.text.token_edits import TokenEdit, apply_edits

_LONGEST_MOVE = 8  # tokens


def contexts_of(
    tokens: Sequence[str],
    edits: Sequence[TokenEdit],
    corrected: Parse | None = None,
    discourse: Discourse | None = None,
    counts: HashedTable | None = None,
) -> list[EditContext]:
    """Type each edit. One that a rule would have made gets that rule's type and message.

    Args:
        tokens: the sentence as it was written.
        edits: in order, and not overlapping.
        corrected: the parse of their result. Parsing many sentences at once is faster.
        discourse: what the neighbouring sentences say.
        counts: a checkpoint's counts of phrases, which some rules read.
    """
    corrected = corrected or next(parse([apply_edits(tokens, edits)]))
    hits = {hit.edit.trimmed(tokens): hit for hit in rule_hits(tokens, counts)}
    contexts = []
    for edit, span in zip(edits, result_spans(edits), strict=True):
        written = list(tokens[edit.start : edit.end])
        context = EditContext(ErrorType.WORD, corrected, *span, written, discourse or Discourse())
        if hit := hits.get(edit):
            evidence = Evidence(rule=hit.rule.name, quotes=hit.quotes)
            contexts.append(replace(context, error_type=hit.error_type, evidence=evidence))
        else:
            evidence = Evidence(is_moved=_is_moved(tokens, edit, edits))
            contexts.append(replace(context, error_type=error_type_of(context), evidence=evidence))
    return contexts


def _is_moved(tokens: Sequence[str], edit: TokenEdit, edits: Sequence[TokenEdit]) -> bool:
    def sides(own: TokenEdit) -> tuple[str, str]:
        return " ".join(tokens[own.start : own.end]).lower(), " ".join(own.replacement).lower()

    old, new = sides(edit)
    word = "" if old and new else old or new
    if not word[:1].isalpha() or word in ARTICLES or word in PREPOSITIONS:  # these recur by chance
        return False
    near = (other for other in edits if abs(other.start - edit.start) <= _LONGEST_MOVE)
    return (new, old) in map(sides, near)
