"""The keys under which case frames are counted in native text. They are part of a checkpoint."""

from collections.abc import Iterator, Sequence

from gecnet.knowledge.frames.extraction import CaseFrame


def head_with(frame: CaseFrame, tag: str) -> str:
    return f"head|{frame.head}|{frame.word_class}|{frame.particle}|{tag}"


def element_with(tag: str, element: str) -> str:
    return f"element|{tag}|{element}"


def head_and_element_with(frame: CaseFrame, tag: str, element: str) -> str:
    return f"{head_with(frame, tag)}|{element}"


def grammar_keys(frames: Sequence[CaseFrame]) -> Iterator[str]:
    for frame in frames:
        for case in frame.cases:
            yield head_with(frame, case.tag)
            yield element_with(case.tag, case.element)
            yield head_and_element_with(frame, case.tag, case.element)
