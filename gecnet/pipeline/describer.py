"""Give placed edits their type, evidence and feedback."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from gecnet.feedback.edit_context import EditContext, Reason
from gecnet.feedback.errant_types import errant_type
from gecnet.feedback.explainer import Explainer, Message
from gecnet.feedback.side_by_side import SideBySide
from gecnet.knowledge.counts.examples import Example
from gecnet.knowledge.frames.frame import Frame
from gecnet.result import Edit
from gecnet.sources.candidate import Candidate
from gecnet.sources.features import log_odds
from gecnet.text.char_edits import CharEdit


class Placed(NamedTuple):
    source: str  # the essay
    char_edit: CharEdit
    candidate: Candidate
    context: EditContext
    feedback: str


class _InUse(NamedTuple):
    usage: dict[str, Any] | None
    examples: list[dict[str, str]] | None


@dataclass
class Describer:
    explainer: Explainer
    side_by_side: SideBySide
    frames: Mapping[str, Frame]

    def described(self, placed: Sequence[Placed]) -> list[Edit]:
        # A part of the feedback at a time, so that its tables stay in the processor's cache.
        reasons = list(map(self._reason, placed))
        messages = list(map(self._message, placed, reasons))
        hints = list(map(self._hint, placed, reasons))
        uses = list(map(self._in_use, placed, reasons))
        return list(map(_edit, placed, messages, hints, uses))

    def _reason(self, found: Placed) -> Reason | None:
        is_wanted = found.feedback != "correction"
        return self.explainer.given_reason(found.context) if is_wanted else None

    def _message(self, found: Placed, given: Reason | None) -> Message | None:
        return self.explainer.message(found.context, given) if found.feedback == "explain" else None

    def _hint(self, found: Placed, given: Reason | None) -> str | None:
        return given and self.explainer.hint(found.context, found.char_edit.replacement, given)

    def _in_use(self, found: Placed, given: Reason | None) -> _InUse:
        if found.feedback != "explain" or given is None:
            return _InUse(None, None)
        usage, examples = self.side_by_side.compare(found.context, given)
        frame = self.frames.get(found.context.evidence.frame or "")
        if frame and frame.examples:
            examples = [Example(own, f"frame {frame.id}") for own in frame.examples[:2]]
        return _InUse(usage, [example._asdict() for example in examples])


def _edit(found: Placed, message: Message | None, hint: str | None, in_use: _InUse) -> Edit:
    (start, end, replacement), candidate = found.char_edit, found.candidate
    return Edit(
        start=start,
        end=end,
        original=found.source[start:end],
        replacement=replacement,
        type=candidate.given_as or errant_type(found.context),
        confidence=round(candidate.confidence, 4),
        message=message.text if message else None,
        hint=hint,
        evidence=_evidence(candidate),
        examples=in_use.examples,
        usage=in_use.usage,
        message_id=message.id if message else None,
    )


def _evidence(candidate: Candidate) -> dict[str, Any]:
    """The first four keys are in every model's records. `contributions` follows its scorers."""
    return {
        "tagger": round(log_odds(candidate.sources.get("tagger", 0.0)), 3),
        "lm_delta": round(candidate.notes.get("lm_delta", 0.0), 3),
        "frame": candidate.notes.get("frame"),
        "rule": candidate.notes.get("rule"),
        "contributions": {name: round(x, 3) for name, x in candidate.contributions.items()},
    }
