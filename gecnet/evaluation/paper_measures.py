"""The measures that the classic papers report, so that a figure here can stand beside theirs."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from gecnet.evaluation.running import Ranked
from gecnet.evaluation.scoring import Counts, types_in
from gecnet.formats.annotated import AnnotatedSentence, GoldEdit, corrections
from gecnet.text.closed_classes import PREPOSITIONS
from gecnet.text.token_edits import TokenEdit

VERB_TYPES = types_in(("agreement", "verb form", "tense"))

_RECALL_POINTS = np.arange(1, 16) / 100


def preposition_selection(sentence: AnnotatedSentence, edits: Sequence[TokenEdit]) -> Counts:
    """Count as Madnani et al. do: the wrong correction of a real error is only a miss."""
    wanted = _replacements(sentence.tokens, corrections(sentence.annotations[0]))
    made = _replacements(sentence.tokens, edits)
    right = len(wanted.items() & made.items())
    return Counts(right, len(made.keys() - wanted.keys()), len(wanted) - right)


def preposition_kappa(
    gold: Sequence[AnnotatedSentence], proposed: Sequence[Sequence[TokenEdit]]
) -> float | None:
    """Return Cohen's kappa on whether each written preposition is an error (Chodorow et al.)."""
    pairs: Counter[tuple[bool, bool]] = Counter()
    for sentence, edits in zip(gold, proposed, strict=True):
        marked = _covered(corrections(sentence.annotations[0]))
        flagged = _covered(edits)
        places = (n for n, word in enumerate(sentence.tokens) if word.lower() in PREPOSITIONS)
        pairs.update((place in marked, place in flagged) for place in places)
    both, neither = pairs[True, True], pairs[False, False]
    missed, false = pairs[True, False], pairs[False, True]
    divisor = (both + false) * (false + neither) + (both + missed) * (missed + neither)
    return 2 * (both * neither - missed * false) / divisor if divisor else None


def verb_aauc(
    gold: Sequence[AnnotatedSentence], ranked: Sequence[Sequence[Ranked]]
) -> float | None:
    found, errors = [], 0
    for sentence, edits in zip(gold, ranked, strict=True):
        unfound = [edit for edit in sentence.annotations[0] if edit.type[2:] in VERB_TYPES]
        errors += len(unfound)
        for confidence, token_edit, name in sorted(edits, reverse=True):
            if name[2:] in VERB_TYPES:
                found.append((confidence, cross_off(unfound, token_edit)))
    return aauc(found, errors)


def cross_off(unfound: list[GoldEdit], token_edit: TokenEdit) -> bool:
    """Remove the first error that a change touches, and say whether there was one."""
    hit = next((edit for edit in unfound if touches(edit, token_edit)), None)
    if hit is not None:
        unfound.remove(hit)
    return hit is not None


def touches(edit: GoldEdit, token_edit: TokenEdit) -> bool:
    """An auxiliary and its verb are one instance, so spans that only meet count."""
    return edit.start <= token_edit.end and token_edit.start <= edit.end


def aauc(ranked: Iterable[tuple[float, bool]], errors: int) -> float | None:
    """Average the precision at recalls of 1 to 15% (Rozovskaya et al.); 0 where out of reach."""
    if not errors:
        return None
    hits = np.cumsum([right for _, right in sorted(ranked, key=lambda pair: -pair[0])])
    reached = np.searchsorted(hits, np.ceil(np.round(_RECALL_POINTS * errors, 9)))
    return 100 * float(np.mean([hits[n] / (n + 1) if n < len(hits) else 0 for n in reached]))


def _replacements(tokens: Sequence[str], edits: Sequence[TokenEdit]) -> dict[int, str]:
    trimmed = (edit.trimmed(tokens) for edit in edits)
    pairs = (
        (start, " ".join(tokens[start:end]).lower(), " ".join(replacement).lower())
        for start, end, replacement in trimmed
    )
    return {at: new for at, old, new in pairs if old != new and {old, new} <= PREPOSITIONS}


def _covered(edits: Sequence[TokenEdit]) -> set[int]:
    return {place for edit in edits for place in range(edit.start, edit.end)}
