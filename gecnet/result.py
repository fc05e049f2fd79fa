"""What a correction returns."""

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

from gecnet.text.changes import Change
from gecnet.text.segment import Sentence


@dataclass(frozen=True)
class Edit:
    """Put `replacement` in place of `text[start:end]`, which is `original`."""

    start: int
    end: int
    original: str
    replacement: str | None  # None with feedback="hint"
    type: str  # an ERRANT label, such as R:PREP
    confidence: float
    message: str | None
    hint: str | None
    evidence: dict[str, Any]
    examples: list[dict[str, str]] | None = None
    usage: dict[str, Any] | None = None


@dataclass(frozen=True)
class Result:
    text: str
    corrected: str | None  # None with feedback="hint"
    edits: list[Edit]
    # Each sentence with its changes in words, one for each edit, for the report writers.
    _sentences: Sequence[tuple[Sentence, Sequence[Change]]] = field(
        default=(), repr=False, compare=False
    )

    def to_dict(self) -> dict[str, Any]:
        return deepcopy(self._record())

    def _record(self) -> dict[str, Any]:
        """Return `to_dict` without the cost of copying, for writers that only read it."""
        edits = list(map(vars, self.edits))
        return {"text": self.text, "corrected": self.corrected, "edits": edits}
