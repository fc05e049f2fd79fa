"""Error case frames as a source of candidates and of evidence."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from gecnet import checkpoint
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.file import read_frames
from gecnet.knowledge.frames.frame import Frame
from gecnet.knowledge.frames.native import Attestation
from gecnet.sources.candidate import SentenceCandidates, add_parses
from gecnet.sources.features import each_candidate
from gecnet.sources.frames.proposing import FrameProposer
from gecnet.sources.likely_parse import add_projected_parses
from gecnet.sources.protocols import Features, Resources
from gecnet.sources.tables import load_counts


def checkpoint_frames(resources: Resources) -> list[Frame]:
    path = resources.path(checkpoint.FRAMES)
    is_optional = resources.checkpoint.manifest.baseline and not path.exists()
    return [] if is_optional else read_frames(path)


class FrameSource:
    def __init__(
        self,
        name: str,
        resources: Resources,
        own: Path | None = None,
        active: bool = False,
        union: bool = False,
    ) -> None:
        """The options are `gecnet.load`'s `frames`, `active_frames` and `union`."""
        shipped = resources.shared(checkpoint_frames)
        attestation = Attestation(resources.shared(load_counts)) if active else None
        own_frames = read_frames(own, shipped) if own else []
        self._frames = FrameProposer(shipped, own_frames, attestation, name=name)
        self._union = union

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        # What the user asks for must not depend on the tagger's guesses.
        add_parses(s for s in sentences if self._union or self._frames.is_asked_for(s.tokens))
        add_projected_parses([s for s in sentences if s.parse is None and self._needs_parse(s)])
        for sentence in sentences:
            self._frames.propose(sentence)

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features]:
        for _, candidate in each_candidate(sentences):
            features = {}
            if identifier := candidate.notes.get("frame"):
                candidate.exempt |= self._union
                features["hit"] = 1.0
                if frame := self._frames.by_id.get(identifier):
                    features[f"frame_record:{candidate.error_type}"] = _record(frame) / 2
            yield features

    def _needs_parse(self, sentence: SentenceCandidates) -> bool:
        return _is_doubted(sentence) or self._frames.may_match_written(sentence.tokens)


def _is_doubted(sentence: SentenceCandidates) -> bool:
    """Say whether a parse can change a decision. After "that", a form may be a subjunctive."""
    return any(
        "that" in sentence.tokens[max(0, edit.start - 8) : edit.start]
        if candidate.error_type is ErrorType.FORM
        else candidate.error_type in (ErrorType.PREPOSITION, ErrorType.AGREEMENT)
        for edit, candidate in sentence.candidates.items()
    )


def _record(frame: Frame) -> float:
    """Return the log-odds that the frame was right in the annotated text that it was tried on."""
    confirmed = frame.count if frame.fired else 0
    return math.log((confirmed + 1) / (max(frame.fired - confirmed, 0) + 1))
