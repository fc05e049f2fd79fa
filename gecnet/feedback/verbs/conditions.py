"""Whether a clause tells of something that is only imagined."""

import re

from gecnet.feedback.edit_context import EditContext
from gecnet.text.closed_classes import (
    word_set,
)

_IMAGINING = word_set("would 'd could might")
_OPEN_THE_IMAGINED = re.compile(r"\b(?:as if|as though|if only|time|rather|suppose|imagine)$")


def imagining_phrase(context: EditContext, verb: int) -> str | None:
    """In "it is time we left" and "he talks as if he knew", nothing is past."""
    parse = context.parse
    subjects = (own for own in parse.children(verb) if parse.deps[own].startswith("nsubj"))
    start = parse.left_edge(next(subjects, verb))
    start -= context.word(start - 1) == "that"
    found = _OPEN_THE_IMAGINED.search(" ".join(parse.lower[max(0, start - 2) : start]))
    if not found or "VBD" in parse.tags[:start]:
        return None
    phrase, earlier = found.group(), parse.lower[max(0, start - 4) : start]
    if phrase.endswith("time"):
        is_due = "it" in earlier and context.word(start - 2) in ("is", "'s", "high", "about")
        return "it is time" if is_due else None
    if phrase in ("suppose", "imagine"):
        return None if _IMAGINING.isdisjoint(parse.lower[verb:]) else phrase
    if phrase == "rather":
        return "would rather" if context.word(start - 2) in _IMAGINING else None
    return phrase


def is_condition(context: EditContext, verb: int) -> bool:
    marks = map(context.word, context.parse.children(verb))
    return not {"if", "unless"}.isdisjoint(marks) and context.parse.deps[verb] != "ccomp"


def is_unreal(context: EditContext, verb: int) -> bool:
    """Say whether this is the verb of a condition whose result has "would" or the like."""
    parse = context.parse
    if not is_condition(context, verb):
        return False
    result = parse.heads[verb]
    words = map(context.word, parse.children(result)) if result != verb else parse.lower
    return not _IMAGINING.isdisjoint(words)


def past_condition(context: EditContext, head: int) -> str | None:
    parse = context.parse
    for clause in parse.children(head):
        words = [clause, *parse.children(clause)]
        if parse.deps[clause] == "advcl" and any(parse.lower[i] == "if" for i in words):
            past = (i for i in sorted(words) if parse.tags[i] == "VBD" or parse.lower[i] == "could")
            return next((parse.lower[index] for index in past), None)
    return None
