"""Edits as an editor can show them: never empty, never overlapping, never removing markup."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from gecnet.result import Edit
from gecnet.server.markup import MarkedUpText

_REACH = 60  # characters in which to look for a neighbouring word
_NEXT_WORD = re.compile(r"\s*(?:\w[\w'’-]*|\S)")
_PREVIOUS_WORD = re.compile(r"(?:\w[\w'’-]*|\S)\s*\Z")


@dataclass
class Underline:
    start: int  # in the plain text
    end: int
    replacement: str | None  # None where no replacement would keep the markup
    edits: list[Edit]


def underlines(text: MarkedUpText, edits: Sequence[Edit]) -> list[Underline]:
    placed: list[Underline] = []
    for number, edit in enumerate(edits):
        if _touches_stand_in(text, edit):
            continue
        free = range(
            placed[-1].end if placed else 0,
            next((e.start for e in edits[number + 1 : number + 2]), len(text.plain)) + 1,
        )
        line = _insertion(text, edit, free) if edit.start == edit.end else _change(text, edit)
        if line is None:
            continue
        while placed and line.start < placed[-1].end:
            line = _merged(text, placed.pop(), line)
        placed.append(line)
    return placed


def _touches_stand_in(text: MarkedUpText, edit: Edit) -> bool:
    """Words from `interpretAs` are not the writer's."""
    return any(
        not (text.is_prose(i) or text.plain[i].isspace()) for i in range(edit.start, edit.end)
    )


def _change(text: MarkedUpText, edit: Edit) -> Underline | None:
    start, end, replacement = edit.start, edit.end, edit.replacement or ""
    if not text.is_unbroken(start, end):
        # A deletion takes a space along, and that space may lie beyond the markup.
        start += len(edit.original) - len(edit.original.lstrip())
        end -= len(edit.original) - len(edit.original.rstrip())
        if start >= end:
            return None
        if not text.is_unbroken(start, end) or replacement:
            return Underline(start, end, None, [edit])
    return Underline(start, end, replacement, [edit])


def _insertion(text: MarkedUpText, edit: Edit, free: range) -> Underline | None:
    options = [line for line in _anchored(text, edit) if text.is_unbroken(line.start, line.end)]
    clear = (line for line in options if line.start in free and line.end in free)
    return next(clear, options[0] if options else None)


def _anchored(text: MarkedUpText, edit: Edit) -> Iterator[Underline]:
    """Yield the insertion joined to each neighbour, first the one that it belongs with."""
    at, words = edit.start, edit.replacement or ""
    following = _NEXT_WORD.match(text.plain, at, at + _REACH)
    previous = _PREVIOUS_WORD.search(text.plain, max(0, at - _REACH), at)
    for match in (following, previous) if words.endswith(" ") else (previous, following):
        if match:
            joined = words + match.group() if match is following else match.group() + words
            yield Underline(match.start(), match.end(), joined, [edit])


def _merged(text: MarkedUpText, first: Underline, second: Underline) -> Underline:
    start, end = min(first.start, second.start), max(first.end, second.end)
    edits = first.edits + second.edits
    if not (text.is_unbroken(start, end) and all(start <= e.start <= e.end <= end for e in edits)):
        return Underline(start, end, None, edits)
    pieces, position = [], start
    for edit in edits:
        pieces += [text.plain[position : edit.start], edit.replacement or ""]
        position = edit.end
    return Underline(start, end, "".join(pieces) + text.plain[position:end], edits)
