"""The records of CSV and TSV files. A bad quote costs only its own row."""

import csv
import logging
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

from gecnet.errors import GecnetError, error_at
from gecnet.formats.decoding import MAX_LINE_CHARACTERS, read_lines, stray_bytes

log = logging.getLogger(__name__)

Cells = tuple[int, list[str]]


class _Record(NamedTuple):
    lines: list[str]  # as they were written
    cells: list[str] | csv.Error


def records(
    path: Path, delimiter: str, width: int, *, after: int = 0
) -> Iterator[Cells | GecnetError]:
    """Yield the rows that are not empty, each with its first line.

    `after` is the header's line, and `width` counts its columns.
    """
    quoted = delimiter != "\t" or _quotes_cells(path, width, after)
    number = after + 1
    for lines, cells in _parsed(path, delimiter, after, quoted=quoted):
        if isinstance(cells, csv.Error):
            yield error_at(path, number, f"bad CSV ({cells}); check the quotes in this row")
        elif any(cell.strip() for cell in cells):
            yield stray_bytes("".join(lines), path, number) or (number, cells)
        number += len(lines)


def _parsed(path: Path, delimiter: str, after: int, *, quoted: bool) -> Iterator[_Record]:
    csv.field_size_limit(MAX_LINE_CHARACTERS)
    quoting = csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE
    remaining = read_lines(path, keep_ends=True, lenient=True)
    header = "".join(list(islice(remaining, after))[-1:])
    # In a file typed by hand, the space after each comma would hide a cell's opening quote.
    is_spaced = 0 < header.count(delimiter) == header.count(f"{delimiter} ")
    style: dict[str, Any] = {
        "delimiter": delimiter,
        "quoting": quoting,
        "skipinitialspace": is_spaced,
    }

    def until_error(lines: Iterator[str]) -> Iterator[_Record]:
        taken: list[str] = []

        def feed() -> Iterator[str]:
            for line in lines:
                taken.append(line)
                yield line

        try:
            for cells in csv.reader(feed(), strict=True, **style):
                yield _Record(taken.copy(), cells)
                taken.clear()
        except csv.Error as error:
            yield _Record(taken, error)

    again: list[str] | None = []
    while again is not None:
        lines, again = chain(again, remaining), None
        for record in until_error(lines):
            if isinstance(record.cells, list):
                yield record
                continue
            # A quote left open swallows the rows after it, so read those again. One of them that
            # leaves a quote open too would run into the same error, so each is read alone.
            first, *swallowed = record.lines
            yield _Record([first], record.cells)
            for line in swallowed[:-1]:
                yield from until_error(iter([line]))
            again = swallowed[-1:]


def _quotes_cells(path: Path, width: int, after: int) -> bool:
    """A spreadsheet's TSV quotes cells. A script's does not, and its text may open with a quote.

    Each record votes for the reading under which it is a whole row, or is written as only a
    spreadsheet would write it.
    """
    lead = 0  # of the quoted reading
    number, has_bare_quote, doubtful = after + 1, False, None
    for lines, cells in _parsed(path, "\t", after, quoted=True):
        if '"' in lines[0]:
            fits_quoted = isinstance(cells, list) and len(cells) == width
            fits_plain = all(line.count("\t") == width - 1 for line in lines if line.strip())
            if isinstance(cells, csv.Error):
                lead -= 1
            elif fits_quoted != fits_plain:
                lead += fits_quoted - fits_plain
            elif _is_a_spreadsheets(lines, cells):
                lead += 1
            elif any('"' in cell for cell in cells):
                has_bare_quote = True
            elif fits_quoted and lines[1:] and width > 1:
                doubtful = doubtful or number
        number += len(lines)
    if lead or has_bare_quote:
        return lead > 0
    if doubtful:
        _warn_of_doubt(path, doubtful)
    return not doubtful


def _is_a_spreadsheets(lines: list[str], cells: list[str]) -> bool:
    if with_quote := next((cell for cell in cells if '"' in cell), None):
        return '"' + with_quote.replace('"', '""') + '"' in "".join(lines)
    # An indented paragraph, or a break of another kind than ends the row, lies within a cell.
    ends = {line[len(line.rstrip("\r\n")) :] for line in lines} - {""}
    return len(ends) > 1 or any(line.startswith("\t") for line in lines[1:])


@lru_cache(maxsize=100)  # a file is read several times, and once is enough to say so
def _warn_of_doubt(path: Path, line: int) -> None:
    cause = "a quote opens here and closes in a later row; reading them as separate rows"
    log.warning("%s. If they are one, save the file as CSV", error_at(path, line, cause))
