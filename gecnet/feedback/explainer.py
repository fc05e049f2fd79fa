"""An edit's message, and a hint that does not give the answer."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from gecnet.feedback import surface, verbs
from gecnet.feedback.constructions import explain_construction
from gecnet.feedback.determiners import explain_determiner
from gecnet.feedback.edit_context import EditContext, Reason, readable
from gecnet.feedback.number import explain_number
from gecnet.feedback.plain import can_give_a_reason, plain_reason, says_nothing
from gecnet.feedback.prepositions import explain_preposition, frame_variables
from gecnet.feedback.punctuation import explain_punctuation
from gecnet.feedback.spelling import explain_spelling
from gecnet.feedback.templates import Templates, default_wording, filled
from gecnet.feedback.words import explain_word
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.frame import Frame
from gecnet.text.closed_classes import ARTICLES

_EXPLAINERS: dict[ErrorType, Callable[[EditContext], Reason]] = {
    ErrorType.DETERMINER: explain_determiner,
    ErrorType.NUMBER: explain_number,
    ErrorType.AGREEMENT: verbs.explain_agreement,
    ErrorType.TENSE: verbs.explain_tense,
    ErrorType.FORM: verbs.explain_form,
    ErrorType.SPELLING: explain_spelling,
    ErrorType.CAPITAL: surface.explain_capital,
    ErrorType.PUNCTUATION: explain_punctuation,
    ErrorType.WORD_FORM: surface.explain_word_form,
    ErrorType.ORDER: surface.explain_order,
    ErrorType.WORD: explain_word,
}
_ABOUT_THE_NEW_WORD = (
    ErrorType.NUMBER,
    ErrorType.SPELLING,
    ErrorType.CAPITAL,
    ErrorType.WORD_FORM,
    ErrorType.ORDER,
)
_WORDS = re.compile(r"\w+")


class Message(NamedTuple):
    id: str  # the key under which a user's file rewords it; for two in one, both, joined by +
    text: str


class Explainer:
    def __init__(
        self, templates: Templates, frames: Mapping[str, Frame], counts: HashedTable
    ) -> None:
        self._templates = templates
        self._frames = frames
        self._counts = counts
        self._stock = set(default_wording().messages.values())
        self.switched_off = templates.switched_off(f"frame.{name}" for name in frames)

    def message(self, context: EditContext) -> Message:
        if not can_give_a_reason(context):
            return self._worded(plain_reason(context), context)
        if parts := _comma_and_word(context):
            ids, texts = zip(*map(self.message, parts), strict=True)
            return Message("+".join(ids), " ".join(texts))
        if template := self._frame_message(context):
            text = filled(template, _wordings(context) | frame_variables(context))
            return Message(f"frame.{context.evidence.frame}", text)
        found = self.reason(context)
        return self._worded(
            plain_reason(context) if says_nothing(context, found) else found, context
        )

    def reason(self, context: EditContext) -> Reason:
        messages, error_type = self._templates.messages, context.error_type
        if (by_rule := f"rule.{context.evidence.rule}") in messages:
            return Reason(by_rule, dict(context.evidence.quotes))
        if not context.parse.words:  # the whole sentence has gone
            return Reason("word.extra")
        if not context.new and error_type in _ABOUT_THE_NEW_WORD:
            error_type = ErrorType.WORD
        if found := explain_construction(context):
            return found
        pair = f"word.pair.{context.old}.{context.new}".replace(" ", "-")
        if pair in messages and error_type in (
            ErrorType.WORD,
            ErrorType.WORD_FORM,
            ErrorType.PREPOSITION,
            ErrorType.DETERMINER,
            ErrorType.SPELLING,
            ErrorType.AGREEMENT,
            ErrorType.FORM,
        ):
            return Reason(pair)
        if error_type is not ErrorType.PREPOSITION:
            return _EXPLAINERS[error_type](context)
        if context.new == "to" and context.tag(context.start) == "TO":
            return verbs.explain_form(context)
        return explain_preposition(context, messages, self._counts)

    def hint(self, context: EditContext, replacement: str) -> str:
        """Take the first wording in which no word of the answer appears, even by chance."""
        frame = self._frames.get(context.evidence.frame or "")
        options = self._templates.hints(context.error_type, context.operation)
        variables = {"old": _wordings(context)["old"], "before": context.text(context.start - 1)}
        variables["after"] = context.text(context.end)
        if frame and frame.hint:
            options, variables = [frame.hint, *options], variables | frame_variables(context)
        answer = set(_WORDS.findall(f"{context.new} {replacement}".lower()))
        for template in options:
            hint = filled(template, variables)
            if '""' not in hint and answer.isdisjoint(_WORDS.findall(hint.lower())):
                return hint
        return "?"

    def _worded(self, found: Reason, context: EditContext) -> Message:
        template = self._templates.messages[found.key]
        return Message(found.key, filled(template, _wordings(context) | found.variables))

    def _frame_message(self, context: EditContext) -> str | None:
        """A stock message is looked up afresh instead, so that a translation replaces it too."""
        frame = self._frames.get(context.evidence.frame or "")
        if frame is None:
            return None
        own = frame.message if frame.message not in self._stock else None
        return self._templates.messages.get(f"frame.{frame.id}", own)


def _comma_and_word(context: EditContext) -> list[EditContext]:
    """Split an insertion such as ", the", of which each part has its own reason."""
    start, end = context.start, context.end
    if context.old or end - start != 2 or context.word(start) != ",":
        return []
    word_type = ErrorType.DETERMINER if context.word(start + 1) in ARTICLES else ErrorType.WORD
    return [
        replace(context, error_type=ErrorType.PUNCTUATION, end=start + 1),
        replace(context, error_type=word_type, start=start + 1),
    ]


def _wordings(context: EditContext) -> dict[str, str]:
    return {"old": readable(context.written), "new": context.text(context.start, context.end)}
