"""A hint points at what decides an edit, and has no word of the answer."""

import re
from collections.abc import Iterable, Mapping

from gecnet.feedback.edit_context import EditContext, Reason, readable
from gecnet.feedback.templates import filled, variables_of
from gecnet.knowledge.error_types import ErrorType
from gecnet.text.closed_classes import CONTRACTIONS

_WORDS = re.compile(r"\w+")
# By the first part of a message's id. A source's type for an edit can be far from its reason.
_KINDS = {
    "agreement": ErrorType.AGREEMENT,
    "capital": ErrorType.CAPITAL,
    "determiner": ErrorType.DETERMINER,
    "form": ErrorType.FORM,
    "number": ErrorType.NUMBER,
    "order": ErrorType.ORDER,
    "preposition": ErrorType.PREPOSITION,
    "punctuation": ErrorType.PUNCTUATION,
    "spelling": ErrorType.SPELLING,
    "tense": ErrorType.TENSE,
    "word_form": ErrorType.WORD_FORM,
    **dict.fromkeys(("comparison", "negative", "pronoun", "word"), ErrorType.WORD),
}


def hint_id(given: Reason) -> str:
    """To ask which preposition a verb takes would mislead, where it takes none."""
    takes_none = given.key.startswith("preposition.head.") and ".none" in given.key
    return "preposition.none" if takes_none else given.key


def hint_kind(context: EditContext, given: Reason) -> tuple[ErrorType, str]:
    """Return the error type and the operation whose general hints fit."""
    kind = _KINDS.get(given.key.partition(".")[0], context.error_type)
    operation = context.without_capital().operation
    is_only_a_word = "+" in given.key or (kind is ErrorType.FORM and operation == "U")
    return ErrorType.WORD if is_only_a_word else kind, operation


def hint_variables(context: EditContext, given: Reason) -> dict[str, str]:
    """A neighbour that is only a mark is left empty, so that no hint quotes it."""
    core = context.without_capital()
    near = {"before": core.text(core.start - 1), "after": core.text(core.end)}
    near = {name: word if word[:1].isalnum() else "" for name, word in near.items()}
    return given.variables | near | {"old": _as_typed(core)}


def _as_typed(context: EditContext) -> str:
    """The tokenizer cuts "dont" and "can't" in two, and the writer knows neither half."""
    old = readable(context.written)
    if context.new in CONTRACTIONS and context.old == context.new.replace("'", ""):
        return context.text(context.start - 1) + old
    return f"{old}n't" if context.old in ("ca", "wo", "sha") else old


def first_without_the_answer(
    templates: Iterable[str], variables: Mapping[str, str], answer: str
) -> str:
    """Take the first wording in which no word of the answer appears, even by chance."""
    hidden = set(_WORDS.findall(answer.lower()))
    for template in templates:
        if all(map(variables.get, variables_of(template))):
            hint = filled(template, variables)
            if hidden.isdisjoint(_WORDS.findall(hint.lower())):
                return hint
    return "?"
