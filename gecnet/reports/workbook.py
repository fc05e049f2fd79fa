"""An Excel workbook, with a row for each essay on one sheet and for each edit on another."""

import logging
import re
from collections.abc import Iterable, Sequence
from dataclasses import fields
from datetime import date, time
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from gecnet.errors import GecnetError
from gecnet.formats.essays import RESULT_COLUMNS, Essay
from gecnet.reports.rows import NOT_IN_XML, Finished, as_cell, carried, looks_like_formula
from gecnet.result import Edit

log = logging.getLogger(__name__)

MAX_CELL_CHARACTERS = 32_767  # these two limits are Excel's
MAX_ROWS = 1_048_576

_EXACT_BELOW = 10**15  # Excel keeps 15 digits
_ESCAPED = re.compile(rf"{NOT_IN_XML.pattern}|_(?=x[0-9A-Fa-f]{{4}}_)")
_EDIT_COLUMNS = [field.name for field in fields(Edit)]
_WRAPPED = {"text": 70, "corrected": 70, "message": 60, "hint": 40}  # each column's width


def check_fits(essays: Iterable[Essay]) -> None:
    for essay in essays:
        for name, value in {"id": essay.id, "text": essay.text, **essay.columns}.items():
            if _is_too_long(_escaped(value)):
                cause = f"{name!r} is over Excel's {MAX_CELL_CHARACTERS:,} characters to a cell"
                raise GecnetError(f"{essay.place}: {cause}; choose another format")


def write_workbook(columns: Sequence[str], finished: Finished, path: Path) -> None:
    workbook = Workbook(write_only=True)
    essays = _Table(workbook, "essays", [*RESULT_COLUMNS, *columns])
    edits = _Table(workbook, "edits", ["id", *_EDIT_COLUMNS])
    for essay, record in finished:
        own = (essay.id, essay.text, record["corrected"], len(record["edits"]))
        essays.add(essay, [*own, *map(carried(essay).get, columns)])
        for edit in record["edits"]:
            edits.add(essay, [essay.id, *map(edit.get, _EDIT_COLUMNS)])
    workbook.save(path)


class _Table:
    """Rows under a header, which go on in another sheet when one is full."""

    def __init__(self, workbook: Workbook, title: str, columns: Sequence[str]) -> None:
        self._workbook, self._title, self._columns = workbook, title, columns
        self._sheets = 0
        self._start_sheet()

    def add(self, essay: Essay, values: Sequence[object]) -> None:
        if self._rows == MAX_ROWS:
            self._start_sheet()
        row = []
        for name, value in zip(self._columns, values, strict=True):
            if _is_too_long(held := _escaped(value)):  # a correction can lengthen an essay
                log.warning("%s: %r is too long for a cell, which is left empty", essay.place, name)
                held = None
            row.append(self._cell(held, wrapped=name in _WRAPPED))
        self._sheet.append(row)
        self._rows += 1

    def _start_sheet(self) -> None:
        self._sheets += 1
        title = f"{self._title} {self._sheets}" if self._sheets > 1 else self._title
        self._sheet, self._rows = self._workbook.create_sheet(title), 1
        self._sheet.freeze_panes = "A2"
        for number, name in enumerate(self._columns, 1):
            self._sheet.column_dimensions[get_column_letter(number)].width = _WRAPPED.get(name, 15)
        header = [self._cell(_escaped(name), wrapped=False) for name in self._columns]
        for cell in header:
            cell.font = Font(bold=True)
        self._sheet.append(header)

    def _cell(self, value: object, *, wrapped: bool) -> Any:
        cell = WriteOnlyCell(self._sheet, value)
        if isinstance(value, str):
            cell.data_type = "s"  # and not a formula, or an error such as #N/A
            if looks_like_formula(value):
                cell.quotePrefix = True  # it stays text when someone edits the cell
        if wrapped:
            cell.alignment = Alignment(vertical="top", wrap_text=True)
        return cell


def _escaped(value: object) -> object:
    """Return what Excel holds exactly as it is, and anything else as text in Excel's escapes."""
    is_exact = isinstance(value, int | float) and abs(value) < _EXACT_BELOW  # and so not NaN
    is_local_time = isinstance(value, date | time) and not getattr(value, "tzinfo", None)
    if value is None or is_local_time or is_exact:
        return value
    return _ESCAPED.sub(lambda match: f"_x{ord(match[0]):04X}_", as_cell(value))


def _is_too_long(value: object) -> bool:
    return isinstance(value, str) and len(value.encode("utf-16-le")) > 2 * MAX_CELL_CHARACTERS
