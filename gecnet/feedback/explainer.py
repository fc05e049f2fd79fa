"""An edit's message, and a hint that does not give the answer."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from gecnet.feedback import surface
from gecnet.feedback.confusions import explain_confusion
from gecnet.feedback.constructions import explain_construction
from gecnet.feedback.determiners import explain_determiner
from gecnet.feedback.edit_context import EditContext, Reason, readable
from gecnet.feedback.hints import first_without_the_answer, hint_id, hint_kind, hint_variables
from gecnet.feedback.number import explain_number
from gecnet.feedback.plain import can_give_a_reason, may_claim, plain_reason
from gecnet.feedback.prepositions import explain_preposition, frame_variables
from gecnet.feedback.punctuation import explain_punctuation
from gecnet.feedback.spelling import explain_spelling
from gecnet.feedback.templates import Templates, default_wording, filled
from gecnet.feedback.verbs.agreement import explain_agreement
from gecnet.feedback.verbs.forms import explain_form
from gecnet.feedback.verbs.tense import explain_tense
from gecnet.feedback.words import explain_word
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.frame import Frame
from gecnet.text.closed_classes import ARTICLES

_EXPLAINERS: dict[ErrorType, Callable[[EditContext], Reason]] = {
    ErrorType.DETERMINER: explain_determiner,
    ErrorType.NUMBER: explain_number,
    ErrorType.AGREEMENT: explain_agreement,
    ErrorType.TENSE: explain_tense,
    ErrorType.FORM: explain_form,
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
    ErrorType.PUNCTUATION,
    ErrorType.WORD_FORM,
    ErrorType.ORDER,
)
_LETTER_OR_DIGIT = re.compile(r"\w")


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

    def message(self, context: EditContext, given: Reason | None = None) -> Message:
        """`given` saves finding the edit's `given_reason` again."""
        given = given or self.given_reason(context)
        if given.key.startswith("plain.") and "+" not in given.key:
            return self._worded(given, context)
        context = context.without_capital()
        if parts := _comma_and_word(context):
            ids, texts = zip(*map(self.message, parts), strict=True)
            return Message("+".join(ids), " ".join(texts))
        if template := self._frame_message(context):
            text = filled(template, _wordings(context) | frame_variables(context))
            return Message(f"frame.{context.evidence.frame}", text)
        return self._worded(given, context)

    def given_reason(self, context: EditContext) -> Reason:
        """Return as much of the reason as may be claimed. All the feedback follows it."""
        core = context.without_capital()
        if not can_give_a_reason(core):
            return plain_reason(context)
        if parts := _comma_and_word(core):
            return Reason("+".join(self.given_reason(part).key for part in parts))
        found = self.reason(core)
        return (
            found if may_claim(core, found) or self._frame_message(core) else plain_reason(context)
        )

    def reason(self, context: EditContext) -> Reason:
        context = context.without_capital()
        messages, error_type = self._templates.messages, context.error_type
        if (by_rule := f"rule.{context.evidence.rule}") in messages:
            return Reason(by_rule, dict(context.evidence.quotes))
        if not context.parse.words:  # the whole sentence has gone
            return Reason("word.extra")
        if error_type is ErrorType.CAPITAL and context.old == context.new:
            return surface.explain_capital(context)
        if not _LETTER_OR_DIGIT.search(context.old + context.new):
            return explain_punctuation(context)
        if not context.new and error_type in _ABOUT_THE_NEW_WORD:
            error_type = ErrorType.WORD
        if found := explain_construction(context) or explain_confusion(context, messages):
            return found
        if error_type is not ErrorType.PREPOSITION:
            return _EXPLAINERS[error_type](context)
        if context.new == "to" and context.tag(context.start) == "TO":
            return explain_form(context)
        return explain_preposition(context, messages, self._counts)

    def hint(self, context: EditContext, replacement: str, given: Reason | None = None) -> str:
        given = given or self.given_reason(context)
        options = self._templates.hints(hint_id(given), *hint_kind(context, given))
        variables = hint_variables(context, given)
        frame = self._frames.get(context.evidence.frame or "")
        if frame and frame.hint:
            options, variables = [frame.hint, *options], variables | frame_variables(context)
        return first_without_the_answer(options, variables, f"{context.new} {replacement}")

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
