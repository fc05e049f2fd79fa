"""The text of Word documents, and the cells of Excel workbooks."""

import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from pathlib import Path
from xml.etree import ElementTree

from gecnet.errors import GecnetError

MAX_DOCUMENT_BYTES = 100_000_000  # of XML, unpacked; pictures are never read
MAX_WORKBOOK_BYTES = 500_000_000

_MARKS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Tracked deletions, paragraph settings, and the second copy of a text box.
_NOT_TEXT = ("del", "moveFrom", "pPr", "Fallback")
_DAMAGED = (
    *(zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError),
    *(ElementTree.ParseError, KeyError, ValueError, TypeError, IndexError),
)


def read_docx(path: Path) -> str:
    """Return a line for each paragraph, with tracked changes accepted."""
    with _checked(path, "Word", MAX_DOCUMENT_BYTES), zipfile.ZipFile(path) as archive:
        names = (n for n in sorted(archive.namelist()) if n.startswith("word/document"))
        document = ElementTree.fromstring(archive.read(next(names, "word/document.xml")))
        return "".join(_text(document))


def read_sheets(path: Path) -> Iterator[Iterator[tuple[int, list[str]]]]:
    """Yield each sheet's rows that are not empty, with their numbers, as a CSV export has them."""
    import openpyxl

    def rows(cells: Iterator[tuple[object, ...]]) -> Iterator[tuple[int, list[str]]]:
        with _checked(path, "Excel", MAX_WORKBOOK_BYTES):
            for number, row in enumerate(cells, 1):
                if any(cell is not None and str(cell).strip() for cell in row):
                    yield number, list(map(_cell, row))

    with _checked(path, "Excel", MAX_WORKBOOK_BYTES), path.open("rb") as file:
        with warnings.catch_warnings(action="ignore"):  # about styles
            workbook = openpyxl.load_workbook(file, read_only=True, data_only=True)
        for sheet in workbook.worksheets:
            sheet.reset_dimensions()  # some writers state them wrongly
            yield rows(sheet.iter_rows(values_only=True))


@contextmanager
def _checked(path: Path, program: str, limit: int) -> Iterator[None]:
    try:
        with zipfile.ZipFile(path) as archive:
            # zipfile reads no more than a member declares, so these sizes can be trusted.
            size = sum(m.file_size for m in archive.infolist() if "/media/" not in m.filename)
        if size > limit:
            raise GecnetError(f"{path}: unpacks to {size:,} bytes, over the limit of {limit:,}")
        yield
    except OSError as error:
        raise GecnetError(f"{path}: {error.strerror or error}") from None
    except _DAMAGED:
        cause = "it is damaged, has a password, or is in another format"
        raise GecnetError(f"{path}: not a readable {program} file; {cause}") from None


def _text(element: ElementTree.Element) -> Iterator[str]:
    name = element.tag.rpartition("}")[2]
    if name in _NOT_TEXT:
        return
    yield (element.text or "") if name == "t" else _MARKS.get(name, "")
    for child in element:
        yield from _text(child)
    if name == "p":
        yield "\n"


def _cell(value: object) -> str:
    from openpyxl.utils.escape import unescape

    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return "" if value is None else unescape(str(value))
