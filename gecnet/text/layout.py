"""Marks of layout inside prose: the `>` of a quoted e-mail, and Markdown's emphasis.

An essay is corrected without them, and its edits are then moved back among them.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate

from gecnet.text.protected import protected_spans

_QUOTED_LINE = re.compile(r"(?:^|(?<=\r))[ \t]{0,3}>(?:[ ]?>){0,9}(?: |(?=[A-Za-z\r\n]))", re.M)
_EMPHASIS = re.compile(
    r"(?<![^\s(\[\"“'‘])(\*{1,3}|_)(?=[^\W_])[^*_\r\n]{1,300}(?<!\s)(\1)(?![\w*])"
)


class Prose:
    def __init__(self, source: str, *, has_layout: bool = True) -> None:
        marks = sorted(_marks(source)) if has_layout else []
        edges = [0, *(edge for mark in marks for edge in mark), len(source)]
        self.source = source
        self.text = "".join(source[a:b] for a, b in zip(edges[::2], edges[1::2], strict=True))
        self._removed = list(accumulate((end - start for start, end in marks), initial=0))
        # Where each mark was, in `text`.
        self._places = [
            start - gone for (start, _), gone in zip(marks, self._removed, strict=False)
        ]

    @property
    def has_marks(self) -> bool:
        return bool(self._places)

    def is_unbroken(self, start: int, end: int) -> bool:
        """Say whether `text[start:end]` has no mark inside it."""
        return bisect_right(self._places, start) >= bisect_left(self._places, end)

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """Leave out the marks at either end. An empty span comes after the marks at its place."""
        first = start + self._removed[bisect_right(self._places, start)]
        return first, max(first, end + self._removed[bisect_left(self._places, end)])


def _marks(text: str) -> Iterator[tuple[int, int]]:
    quotes = list(_QUOTED_LINE.finditer(text)) if ">" in text else []
    emphases = list(_EMPHASIS.finditer(text)) if "*" in text or "_" in text else []
    code = protected_spans(text) if quotes or emphases else []

    def is_in_code(start: int, end: int) -> bool:
        number = bisect_right(code, (start, len(text))) - 1
        return (
            number >= 0
            and code[number][1] > start
            and code[number][1] - code[number][0] > end - start
        )

    yield from (match.span() for match in quotes if not is_in_code(match.end() - 1, match.end()))
    for match in emphases:
        if not is_in_code(*match.span()):
            yield from (match.span(1), match.span(2))
