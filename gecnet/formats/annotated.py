"""Error-annotated text, as every corpus reader returns it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from gecnet.text.token_edits import TokenEdit, apply_edits


class GoldEdit(NamedTuple):
    start: int
    end: int
    replacement: tuple[str, ...] | None  # None marks an error that was left uncorrected
    type: str = ""  # in the corpus's own scheme
    alternatives: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True)
class AnnotatedSentence:
    tokens: Sequence[str]
    annotations: Sequence[Sequence[GoldEdit]]  # for each annotator, in order of position


AnnotatedDocument = list[AnnotatedSentence]


def corrections(edits: Sequence[GoldEdit]) -> list[TokenEdit]:
    """Return the edits that can be applied: those with a correction, the first of any overlap."""
    token_edits: list[TokenEdit] = []
    for edit in edits:
        if edit.replacement is not None and (not token_edits or token_edits[-1].end <= edit.start):
            token_edits.append(TokenEdit(edit.start, edit.end, edit.replacement))
    return token_edits


def corrected_tokens(tokens: Sequence[str], edits: Sequence[GoldEdit]) -> list[str]:
    return apply_edits(tokens, corrections(edits))


def in_order(edits: Sequence[GoldEdit]) -> list[GoldEdit]:
    """Sort by position. Insertions that share one keep the order they came in."""
    return sorted(edits, key=lambda edit: (edit.start, edit.end))
