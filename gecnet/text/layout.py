"""An essay's prose, without the accidents of how it was laid out and typed.

Those are the `>` of a quoted e-mail, Markdown's emphasis, breaks inside words, and another
keyboard's characters. An essay is corrected without them, and its edits are then moved back.
"""

import re
from bisect import bisect_left, bisect_right
from itertools import accumulate, compress, count
from operator import ne

from gecnet.text.broken_words import breaks_in_words
from gecnet.text.other_keyboards import in_plain_characters
from gecnet.text.protected import protected_spans
from gecnet.text.segment import longest_line

Span = tuple[int, int]

_QUOTED_LINE = re.compile(r"(?:^|(?<=\r))[ \t]{0,3}>(?:[ ]?>){0,9}(?: |(?=[A-Za-z\r\n]))", re.M)
_EMPHASIS = re.compile(
    r"(?<![^\s(\[\"“'‘])(\*{1,3}|_)(?=[^\W_])[^*_\r\n]{1,300}(?<!\s)(\1)(?![\w*])"
)


class Prose:
    def __init__(self, source: str, *, has_layout: bool = True) -> None:
        layout, breaks = _marks(source) if has_layout else ([], [])
        marks = sorted((*layout, *breaks))
        edges = [0, *(edge for mark in marks for edge in mark), len(source)]
        bare = "".join(source[a:b] for a, b in zip(edges[::2], edges[1::2], strict=True))
        self.source = source
        self.text = in_plain_characters(bare) if has_layout else bare
        self._retyped = (
            [] if self.text == bare else list(compress(count(), map(ne, self.text, bare)))
        )
        self._removed = list(accumulate((end - start for start, end in marks), initial=0))
        # Where each mark was, in `text`.
        self._places = [
            start - gone for (start, _), gone in zip(marks, self._removed, strict=False)
        ]
        is_layout = map(set(layout).__contains__, marks)
        self._layout_places = list(compress(self._places, is_layout))
        # A word made whole takes two lines into one, which must not count as the page's width.
        self.line_width = longest_line(source if breaks else self.text)

    @property
    def has_marks(self) -> bool:
        return bool(self._places)

    def is_unbroken(self, start: int, end: int) -> bool:
        """Say whether `text[start:end]` holds no mark of layout, which an edit would lose."""
        return bisect_right(self._layout_places, start) >= bisect_left(self._layout_places, end)

    def retyped_in(self, start: int, end: int) -> list[int]:
        """Return the places in `text[start:end]` at which the writer typed another character."""
        return self._retyped[bisect_left(self._retyped, start) : bisect_left(self._retyped, end)]

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """Leave out the marks at either end. An empty span comes after the marks at its place."""
        first = start + self._removed[bisect_right(self._places, start)]
        return first, max(first, end + self._removed[bisect_left(self._places, end)])


def _marks(text: str) -> tuple[list[Span], list[Span]]:
    """Return the marks of layout, and the breaks inside words."""
    breaks = list(breaks_in_words(text))
    quotes = list(_QUOTED_LINE.finditer(text)) if ">" in text else []
    emphases = list(_EMPHASIS.finditer(text)) if "*" in text or "_" in text else []
    code = protected_spans(text) if quotes or emphases or breaks else []

    def is_in_code(start: int, end: int) -> bool:
        number = bisect_right(code, (start, len(text))) - 1
        return (
            number >= 0
            and code[number][1] > start
            and code[number][1] - code[number][0] > end - start
        )

    layout = [match.span() for match in quotes if not is_in_code(match.end() - 1, match.end())]
    layout += [m.span(part) for m in emphases if not is_in_code(*m.span()) for part in (1, 2)]
    return layout, [span for span in breaks if not is_in_code(*span)]
