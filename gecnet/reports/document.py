"""A Word document with the edits as tracked changes: the input's own, or a new one."""

import re
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import docx
from docx.document import Document
from docx.oxml import OxmlElement

from gecnet.errors import GecnetError
from gecnet.formats.essays import Essay
from gecnet.formats.office import checked
from gecnet.formats.word import MAX_DOCUMENT_BYTES, Piece, visible_pieces
from gecnet.reports.rows import Finished
from gecnet.reports.tracked_changes import AUTHOR, Reviewer, new_run
from gecnet.text.segment import MAX_ESSAY_CHARACTERS

MAX_BYTES_WITH_PICTURES = 500_000_000

_LINE = re.compile(r"(?!\Z)([^\r\n]*)(\r\n?|\n|\Z)")


def check_fits(essays: Iterable[Essay], original: Path | None) -> None:
    characters = 0
    for essay in essays:
        if original:
            _opened(original, essay)
        if (characters := characters + len(essay.text)) > MAX_ESSAY_CHARACTERS:
            cause = f"one .docx file takes at most {MAX_ESSAY_CHARACTERS:,} characters"
            raise GecnetError(f"{essay.place}: {cause}; split the input, or choose another format")


def write_into_copy(original: Path, finished: Finished, path: Path) -> None:
    for essay, record in finished:
        document, pieces = _opened(original, essay)
        Reviewer(document).track(pieces, record["edits"])
        document.save(str(path))
        return
    raise GecnetError(f"{original}: this essay could not be corrected")


def write_document(finished: Finished, path: Path, *, headings: bool) -> None:
    document = docx.Document()
    document.core_properties.author, document.core_properties.comments = AUTHOR, ""
    reviewer, body = Reviewer(document), document.element.body
    end = body.sectPr

    def add_paragraph(text: str) -> Any:
        paragraph = OxmlElement("w:p")
        paragraph.extend([new_run(text)] if text else [])
        end.addprevious(paragraph)
        return paragraph

    for number, (essay, record) in enumerate(finished):
        if headings:
            heading = add_paragraph(str(essay.id))
            heading.style = "Heading1"
            heading.pPr.pageBreakBefore_val = number > 0
        pieces = []
        lines = _LINE.findall(essay.text)
        is_open = bool(lines and not lines[-1][1])
        if not is_open and any(edit["end"] == len(essay.text) for edit in record["edits"]):
            lines.append(("", ""))  # somewhere to put what follows the last line break
        for line, ending in lines:
            paragraph = add_paragraph(line)
            pieces += [*visible_pieces(paragraph, None), Piece(ending or "\n", paragraph)]
        reviewer.track(pieces, record["edits"])
    document.save(str(path))


def _opened(original: Path, essay: Essay) -> tuple[Document, list[Piece]]:
    with checked(original, "Word", MAX_DOCUMENT_BYTES), zipfile.ZipFile(original) as archive:
        size = sum(member.file_size for member in archive.infolist())
    if size > MAX_BYTES_WITH_PICTURES:
        limit = f"over the limit of {MAX_BYTES_WITH_PICTURES:,}"
        raise GecnetError(f"{original}: with its pictures it unpacks to {size:,} bytes, {limit}")
    try:
        document = docx.Document(str(original))
        pieces = list(visible_pieces(document.element, document.styles.element))
    except Exception:  # python-docx raises whatever its first look-up of a missing part does
        cause = "its formatting cannot be kept; save it again as a Word Document, not a Strict one"
        raise GecnetError(f"{original}: {cause}") from None
    if "".join(piece.text for piece in pieces) != essay.text:
        raise GecnetError(f"{original}: the file changed while it was being corrected")
    return document, pieces
