"""Words that learners take for each other, where the sentence shows the usual confusion."""

from collections.abc import Callable, Mapping

from gecnet.feedback.constructions import NEGATIONS
from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.idioms import idiom_around
from gecnet.knowledge.error_types import ErrorType
from gecnet.text.closed_classes import POSSESSIVES, PREPOSITIONS, word_set
from gecnet.text.sound_alikes import MEANT

_AMOUNTS = word_set("amount number proportion percentage quantity share sum scale extent")


def _is_before_a_noun(context: EditContext) -> bool:
    return context.tag(context.end).startswith(("NN", "JJ", "VBG"))


def _is_after_a_noun(context: EditContext) -> bool:
    return context.tag(context.start - 1).startswith(("NN", "DT", "CD", ","))


def _is_negative(context: EditContext) -> bool:
    return not (NEGATIONS | {"no"}).isdisjoint(context.parse.lower[: context.start])


def _is(*tags: str) -> Callable[[EditContext], bool]:
    return lambda context: context.tag(context.start).startswith(tags)


def _has_an_object(context: EditContext) -> bool:
    return context.parse.child(context.start, "dobj") is not None


# What a pair's message takes for granted. The other messages hold wherever their pair is found.
_HOLDS_IF: dict[tuple[str, str], Callable[[EditContext], bool]] = {
    ("that", "which"): lambda c: c.word(c.start - 1) in PREPOSITIONS | {","},
    ("what", "that"): _is_after_a_noun,
    ("what", "which"): _is_after_a_noun,
    ("what", "who"): _is_after_a_noun,
    ("for", "because"): lambda c: c.word(c.end) != "of",
    ("compare", "compared"): lambda c: c.word(c.end) in ("to", "with"),
    ("not", "no"): _is_before_a_noun,
    ("you", "your"): _is_before_a_noun,
    ("they", "their"): _is_before_a_noun,
    ("others", "other"): _is_before_a_noun,
    ("good", "well"): _is("RB"),
    ("job", "work"): _is("NN"),
    ("big", "large"): lambda c: c.lemma(c.end) in _AMOUNTS,
    ("something", "anything"): lambda c: _is_negative(c) or c.parse.words[-1] == "?",
    ("everything", "anything"): _is_negative,
    ("nor", "or"): _is_negative,
    ("do", "make"): _has_an_object,
    ("make", "do"): _has_an_object,
    ("there", "it"): lambda c: c.tag(c.end + 1).startswith(("JJ", "RB")),
    ("one", "a"): _is_before_a_noun,
    ("as", "like"): lambda c: c.tag(c.end).startswith(("NN", "JJ", "DT", "PRP")),
    ("from", "since"): lambda c: not {"has", "have", "had", "'ve"}.isdisjoint(c.parse.lower),
}


def explain_confusion(context: EditContext, messages: Mapping[str, str]) -> Reason | None:
    old, new = context.old, context.new
    pair = f"word.pair.{old}.{new}".replace(" ", "-")
    is_listed = pair in messages and context.error_type not in (ErrorType.TENSE, ErrorType.NUMBER)
    if is_listed and ((old, new) not in _HOLDS_IF or _HOLDS_IF[old, new](context)):
        is_own_reason = MEANT.get(old) == new or new in POSSESSIVES
        phrase = None if is_own_reason else idiom_around(context)
        return reason("word.fixed", phrase=phrase) if phrase else Reason(pair)
    if MEANT.get(old) == new or MEANT.get(new) == old:
        meant, typed = messages.get(f"meaning.{new}"), messages.get(f"meaning.{old}")
        if meant and typed:  # two forms of one verb, such as "lead" and "led", have none
            return reason("word.sound_alike", meant=meant, typed=typed)
    return None
