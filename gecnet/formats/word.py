"""The text of a Word document, as its reader sees it with tracked changes accepted."""

import zipfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from gecnet.formats.equations import on_one_line
from gecnet.formats.office import attribute, checked, child, local_name

MAX_DOCUMENT_BYTES = 100_000_000  # of XML, unpacked; pictures are never read

_MARKS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Tracked deletions, paragraph settings, the second copy of a text box, and a phonetic guide.
_NOT_TEXT = ("del", "moveFrom", "pPr", "Fallback", "rt")
_FLOATING = ("drawing", "pict")


class Piece(NamedTuple):
    text: str
    element: Element  # a part of a run, an equation, or the paragraph that this line break ends


def is_word_file(path: Path) -> bool:
    return path.suffix.lower() == ".docx"


def read_docx(path: Path) -> str:
    """Return a line for each paragraph. A text box follows the paragraph that holds it."""
    with checked(path, "Word", MAX_DOCUMENT_BYTES), zipfile.ZipFile(path) as archive:
        document, styles = (_part(archive, name) for name in ("document", "styles"))
        if document is None:
            raise zipfile.BadZipFile
        return "".join(piece.text for piece in visible_pieces(document, styles))


def visible_pieces(element: Element, styles: Element | None) -> Iterator[Piece]:
    return _Story(_Styles(styles)).pieces(element)


def _part(archive: zipfile.ZipFile, name: str) -> Element | None:
    found = [own for own in sorted(archive.namelist()) if own.startswith(f"word/{name}")]
    return ElementTree.fromstring(archive.read(found[0])) if found else None


class _Styles:
    def __init__(self, root: Element | None) -> None:
        styles = [style for style in ([] if root is None else root) if local_name(style) == "style"]
        self._by_id = {attribute(style, "styleId"): style for style in styles}
        self._inherited = cache(self._inherited_by)

    def is_on(self, switch: str, properties: Element | None, paragraph: Element | None) -> bool:
        """A run's own setting wins. Otherwise its style and its paragraph's each toggle it."""
        if (own := child(properties, switch)) is not None:
            return _is_set(own)
        styles = (child(properties, "rStyle"), child(_properties(paragraph), "pStyle"))
        of_run, of_paragraph = (self._inherited(attribute(s, "val"), switch) for s in styles)
        return of_run != of_paragraph

    def _inherited_by(self, style_id: str | None, switch: str) -> bool:
        for _ in range(100):  # styles may be based on each other in a circle
            if style_id is None or (style := self._by_id.get(style_id)) is None:
                break
            if (setting := child(style, "rPr", switch)) is not None:
                return _is_set(setting)
            style_id = attribute(child(style, "basedOn"), "val")
        return False


def _properties(element: Element | None) -> Element | None:
    """They come first in a run or a paragraph, so a long one need not be searched."""
    first = None if element is None else next(iter(element), None)
    return first if first is not None and local_name(first) in ("rPr", "pPr") else None


def _is_set(switch: Element) -> bool:
    return attribute(switch, "val") not in ("0", "false", "off")


class _Story:
    """One flow of text: the body, or a text box."""

    def __init__(self, styles: _Styles) -> None:
        self._styles = styles
        self._paragraph: Element | None = None
        self._is_mid_line = False
        self._boxes: list[Element] = []
        self._in_field_code: list[bool] = []  # for each open field; only its result is shown

    def pieces(self, root: Element) -> Iterator[Piece]:
        for element in root:
            yield from self._walk(element)
        yield from self._end_line()

    def _walk(self, element: Element, run: Element | None = None) -> Iterator[Piece]:
        name = local_name(element)
        if name in _NOT_TEXT or (name == "tr" and child(element, "trPr", "del") is not None):
            return
        if name == "fldChar":
            self._follow_field(attribute(element, "fldCharType"))
        elif name in _FLOATING:
            self._boxes += [element] if self._is_shown(run) else []
        elif text := _text_of(name, element):
            if self._is_shown(run):
                self._is_mid_line = True
                yield Piece(_in_capitals(text) if self._is_on("caps", run) else text, element)
        elif name == "p":
            yield from self._in_paragraph(element)
        else:
            for part in element:
                yield from self._end_line() if name == "tbl" else ()
                yield from self._walk(part, element if name == "r" else run)
            yield from self._end_line() if name == "tc" else ()

    def _in_paragraph(self, paragraph: Element) -> Iterator[Piece]:
        self._paragraph = paragraph
        for part in paragraph:
            yield from self._walk(part)
        self._in_field_code.clear()
        mark = child(paragraph, "pPr", "rPr")
        is_removed = any(child(mark, change) is not None for change in ("del", "moveFrom"))
        is_initial = attribute(child(paragraph, "pPr", "framePr"), "dropCap") in ("drop", "margin")
        if not (is_removed or is_initial or self._styles.is_on("vanish", mark, paragraph)):
            self._is_mid_line = True
            yield from self._end_line()

    def _end_line(self) -> Iterator[Piece]:
        if self._is_mid_line and self._paragraph is not None:
            yield Piece("\n", self._paragraph)
        boxes, self._boxes, self._is_mid_line = self._boxes, [], False
        for box in boxes:
            yield from _Story(self._styles).pieces(box)

    def _follow_field(self, step: str | None) -> None:
        if step != "begin":
            del self._in_field_code[-1:]
        if step != "end":
            self._in_field_code.append(step == "begin")

    def _is_shown(self, run: Element | None) -> bool:
        return not (True in self._in_field_code or self._is_on("vanish", run))

    def _is_on(self, switch: str, run: Element | None) -> bool:
        return self._styles.is_on(switch, _properties(run), self._paragraph)


def _text_of(name: str, element: Element) -> str:
    if name in ("sym", "symEx"):  # a symbol font's character, or an emoji
        return chr(int(attribute(element, "char") or "FFFD", 16))
    if name in ("oMath", "oMathPara"):
        return on_one_line(element)
    return (element.text or "") if name == "t" else _MARKS.get(name, "")


def _in_capitals(text: str) -> str:
    """Offsets must hold, so "ß" stays one letter."""
    return "".join(c.upper() if len(c.upper()) == 1 else c for c in text)
