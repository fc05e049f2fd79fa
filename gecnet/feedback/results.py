"""Turn corrected drafts into a result: offsets, feedback, and the corrected text."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from gecnet.draft import Draft
from gecnet.ensemble.features import log_odds
from gecnet.feedback.error_types import errant_type
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.scene import Scene
from gecnet.feedback.side_by_side import SideBySide
from gecnet.frames.frame import Frame
from gecnet.options import Options
from gecnet.result import Edit, Result
from gecnet.text.mending import result_spans
from gecnet.text.parsing import Parse, parse
from gecnet.text.splice import Splice, Splicer, spliced


@dataclass
class ResultWriter:
    explainer: Explainer
    side_by_side: SideBySide
    frames: Mapping[str, Frame]

    def result(self, text: str, drafts: Sequence[Draft], options: Options) -> Result:
        splicer = Splicer(text, tokenized=options.tokenized)
        parses = parse(draft.tokens for draft in drafts if draft.accepted)
        sentences, splices, edits = [], [], []
        for draft in drafts:
            changes, kept = draft.changes(), []
            scenes = _scenes(draft, next(parses)) if changes else ()
            found = splicer.splices(draft.sentence.words, changes)
            for change, scene, splice in zip(changes, scenes, found, strict=True):
                if text[splice.start : splice.end] != splice.replacement:
                    kept.append(change)
                    splices.append(splice)
                    edits.append(self._edit(text, splice, scene, options.feedback))
            sentences.append((draft.sentence, kept))
        if options.feedback == "hint":
            places = [(s, [change._replace(replacement=()) for change in c]) for s, c in sentences]
            return Result(text, None, [_without_answer(edit) for edit in edits], places)
        return Result(text, spliced(text, splices), edits, sentences)

    def _edit(self, text: str, splice: Splice, scene: Scene, feedback: str) -> Edit:
        candidate = scene.candidate
        edit = Edit(
            start=splice.start,
            end=splice.end,
            original=text[splice.start : splice.end],
            replacement=splice.replacement,
            type=errant_type(scene),
            confidence=round(candidate.confidence, 4),
            message=None,
            hint=None
            if feedback == "correction"
            else self.explainer.hint(scene, splice.replacement),
            evidence={
                "tagger": round(log_odds(candidate.tagger), 3),
                "lm_delta": round(candidate.lm_delta, 3),
                "frame": candidate.frame,
                "rule": candidate.rule,
            },
        )
        if feedback != "explain":
            return edit
        usage, found = self.side_by_side.compare(scene)
        examples = [example._asdict() for example in found]
        if (frame := self.frames.get(candidate.frame or "")) and frame.examples:
            examples = [{"text": own, "source": f"frame {frame.id}"} for own in frame.examples[:2]]
        return replace(edit, message=self.explainer.message(scene), examples=examples, usage=usage)


def _scenes(draft: Draft, corrected: Parse) -> Iterator[Scene]:
    spans = result_spans([candidate.change for candidate in draft.accepted])
    for candidate, (start, end) in zip(draft.accepted, spans, strict=True):
        written = draft.original[candidate.change.start : candidate.change.end]
        yield Scene(candidate, corrected, start, end, written, draft.context)


def _without_answer(edit: Edit) -> Edit:
    return replace(edit, replacement=None, evidence=edit.evidence | {"frame": None, "rule": None})
