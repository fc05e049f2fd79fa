"""Turn corrected drafts into edits: offsets, evidence and feedback."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any, NamedTuple

from gecnet.candidate import Candidate, Kind
from gecnet.draft import Draft
from gecnet.ensemble.features import log_odds
from gecnet.feedback.error_types import errant_type
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.scene import Scene
from gecnet.feedback.side_by_side import SideBySide
from gecnet.frames.frame import Frame
from gecnet.manuscript import Section
from gecnet.result import Edit
from gecnet.text.changes import Change
from gecnet.text.mending import result_spans
from gecnet.text.parsing import Parse, parse_groups
from gecnet.text.splice import Splice
from gecnet.usage.examples import Example

_ON_THE_SURFACE = (Kind.SPELLING, Kind.CAPITAL, Kind.PUNCTUATION)


class _Placed(NamedTuple):
    section: Section
    splice: Splice
    scene: Scene

    @property
    def feedback(self) -> str:
        return self.section.options.feedback


@dataclass
class ResultWriter:
    explainer: Explainer
    side_by_side: SideBySide
    frames: Mapping[str, Frame]

    def write(self, sections: Sequence[Section]) -> None:
        wanted = [list(filter(_needs_parse, section.drafts)) for section in sections]
        parsed = parse_groups([[draft.tokens for draft in group] for group in wanted])
        parses = dict(zip(chain(*wanted), parsed, strict=True))
        made = [found for section in sections for found in _placed(section, parses)]
        # A part of the feedback at a time, so that its tables stay in the processor's cache.
        messages, hints = list(map(self._message, made)), list(map(self._hint, made))
        uses = list(map(self._in_use, made))
        for found, message, hint, (usage, examples) in zip(
            made, messages, hints, uses, strict=True
        ):
            (start, end, replacement), candidate = found.splice, found.scene.candidate
            edit = Edit(
                start=start,
                end=end,
                original=found.section.text[start:end],
                replacement=replacement,
                type=errant_type(found.scene),
                confidence=round(candidate.confidence, 4),
                message=message,
                hint=hint,
                evidence=_evidence(candidate),
                examples=examples,
                usage=usage,
            )
            found.section.edits.append(edit)

    def _message(self, found: _Placed) -> str | None:
        return self.explainer.message(found.scene) if found.feedback == "explain" else None

    def _hint(self, found: _Placed) -> str | None:
        if found.feedback == "correction":
            return None
        return self.explainer.hint(found.scene, found.splice.replacement)

    def _in_use(self, found: _Placed) -> tuple[dict[str, Any] | None, list[dict[str, str]] | None]:
        if found.feedback != "explain":
            return None, None
        usage, examples = self.side_by_side.compare(found.scene)
        if (frame := self.frames.get(found.scene.candidate.frame or "")) and frame.examples:
            examples = [Example(own, f"frame {frame.id}") for own in frame.examples[:2]]
        return usage, [example._asdict() for example in examples]


def _placed(section: Section, parses: Mapping[Draft, Parse]) -> Iterator[_Placed]:
    """Yield the changes that alter the text, and note them in the section's sentences."""
    for draft in section.drafts:
        kept: list[Change] = []
        section.sentences.append((draft.sentence, kept))
        if not draft.changes:
            continue
        scenes = _scenes(draft, parses.get(draft))
        splices = section.splicer.splices(draft.sentence.words, draft.changes)
        for change, scene, splice in zip(draft.changes, scenes, splices, strict=True):
            if section.text[splice.start : splice.end] != splice.replacement:
                kept.append(change)
                yield _Placed(section, splice, scene)


def _evidence(candidate: Candidate) -> dict[str, Any]:
    return {
        "tagger": round(log_odds(candidate.tagger), 3),
        "lm_delta": round(candidate.lm_delta, 3),
        "frame": candidate.frame,
        "rule": candidate.rule,
        "contributions": {name: round(x, 3) for name, x in candidate.contributions.items()},
    }


def _needs_parse(draft: Draft) -> bool:
    """A spelling, a capital or a mark is typed and explained from the words alone."""
    return any(
        candidate.kind not in _ON_THE_SURFACE or "'" in "".join(candidate.change.replacement)
        for candidate in draft.accepted
    )


def _scenes(draft: Draft, corrected: Parse | None) -> Iterator[Scene]:
    corrected = corrected or Parse.blank(draft.tokens)
    spans = result_spans([candidate.change for candidate in draft.accepted])
    for candidate, (start, end) in zip(draft.accepted, spans, strict=True):
        written = draft.original[candidate.change.start : candidate.change.end]
        yield Scene(candidate, corrected, start, end, written, draft.context)
