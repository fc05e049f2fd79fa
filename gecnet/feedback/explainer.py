"""An edit's message, and a hint that does not give the answer."""

import re
from collections.abc import Callable, Mapping

from gecnet.candidate import Kind
from gecnet.feedback import nouns, surface, verbs
from gecnet.feedback.prepositions import explain_preposition, frame_variables
from gecnet.feedback.scene import Reason, Scene, readable
from gecnet.feedback.templates import Templates, default_wording, filled
from gecnet.frames.frame import Frame
from gecnet.usage.table import HashedTable

_EXPLAINERS: dict[Kind, Callable[[Scene], Reason]] = {
    Kind.DETERMINER: nouns.explain_determiner,
    Kind.NUMBER: nouns.explain_number,
    Kind.AGREEMENT: verbs.explain_agreement,
    Kind.TENSE: verbs.explain_tense,
    Kind.FORM: verbs.explain_form,
    Kind.SPELLING: surface.explain_spelling,
    Kind.CAPITAL: surface.explain_capital,
    Kind.PUNCTUATION: surface.explain_punctuation,
    Kind.WORD_FORM: surface.explain_word_form,
    Kind.ORDER: surface.explain_order,
    Kind.WORD: surface.explain_word,
}
_WORDS = re.compile(r"\w+")


class Explainer:
    def __init__(
        self, templates: Templates, frames: Mapping[str, Frame], counts: HashedTable
    ) -> None:
        self._templates = templates
        self._frames = frames
        self._counts = counts
        self._stock = set(default_wording().messages.values())

    def message(self, scene: Scene) -> str:
        variables = _wordings(scene)
        if template := self._frame_message(scene):
            return filled(template, variables | frame_variables(scene))
        key, named = self.reason(scene)
        return filled(self._templates.messages[key], variables | named)

    def reason(self, scene: Scene) -> Reason:
        messages, kind = self._templates.messages, scene.candidate.kind
        pair = f"word.pair.{scene.old}.{scene.new}".replace(" ", "-")
        if pair in messages and kind in (
            Kind.WORD,
            Kind.WORD_FORM,
            Kind.PREPOSITION,
            Kind.SPELLING,
            Kind.AGREEMENT,
            Kind.FORM,
        ):
            return Reason(pair)
        if kind is not Kind.PREPOSITION:
            return _EXPLAINERS[kind](scene)
        if scene.new == "to" and scene.tag(scene.start) == "TO":
            return verbs.explain_form(scene)
        return explain_preposition(scene, messages, self._counts)

    def hint(self, scene: Scene, replacement: str) -> str:
        """Take the first wording in which no word of the answer appears, even by chance."""
        candidate = scene.candidate
        frame = self._frames.get(candidate.frame or "")
        options = self._templates.hints(candidate.kind, candidate.operation)
        variables = {"old": _wordings(scene)["old"], "before": scene.text(scene.start - 1)}
        variables["after"] = scene.text(scene.end)
        if frame and frame.hint:
            options, variables = [frame.hint, *options], variables | frame_variables(scene)
        answer = set(_WORDS.findall(f"{scene.new} {replacement}".lower()))
        for template in options:
            hint = filled(template, variables)
            if '""' not in hint and answer.isdisjoint(_WORDS.findall(hint.lower())):
                return hint
        return "?"

    def _frame_message(self, scene: Scene) -> str | None:
        """A stock message is looked up afresh instead, so that a translation replaces it too."""
        frame = self._frames.get(scene.candidate.frame or "")
        if frame is None:
            return None
        own = frame.message if frame.message not in self._stock else None
        return self._templates.messages.get(f"frame.{frame.id}", own)


def _wordings(scene: Scene) -> dict[str, str]:
    return {"old": readable(scene.written), "new": scene.text(scene.start, scene.end)}
