"""The things that are counted in native text. Counting and looking up share these names."""

from collections.abc import Iterator, Sequence

from gecnet.frames.extraction import CaseFrame
from gecnet.text.closed_classes import ARTICLES, PREPOSITIONS
from gecnet.text.inflection import lemma
from gecnet.text.parsing import Parse

_INSERTABLE = ARTICLES | PREPOSITIONS


def phrase(words: Sequence[str]) -> str:
    return " ".join(words).lower()


def phrases(lower: Sequence[str]) -> Iterator[str]:
    """Yield each pair of words, and each three with an article or a preposition in the middle."""
    for index in range(1, len(lower)):
        first, second = lower[index - 1], lower[index]
        if first[-1].isalpha() and second[-1].isalpha():
            yield f"{first} {second}"
            if second in _INSERTABLE and index + 1 < len(lower) and lower[index + 1].isalpha():
                yield f"{first} {second} {lower[index + 1]}"


def head_with(frame: CaseFrame, tag: str) -> str:
    return f"head|{frame.head}|{frame.word_class}|{frame.particle}|{tag}"


def element_with(tag: str, element: str) -> str:
    return f"element|{tag}|{element}"


def head_and_element_with(frame: CaseFrame, tag: str, element: str) -> str:
    return f"{head_with(frame, tag)}|{element}"


def complement_of(governor: str, form: str) -> str:
    return f"complement|{governor}|{form}"


def grammar_keys(parse: Parse, frames: Sequence[CaseFrame]) -> Iterator[str]:
    for frame in frames:
        for case in frame.cases:
            yield head_with(frame, case.tag)
            yield element_with(case.tag, case.element)
            yield head_and_element_with(frame, case.tag, case.element)
    for index, (tag, dep) in enumerate(zip(parse.tags, parse.deps, strict=True)):
        if dep == "xcomp" and tag in ("VB", "VBG"):
            governor = parse.heads[index]
            yield complement_of(lemma(parse.words[governor], parse.tags[governor]), tag)
