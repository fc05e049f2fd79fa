"""A sentence as a task, with gecnet's edits as its prediction."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from gecnet.formats.label_studio.config import CORRECTION, DELETE, EDIT, REPLACE, TEXT
from gecnet.formats.results import Passage, StoredEdit

_WORD_OR_MARK = re.compile(r"\w[\w\u0300-\u036f'’]*|\S")
_BLANK = re.compile(r"[\s\x00-\x1f\x7f]")
_UNPAIRED = re.compile(r"[\ud800-\udfff]")


class _Region(NamedTuple):
    start: int
    end: int
    edits: list[StoredEdit]


def shown(text: str) -> str:
    """Keep every offset, without the characters that a browser or a database would change."""
    return _UNPAIRED.sub("\ufffd", _BLANK.sub(" ", text))


def as_task(
    essay: str, passage: Passage, before: str, after: str, uncertainty: float
) -> dict[str, Any]:
    text = shown(passage.text)
    result, reasons = [], []
    for number, region in enumerate(_regions(text, passage.edits), 1):
        old, new = text[region.start : region.end], _correction(text, region)
        span = {"start": region.start, "end": region.end}
        # The results that share an id are one region.
        shared = {"id": f"edit{number}", "to_name": TEXT}
        label = span | {"text": old, "labels": [REPLACE if new else DELETE]}
        score = min(edit.confidence for edit in region.edits)
        result.append(
            shared | {"from_name": EDIT, "type": "labels", "value": label, "score": score}
        )
        if new:
            value = span | {"text": [new]}
            result.append(shared | {"from_name": CORRECTION, "type": "textarea", "value": value})
        advice = " ".join(edit.advice for edit in region.edits)
        reasons.append(shown(f"{old} → {new or '∅'} ({score:.2f}) {advice}").strip())
    data = {
        TEXT: text,
        "before": shown(before),
        "after": shown(after),
        "reasons": "\n".join(reasons) or "No edits.",
        "essay": shown(essay),
        "offset": passage.start,
    }
    # Label Studio takes the lowest score for the most uncertain.
    prediction = {"model_version": "gecnet", "score": round(2**-uncertainty, 4), "result": result}
    return {"data": data, "predictions": [prediction]}


def _regions(text: str, edits: Sequence[StoredEdit]) -> Iterator[_Region]:
    """Edits that need the same word to hold on to become one region."""
    units = [match.span() for match in _WORD_OR_MARK.finditer(text)]
    regions: list[_Region] = []
    for edit in edits:
        start, end = _span(text, units, edit)
        members = [edit]
        while regions and start < regions[-1].end:
            earlier = regions.pop()
            start, end = min(start, earlier.start), max(end, earlier.end)
            members = earlier.edits + members
        regions.append(_Region(start, end, members))
    return (region for region in regions if region.start < region.end)


def _span(text: str, units: Sequence[tuple[int, int]], edit: StoredEdit) -> tuple[int, int]:
    """A region cannot be empty or end in a space, so such an edit takes in the word beside it."""
    old, new = text[edit.start : edit.end], edit.replacement or ""
    own = [unit for unit in units if unit[0] < edit.end and unit[1] > edit.start]
    left = [unit for unit in units if unit[1] <= edit.start][-1:]
    right = [unit for unit in units if unit[0] >= edit.end][:1]
    if own and not new:
        outside = text[edit.start - 1 : edit.start] + text[edit.end : edit.end + 1]
        if len(outside) == 2 and outside.isalnum():  # the deletion makes one word of two
            own = left + own + right
    else:
        if (old[:1].isspace() or new[:1].isspace()) and not (own and own[0][0] < edit.start):
            own = left + own
        if (old[-1:].isspace() or new[-1:].isspace()) and not (own and own[-1][1] > edit.end):
            own = own + right
    if not own:
        own = left if left and (left[0][1] == edit.start or not right) else right
    return (own[0][0], own[-1][1]) if own else (edit.start, edit.start)


def _correction(text: str, region: _Region) -> str:
    start = min(region.start, region.edits[0].start)
    end = max(region.end, region.edits[-1].end)
    edits = [e._replace(start=e.start - start, end=e.end - start) for e in region.edits]
    return shown(Passage(start, text[start:end], edits).corrected).strip()
