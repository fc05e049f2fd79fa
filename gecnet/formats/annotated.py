"""Error-annotated text, as every corpus reader returns it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from gecnet.text.changes import Change, apply_changes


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


Document = list[AnnotatedSentence]


def corrections(edits: Sequence[GoldEdit]) -> list[Change]:
    """Return the edits that can be applied: those with a correction, the first of any overlap."""
    changes: list[Change] = []
    for edit in edits:
        if edit.replacement is not None and (not changes or changes[-1].end <= edit.start):
            changes.append(Change(edit.start, edit.end, edit.replacement))
    return changes


def corrected_tokens(tokens: Sequence[str], edits: Sequence[GoldEdit]) -> list[str]:
    return apply_changes(tokens, corrections(edits))


def in_order(edits: Sequence[GoldEdit]) -> list[GoldEdit]:
    """Sort by position. Insertions that share one keep the order they came in."""
    return sorted(edits, key=lambda edit: (edit.start, edit.end))
