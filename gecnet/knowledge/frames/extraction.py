"""Case frames of a parsed sentence: Nagata's step 2, and rules (a) to (d) of step 3."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from gecnet.knowledge.frames.senses import element_at
from gecnet.text.closed_classes import HAVE, PREPOSITIONS
from gecnet.text.inflection import lemma
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit, in_case_of

OBJECT = "object"
INDIRECT = "indirect"

_PARSES_IN_A_BATCH = 1024


class Case(NamedTuple):
    tag: str  # a preposition, OBJECT or INDIRECT
    element: str
    obligatory: bool
    start: int = 0  # of the preposition, or of an object's phrase
    noun: int = 0

    @property
    def phrase_start(self) -> int:
        return self.start + (self.tag not in (OBJECT, INDIRECT))

    def edit_to(self, tag: str, parse: Parse) -> TokenEdit:
        new = () if tag == OBJECT else (tag,)
        if self.tag == OBJECT:
            return TokenEdit(self.start, self.start, new)
        cased = tuple(in_case_of(parse.words[self.start], word) for word in new)
        return TokenEdit(self.start, self.start + 1, cased)


class CaseFrame(NamedTuple):
    head: str
    word_class: str  # verb, passive, adjective or noun
    subject: str  # PERSON or THING; the native text is too small to tell subjects further apart
    particle: str
    cases: tuple[Case, ...]
    position: int = 0

    def element(self, tag: str) -> str | None:
        return next((case.element for case in self.cases if case.tag == tag), None)


@lru_cache(maxsize=_PARSES_IN_A_BATCH)  # the frames and then the scorers go through a whole batch
def case_frames(parse: Parse) -> tuple[CaseFrame, ...]:
    return tuple(_case_frames(parse))


@lru_cache(maxsize=1)  # each candidate of a sentence asks in turn
def cases_by_start(parse: Parse) -> dict[int, list[tuple[CaseFrame, Case]]]:
    found: dict[int, list[tuple[CaseFrame, Case]]] = {}
    for frame in case_frames(parse):
        for case in frame.cases:
            found.setdefault(case.start, []).append((frame, case))
    return found


def _case_frames(parse: Parse) -> Iterator[CaseFrame]:
    prepositions: dict[int, list[int]] = {}
    for index, word in enumerate(parse.lower):
        if word in PREPOSITIONS and parse.deps[index] in ("prep", "agent", "dative"):
            prepositions.setdefault(_governor(parse, index), []).append(index)
    for index, tag in enumerate(parse.tags):
        is_verb = tag.startswith("VB") and not parse.deps[index].startswith("aux")
        if is_verb or (index in prepositions and tag in ("JJ", "JJR", "NN", "NNS")):
            cases = (*_objects(parse, index), *_prepositional(parse, index, prepositions))
            if cases and is_verb:
                yield _verb_frame(parse, index, cases)
            elif cases:
                word_class = "noun" if tag.startswith("NN") else "adjective"
                yield CaseFrame(lemma(parse.words[index], tag), word_class, "", "", cases, index)


def case_at(parse: Parse, edit: TokenEdit) -> tuple[CaseFrame, Case, str] | None:
    """Return the case whose preposition a change replaces, adds or removes, and its new tag."""
    start, end, replacement = edit
    new = replacement[0].lower() if replacement else OBJECT
    if end - start > 1 or len(replacement) > 1 or not (new in PREPOSITIONS or new == OBJECT):
        return None
    for frame, case in cases_by_start(parse).get(start, ()):
        if case.tag not in (new, INDIRECT) and (case.tag == OBJECT) == (start == end):
            return frame, case, new
    return None


def _governor(parse: Parse, preposition: int) -> int:
    """The parser often hangs the "of" in "is afraid of" on the verb."""
    before = preposition - 1
    follows_adjective = before >= 0 and parse.deps[before] == "acomp"
    return before if follows_adjective else parse.heads[preposition]


def _objects(parse: Parse, head: int) -> Iterator[Case]:
    for child in parse.children(head):
        dep, tag = parse.deps[child], parse.tags[child]
        if child > head and (dep == "dobj" or (dep == "dative" and tag != "IN")):
            element = element_at(parse, child)
            yield Case(
                OBJECT if dep == "dobj" else INDIRECT, element, True, parse.left_edge(child), child
            )


def _prepositional(parse: Parse, head: int, prepositions: dict[int, list[int]]) -> Iterator[Case]:
    nearest = True
    for index in prepositions.get(head, ()):
        noun = parse.child(index, "pobj", "pcomp")
        if noun is None and parse.tags[index + 1 : index + 2] in (["RB"], ["EX"]):
            noun = index + 1
        if noun is not None and noun > index:
            element = element_at(parse, noun)
            yield Case(parse.lower[index], element, nearest and index > head, index, noun)
        nearest = nearest and index < head


def _verb_frame(parse: Parse, index: int, cases: tuple[Case, ...]) -> CaseFrame:
    subject, particle, perfect = "PERSON", "", False
    for child in parse.children(index):
        dep = parse.deps[child]
        if dep in ("nsubj", "nsubjpass"):
            element = element_at(parse, child)
            subject = "PERSON" if element in ("PERSON", "NAME") else "THING"
        particle = parse.lower[child] if dep == "prt" else particle
        perfect = perfect or (dep == "aux" and parse.lower[child] in HAVE)
    tag = parse.tags[index]
    passive = tag == "VBN" and (not perfect or parse.child(index, "auxpass") is not None)
    head = lemma(parse.words[index], tag)
    return CaseFrame(head, "passive" if passive else "verb", subject, particle, cases, index)
