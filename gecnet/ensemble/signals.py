"""Evidence from the parse and from native counts. Each signal is positive where it supports."""

import math

from gecnet.candidate import Candidate, Kind, Reading
from gecnet.frames.extraction import case_at
from gecnet.text import inflection, syntax
from gecnet.text.parsing import Parse
from gecnet.usage import keys
from gecnet.usage.table import HashedTable


def needs_parse(candidate: Candidate, reading: Reading) -> bool:
    """Say whether a parse can change the decision. After "that", a form may be a subjunctive."""
    start = candidate.change.start
    if candidate.kind is Kind.FORM:
        return "that" in reading.tokens[max(0, start - 8) : start]
    return candidate.kind in (Kind.PREPOSITION, Kind.AGREEMENT)


def add_signals(candidate: Candidate, reading: Reading, counts: HashedTable) -> None:
    parse, kind = reading.parse, candidate.kind
    if parse and kind is Kind.AGREEMENT:
        candidate.signals["subject"] = _subject_support(candidate, parse)
    elif parse and kind is Kind.PREPOSITION:
        for name, (old, new) in _preposition_rivals(candidate, parse).items():
            candidate.signals[name] = math.log10((counts[new] + 1) / (counts[old] + 1))


def _preposition_rivals(candidate: Candidate, parse: Parse) -> dict[str, tuple[str, str]]:
    found = case_at(parse, candidate.change)
    if found is None:
        return {}
    frame, case, new = found
    old, element = case.tag, case.element
    return {
        "head": (keys.head_with(frame, old), keys.head_with(frame, new)),
        "element": (keys.element_with(old, element), keys.element_with(new, element)),
        "head_and_element": (
            keys.head_and_element_with(frame, old, element),
            keys.head_and_element_with(frame, new, element),
        ),
    }


def _subject_support(candidate: Candidate, parse: Parse) -> float:
    start, _, replacement = candidate.change
    subject = syntax.subject_of(parse, start) if replacement else None
    number = None if subject is None else syntax.number_of(parse, subject)
    if number is None:
        return 0.0
    verb = replacement[-1].lower()
    third = "VBZ" in inflection.verb_forms(verb)
    return 1.0 if syntax.agrees(verb, number, third_person_form=third) else -1.0
