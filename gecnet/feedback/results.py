"""Turn corrected drafts into edits: offsets, evidence and feedback."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from gecnet.candidate import Kind
from gecnet.draft import Draft
from gecnet.ensemble.features import log_odds
from gecnet.feedback.error_types import errant_type
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.scene import Scene
from gecnet.feedback.side_by_side import SideBySide
from gecnet.frames.frame import Frame
from gecnet.manuscript import Section
from gecnet.result import Edit
from gecnet.text.mending import result_spans
from gecnet.text.parsing import Parse, parse_groups
from gecnet.text.splice import Splice
from gecnet.usage.examples import Example

_ON_THE_SURFACE = (Kind.SPELLING, Kind.CAPITAL, Kind.PUNCTUATION)


@dataclass
class ResultWriter:
    explainer: Explainer
    side_by_side: SideBySide
    frames: Mapping[str, Frame]

    def write(self, sections: Sequence[Section]) -> None:
        wanted = [list(filter(_needs_parse, section.drafts)) for section in sections]
        found = parse_groups([[draft.tokens for draft in group] for group in wanted])
        parses = dict(zip(chain(*wanted), found, strict=True))
        for section in sections:
            self._write(section, parses)

    def _write(self, section: Section, parses: Mapping[Draft, Parse]) -> None:
        text, feedback = section.text, section.options.feedback
        for draft in section.drafts:
            if not draft.changes:
                section.sentences.append((draft.sentence, []))
                continue
            changes, kept = draft.changes, []
            scenes = _scenes(draft, parses.get(draft))
            found = section.splicer.splices(draft.sentence.words, changes)
            for change, scene, splice in zip(changes, scenes, found, strict=True):
                if text[splice.start : splice.end] != splice.replacement:
                    kept.append(change)
                    section.edits.append(self._edit(text, splice, scene, feedback))
            section.sentences.append((draft.sentence, kept))

    def _edit(self, text: str, splice: Splice, scene: Scene, feedback: str) -> Edit:
        candidate = scene.candidate
        usage, examples = self._in_use(scene) if feedback == "explain" else (None, None)
        hinted = feedback != "correction"
        return Edit(
            start=splice.start,
            end=splice.end,
            original=text[splice.start : splice.end],
            replacement=splice.replacement,
            type=errant_type(scene),
            confidence=round(candidate.confidence, 4),
            message=self.explainer.message(scene) if feedback == "explain" else None,
            hint=self.explainer.hint(scene, splice.replacement) if hinted else None,
            evidence={
                "tagger": round(log_odds(candidate.tagger), 3),
                "lm_delta": round(candidate.lm_delta, 3),
                "frame": candidate.frame,
                "rule": candidate.rule,
                "contributions": {n: round(x, 3) for n, x in candidate.contributions.items()},
            },
            examples=examples,
            usage=usage,
        )

    def _in_use(self, scene: Scene) -> tuple[dict[str, Any] | None, list[dict[str, str]]]:
        usage, found = self.side_by_side.compare(scene)
        if (frame := self.frames.get(scene.candidate.frame or "")) and frame.examples:
            found = [Example(own, f"frame {frame.id}") for own in frame.examples[:2]]
        return usage, [example._asdict() for example in found]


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
