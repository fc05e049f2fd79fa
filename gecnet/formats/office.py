"""The zipped XML of Office's files, and the cells of Excel workbooks."""

import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from pathlib import Path
from xml.etree import ElementTree

from gecnet.errors import GecnetError

MAX_WORKBOOK_BYTES = 500_000_000  # of XML, unpacked; pictures are never read

_DAMAGED = (
    *(zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError),
    *(ElementTree.ParseError, KeyError, ValueError, TypeError, IndexError),
)


def read_sheets(path: Path) -> Iterator[Iterator[tuple[int, list[str]]]]:
    """Yield each sheet's rows that are not empty, with their numbers, as a CSV export has them."""
    import openpyxl

    def rows(cells: Iterator[tuple[object, ...]]) -> Iterator[tuple[int, list[str]]]:
        with checked(path, "Excel", MAX_WORKBOOK_BYTES):
            for number, row in enumerate(cells, 1):
                if any(cell is not None and str(cell).strip() for cell in row):
                    yield number, list(map(_cell, row))

    with checked(path, "Excel", MAX_WORKBOOK_BYTES), path.open("rb") as file:
        with warnings.catch_warnings(action="ignore"):  # about styles
            workbook = openpyxl.load_workbook(file, read_only=True, data_only=True)
        for sheet in workbook.worksheets:
            sheet.reset_dimensions()  # some writers state them wrongly
            yield rows(sheet.iter_rows(values_only=True))


@contextmanager
def checked(path: Path, program: str, limit: int) -> Iterator[None]:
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


def local_name(element: ElementTree.Element) -> str:
    """Strict and transitional files have the same names, in different namespaces."""
    return str(element.tag).rpartition("}")[2]


def child(element: ElementTree.Element | None, *names: str) -> ElementTree.Element | None:
    for name in names:
        if element is not None:
            element = next((part for part in element if local_name(part) == name), None)
    return element


def attribute(element: ElementTree.Element | None, name: str) -> str | None:
    pairs = () if element is None else element.items()
    return next((value for key, value in pairs if key.rpartition("}")[2] == name), None)


def _cell(value: object) -> str:
    from openpyxl.utils.escape import unescape

    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return "" if value is None else unescape(str(value))
