"""Propose the correction of each frame that a parsed sentence matches."""

from collections.abc import Sequence

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.extraction import case_frames
from gecnet.knowledge.frames.frame import Frame, preposition_field
from gecnet.knowledge.frames.matching import FrameMatcher
from gecnet.knowledge.frames.native import Attestation
from gecnet.sources.candidate import SentenceCandidates
from gecnet.text.token_edits import TokenEdit


class FrameProposer:
    def __init__(
        self,
        shipped: Sequence[Frame],
        own: Sequence[Frame] = (),
        active: Attestation | None = None,
        *,
        name: str = "frame",
    ) -> None:
        """`own` frames always fire. With `active`, the text at hand generates frames too."""
        self.by_id = {frame.id: frame for frame in (*shipped, *own)}
        vouched = {frame.id for frame in own}
        self._certain = FrameMatcher(self.by_id[identifier] for identifier in sorted(vouched))
        self._mined = FrameMatcher(f for f in self.by_id.values() if f.id not in vouched)
        self._written = FrameMatcher(f for f in self.by_id.values() if f.route == "written")
        switched_off = (f.model_copy(update={"enabled": True}) for f in own if not f.enabled)
        self._switched_off = FrameMatcher(switched_off)
        self._active = active
        self._name = name

    def is_asked_for(self, tokens: Sequence[str]) -> bool:
        """Say whether an active frame, or one of the user's own, could match."""
        return bool(self._active) or self._certain.may_match(tokens)

    def may_match_written(self, tokens: Sequence[str]) -> bool:
        """A mined frame is not accepted where the tagger has no doubt, so it asks for no parse."""
        return self._written.is_likely_to_match(tokens)

    def propose(self, sentence: SentenceCandidates) -> None:
        parse = sentence.parse
        if parse is None:
            return
        for matcher in (self._mined, self._certain):
            for frame, edit, _ in matcher.matches(parse):
                candidate = sentence.propose(edit, ErrorType.PREPOSITION, self._name)
                candidate.notes["frame"], candidate.certain = frame.id, matcher is self._certain
        # A place proposes one correction, but a rival frame still supports the tagger's own.
        for frame, edit, _ in self._mined.all_matches(parse) if sentence.candidates else ():
            if edit in sentence.candidates:
                sentence.candidates[edit].notes.setdefault("frame", frame.id)
        if self._active:
            self._generate(sentence, self._active)

    def switched_off(self, sentence: SentenceCandidates) -> set[TokenEdit]:
        """Return the corrections of the frames that the user has switched off."""
        matches = self._switched_off.all_matches(sentence.parse) if sentence.parse else ()
        return {match.edit for match in matches}

    def _generate(self, sentence: SentenceCandidates, attestation: Attestation) -> None:
        assert sentence.parse
        framed = {edit.start for edit, c in sentence.candidates.items() if "frame" in c.notes}
        for found in case_frames(sentence.parse):
            for case in found.cases:
                if case.start not in framed and (right := attestation.correction(found, case)):
                    edit = case.edit_to(right, sentence.parse)
                    candidate = sentence.propose(edit, ErrorType.PREPOSITION, self._name)
                    tags = "-".join(map(preposition_field, (case.tag, right)))
                    candidate.notes["frame"] = f"active.{found.head}.{tags}"
