"""Edits as a Word document's tracked changes, each with its reason as a comment."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import deepcopy
from datetime import UTC, datetime
from itertools import count, pairwise, takewhile
from operator import eq
from typing import Any, NamedTuple

from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from gecnet.formats.word import Piece
from gecnet.reports.rows import NOT_IN_XML

AUTHOR = "gecnet"

Node = Any  # an element of lxml, which has no types

_PARAGRAPH, _RUN, _TEXT, _ID, _BOX = map(qn, ("w:p", "w:r", "w:t", "w:id", "w:txbxContent"))
_EARLIER_INSERTIONS = (qn("w:ins"), qn("w:moveTo"))
_EQUATIONS = (qn("m:oMath"), qn("m:oMathPara"))


class _Change(NamedTuple):
    start: int
    end: int
    replacement: str | None  # None for a hint
    edit: Mapping[str, Any]


class _Span(NamedTuple):
    start: int
    end: int
    node: Node  # a run, an equation, or a paragraph for its end
    can_delete: bool


class _Range(NamedTuple):
    opening: Node
    closing: Node
    end: int
    comment: str


def new_run(text: str) -> Node:
    run: Node = OxmlElement("w:r")
    run.text = NOT_IN_XML.sub("\ufffd", text)
    return run


class Reviewer:
    def __init__(self, document: Document) -> None:
        self._date = f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}"
        taken = [*document.element.xpath("//@w:id"), *(c.comment_id for c in document.comments)]
        self._ids = count(max((int(n) for n in taken if str(n).isdecimal()), default=0) + 1)
        self._comments: Node = document.part.part_related_by(RELATIONSHIP_TYPE.COMMENTS)

    def track(self, pieces: Sequence[Piece], edits: Iterable[Mapping[str, Any]]) -> None:
        """The edits' offsets count the characters of `pieces`."""
        changes = list(map(_narrowed, edits))
        spans = list(self._spans(pieces, [n for c in changes for n in (c.start, c.end)]))
        starts, ends = [span.start for span in spans], [span.end for span in spans]
        ranges: list[_Range] = []
        for change in changes:
            first, last = bisect_right(ends, change.start), bisect_left(starts, change.end)
            covered = spans[first:last]
            opening, closing = map(OxmlElement, ("w:commentRangeStart", "w:commentRangeEnd"))
            if covered:
                model = next(filter(_has_words, covered), covered[0])
                _put_before(covered[0].node, opening)
                _put_after(covered[-1].node, closing)
            else:
                # New words look like those before them, unless they open a paragraph.
                opens = not first or spans[first - 1].node.tag == _PARAGRAPH
                model = spans[first] if opens and first < len(spans) else spans[first - 1]
                if opens:
                    _put_before(model.node, opening)
                else:
                    follows = ranges and ranges[-1].end == change.start
                    _put_after(ranges[-1].closing if follows else model.node, opening)
                opening.addnext(closing)
            is_tracked = change.replacement is not None and all(s.can_delete for s in covered)
            if is_tracked:
                self._replace(covered, change.replacement or "", model.node, closing)
            comment = _comment_on(change.edit, is_tracked=is_tracked)
            ranges.append(_Range(opening, closing, change.end, comment))
        for opening, closing, _, comment in ranges:
            self._comment(opening, closing, comment)

    def _spans(self, pieces: Sequence[Piece], cuts: list[int]) -> Iterator[_Span]:
        """Give whatever an edit covers or touches runs of its own, which look as it did."""
        end = 0
        for text, element in pieces:
            node: Node = element
            start, end = end, end + len(text)
            first, last = bisect_left(cuts, start), bisect_right(cuts, end)
            if first == last and first % 2 == 0:
                continue
            if node.tag == _PARAGRAPH:
                yield _Span(start, end, node, _can_join_next(node))
            elif node.getparent().tag != _RUN:
                host = node if node.tag in _EQUATIONS else next(node.iterancestors(_RUN))
                yield _Span(start, end, host, False)
            else:
                bounds = sorted({start, end, *cuts[first:last]})
                parts = [node]
                if bounds[2:]:
                    whole, parts = node.text, [OxmlElement("w:t") for _ in bounds[1:]]
                    for part, (left, right) in zip(parts, pairwise(bounds), strict=True):
                        part.text = whole[left - start : right - start]
                        part.set(qn("xml:space"), "preserve")
                        node.addprevious(part)
                    node.getparent().remove(node)
                self._split(parts[0].getparent())
                if (outer := parts[0].getparent().getparent()).tag in _EARLIER_INSERTIONS:
                    self._split(outer)
                for part, (left, right) in zip(parts, pairwise(bounds), strict=True):
                    yield _Span(left, right, part.getparent(), True)

    def _split(self, parent: Node) -> None:
        """Give each child a copy of its parent."""
        properties = parent.find(qn("w:rPr"))
        for part in [part for part in parent if part is not properties][:0:-1]:
            twin = parent.makeelement(parent.tag, parent.attrib)
            twin.extend([] if properties is None else [deepcopy(properties)])
            for revision in (node for node in twin.iter() if node.get(_ID)):
                revision.set(_ID, str(next(self._ids)))
            parent.addnext(twin)
            twin.append(part)

    def _replace(self, old: Sequence[_Span], new: str, model: Node, closing: Node) -> None:
        if new:
            insertion, run = self._revision("w:ins"), new_run(new)
            if (properties := model.find(qn("w:rPr"))) is not None:
                run.insert(0, deepcopy(properties))
                run[0][:] = [part for part in run[0] if part.get(_ID) is None]  # earlier revisions
            insertion.append(run)
            closing.addprevious(insertion)
        for span in old:
            deletion = self._revision("w:del")
            if span.node.tag == _PARAGRAPH:
                mark = _properties_of_mark(span.node)
                mark.insert(len(mark.findall(qn("w:ins"))), deletion)
            else:
                span.node.addprevious(deletion)
                deletion.append(span.node)
                for text in span.node.findall(_TEXT):
                    text.tag = qn("w:delText")
                    text.set(qn("xml:space"), "preserve")

    def _comment(self, opening: Node, closing: Node, text: str) -> None:
        if not text:
            for marker in (opening, closing):
                marker.getparent().remove(marker)
            return
        # Word shows no comment inside a text box, so that goes where the box is anchored.
        for marker, put in ((opening, _put_before), (closing, _put_after)):
            if hosts := list(marker.iterancestors(_RUN)):
                put(hosts[-1], marker)
        comment, paragraph = self._revision("w:comment"), OxmlElement("w:p")
        paragraph.append(new_run(text))
        comment.append(paragraph)
        self._comments.element.append(comment)
        reference, run = OxmlElement("w:commentReference"), OxmlElement("w:r")
        run.append(reference)
        closing.addnext(run)
        for node in (opening, closing, reference):
            node.set(_ID, comment.get(_ID))

    def _revision(self, tag: str) -> Node:
        stamp = {_ID: str(next(self._ids)), qn("w:author"): AUTHOR, qn("w:date"): self._date}
        return OxmlElement(tag, stamp)


