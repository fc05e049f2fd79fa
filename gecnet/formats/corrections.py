"""A file of somebody's corrected texts: a table with a row for each, or a line for each."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from gecnet.errors import GecnetError
from gecnet.formats.decoding import read_lines
from gecnet.formats.essays import NAME_THE_COLUMN, Essay, essays_or_errors, is_one_essay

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
            first = list(islice(essays_or_errors(path, column, ids), _ROWS_TO_TRY))
            if not first or any(isinstance(row, Essay) for row in first):
                return map(_without_advice, essays_or_errors(path, column, ids))
    names = " or ".join(map(repr, dict.fromkeys(columns)))
    cause = _without_advice(first[0])
    raise GecnetError(f"{cause}; a table of corrections has them in the column {names}")


def _without_advice(row: Essay | GecnetError) -> Essay | GecnetError:
    """`--column` is for the essays, and would not help here."""
    return row if isinstance(row, Essay) else GecnetError(str(row).removesuffix(NAME_THE_COLUMN))


def _lines(path: Path) -> Iterator[Essay | GecnetError]:
    for number, line in enumerate(read_lines(path), 1):
        place = f"{path}, line {number}"
        if "\0" in line:
            yield GecnetError(f"{place}: this line has a NUL byte, so it is damaged")
        else:
            yield Essay(None, line, place, {})
