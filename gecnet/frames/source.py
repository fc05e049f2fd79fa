"""Frames as a source of candidates and evidence."""

import math
from collections.abc import Sequence

from gecnet.candidate import Kind, Reading
from gecnet.frames.extraction import case_frames
from gecnet.frames.frame import Frame, preposition_field
from gecnet.frames.matching import FrameMatcher
from gecnet.frames.native import Attestation


class FrameSource:
    def __init__(
        self,
        shipped: Sequence[Frame],
        own: Sequence[Frame] = (),
        active: Attestation | None = None,
    ) -> None:
        """`own` frames always fire. With `active`, the text at hand generates frames too."""
        self.by_id = {frame.id: frame for frame in (*shipped, *own)}
        vouched = {frame.id for frame in own}
        self._certain = FrameMatcher(self.by_id[name] for name in sorted(vouched))
        self._mined = FrameMatcher(f for f in self.by_id.values() if f.id not in vouched)
        self._written = FrameMatcher(f for f in self.by_id.values() if f.route == "written")
        switched_off = (f.model_copy(update={"enabled": True}) for f in own if not f.enabled)
        self._switched_off = FrameMatcher(switched_off)
        self._active = active

    def needs_parse(self, tokens: Sequence[str], *, every_frame: bool = False) -> bool:
        """A mined frame is not accepted where the tagger has no doubt, so it asks for no parse."""
        if every_frame or self._active:
            return True
        return self._certain.may_match(tokens) or self._written.may_match(tokens)

    def propose(self, reading: Reading) -> None:
        parse = reading.parse
        if parse is None:
            return
        for matcher in (self._mined, self._certain):
            for frame, change, _ in matcher.matches(parse):
                candidate = reading.propose(change, Kind.PREPOSITION)
                candidate.frame, candidate.certain = frame.id, matcher is self._certain
                confirmed = frame.count if frame.fired else 0
                odds = (confirmed + 1) / (max(frame.fired - confirmed, 0) + 1)
                candidate.signals["frame_record"] = math.log(odds)
        if self._active:
            self._generate(reading, self._active)
        # Whoever switches a frame off does not want its correction from the tagger either.
        for match in self._switched_off.all_matches(parse):
            unwanted = reading.candidates.get(match.change)
            if unwanted and not unwanted.certain:
                del reading.candidates[match.change]

    @staticmethod
    def _generate(reading: Reading, attestation: Attestation) -> None:
        assert reading.parse
        framed = {c.change.start for c in reading.candidates.values() if c.frame}
        for found in case_frames(reading.parse):
            for case in found.cases:
                if case.start not in framed and (right := attestation.correction(found, case)):
                    candidate = reading.propose(
                        case.change_to(right, reading.parse), Kind.PREPOSITION
                    )
                    tags = "-".join(map(preposition_field, (case.tag, right)))
                    candidate.frame = f"active.{found.head}.{tags}"
