"""A file of somebody's corrected texts: a table with a row for each, or a line for each."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from gecnet.errors import GecnetError
from gecnet.formats.decoding import read_lines
from gecnet.formats.essays import Essay, essays_or_errors, is_one_essay

_ROWS_TO_TRY = 20


def read_corrections(
    path: Path, columns: Sequence[str], id_column: str | None = None
) -> Iterator[Essay | GecnetError]:
    """Of a table, read the first of `columns` that it has. A line has no id."""
    if path.is_dir():
        raise GecnetError(f"{path}: this is a folder; give a file")
    if is_one_essay(path):
        return _lines(path)
    for column in columns:
        for ids in dict.fromkeys((id_column, None)):  # gecnet's own output calls them `id`
            first = islice(essays_or_errors(path, column, ids), _ROWS_TO_TRY)
            if any(isinstance(row, Essay) for row in first):
                return essays_or_errors(path, column, ids)
    fault = next(essays_or_errors(path, columns[-1]), None)
    if fault is None:
        return iter(())
    names = " or ".join(map(repr, dict.fromkeys(columns)))
    cause = str(fault).partition("; name the essay's column")[0]
    raise GecnetError(f"{cause}; a table of corrections has them in the column {names}")


def _lines(path: Path) -> Iterator[Essay | GecnetError]:
    for number, line in enumerate(read_lines(path), 1):
        place = f"{path}, line {number}"
        if "\0" in line:
            yield GecnetError(f"{place}: this line has a NUL byte, so it is damaged")
        else:
            yield Essay(None, line, place, {})
