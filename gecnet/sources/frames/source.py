"""Error case frames as a source of candidates and of evidence."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from gecnet import checkpoint
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.file import read_frames
from gecnet.knowledge.frames.frame import Frame
from gecnet.knowledge.frames.native import Attestation
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.frames.proposing import FrameProposer
from gecnet.sources.protocols import PARSE, Finding, ParseOf, Resources
from gecnet.sources.tables import load_counts


def checkpoint_frames(resources: Resources) -> list[Frame]:
    path = resources.path(checkpoint.FRAMES)
    is_optional = resources.checkpoint.manifest.baseline and not path.exists()
    return [] if is_optional else read_frames(path)


class FrameSource:
    requires = (PARSE,)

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

    def parse_for(self, sentence: SentenceCandidates) -> ParseOf:
        # What the user asks for must not depend on the tagger's guesses.
        if self._union or self._frames.is_asked_for(sentence.tokens):
            return ParseOf.WRITTEN
        types = (candidate.error_type for candidate in sentence.candidates.values())
        if ErrorType.PREPOSITION in types or self._frames.may_match_written(sentence.tokens):
            return ParseOf.LIKELY
        return ParseOf.NOTHING

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        for sentence in sentences:
            self._frames.propose(sentence)

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Finding]:
        for sentence in sentences:
            # Whoever switches a frame off does not want its correction from any other source.
            unwanted = self._frames.switched_off(sentence)
            for edit, candidate in sentence.candidates.items():
                features = {}
                if identifier := candidate.notes.get("frame"):
                    features["hit"] = 1.0
                    if frame := self._frames.by_id.get(identifier):
                        features[f"frame_record:{candidate.error_type}"] = _record(frame) / 2
                vetoes = ("switched-off",) if edit in unwanted else ()
                yield Finding(features, vetoes, exempt=self._union and bool(identifier))


def _record(frame: Frame) -> float:
    """Return the log-odds that the frame was right in the annotated text that it was tried on."""
    confirmed = frame.count if frame.fired else 0
    return math.log((confirmed + 1) / (max(frame.fired - confirmed, 0) + 1))