def _narrowed(edit: Mapping[str, Any]) -> _Change:
    """Leave out the words and spaces at either end that stay, above all a paragraph's end."""
    if edit["replacement"] is None:
        return _Change(edit["start"], edit["end"], None, edit)
    old, new = (re.findall(r"\s+|\S+", edit[key]) for key in ("original", "replacement"))
    head = _shared(old, new)
    tail = _shared(old[head:][::-1], new[head:][::-1])
    start = edit["start"] + len("".join(old[:head]))
    end = start + len("".join(old[head : len(old) - tail]))
    return _Change(start, end, "".join(new[head : len(new) - tail]), edit)


def _shared(one: Sequence[str], other: Sequence[str]) -> int:
    return sum(takewhile(bool, map(eq, one, other)))


def _comment_on(edit: Mapping[str, Any], *, is_tracked: bool) -> str:
    if edit["replacement"] is None:
        return edit["hint"] or ""
    old, new = edit["original"].strip(), edit["replacement"].strip()
    by_hand = "" if is_tracked or old == new else f"Change “{old}” to “{new}”. "
    return f"{by_hand}{edit['message'] or ''}".strip()


def _has_words(span: _Span) -> bool:
    return span.node.tag == _RUN and bool(span.node.text.strip())


def _can_join_next(paragraph: Node) -> bool:
    following = next(paragraph.itersiblings(_PARAGRAPH, qn("w:tbl"), qn("w:sdt")), None)
    has_box = next(paragraph.iter(_BOX), None) is not None
    return following is not None and following.tag == _PARAGRAPH and not has_box


def _properties_of_mark(paragraph: Node) -> Node:
    properties = paragraph.get_or_add_pPr()
    if properties.find(qn("w:rPr")) is None:
        properties.insert_element_before(OxmlElement("w:rPr"), "w:sectPr", "w:pPrChange")
    return properties.find(qn("w:rPr"))


def _put_before(node: Node, new: Node) -> None:
    (node.append if node.tag == _PARAGRAPH else _outermost(node).addprevious)(new)


def _put_after(node: Node, new: Node) -> None:
    """Nothing can follow a paragraph's end but the next paragraph, so this goes just before it."""
    (node.append if node.tag == _PARAGRAPH else _outermost(node).addnext)(new)


def _outermost(node: Node) -> Node:
    """Our marks stay outside a tracked change, so that its fate is not theirs."""
    while node.getparent().tag in (*_EARLIER_INSERTIONS, qn("w:del")):
        node = node.getparent()
    return node
