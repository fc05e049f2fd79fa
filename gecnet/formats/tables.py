"""Rows of CSV, TSV, Excel, JSON Lines and Parquet files."""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from gecnet.errors import GecnetError, error_at
from gecnet.formats.decoding import content_suffix, opening_line, read_lines
from gecnet.formats.delimited import records
from gecnet.formats.json_lines import objects_or_errors
from gecnet.formats.office import read_sheets

TABLE_SUFFIXES = (".csv", ".tsv", ".jsonl", ".ndjson", ".json", ".parquet", ".xlsx")

DELIMITERS = ",;\t|"
_LINES_ABOVE_HEADER = 20
_NAMELESS = re.compile(r"\.\d+")


class Row(NamedTuple):
    line: int  # in Parquet, the row's number
    named: dict[str, Any]  # under the names as they were written

    @property
    def cells(self) -> dict[str, Any]:
        return {column_key(name): cell for name, cell in self.named.items()}


def column_key(name: object) -> str:
    return str(name).strip().casefold()


def read_rows(path: Path, wanted: Sequence[Sequence[str]]) -> Iterator[Row | GecnetError]:
    """Yield each row, or what is wrong with it. One of the `wanted` sets marks the header."""
    suffix = content_suffix(path)
    if suffix in (".csv", ".tsv"):
        return _delimited_rows(path, wanted)
    if suffix == ".xlsx":
        return _workbook_rows(path, wanted)
    found = _parquet_records(path) if suffix == ".parquet" else objects_or_errors(path)
    return (record if isinstance(record, GecnetError) else Row(*record) for record in found)


def find_header(path: Path, wanted: Sequence[Sequence[str]]) -> tuple[int, str, list[str]] | None:
    """Return the header's line, its delimiter and its names, looking past any title."""
    for number, line in enumerate(islice(read_lines(path, lenient=True), _LINES_ABOVE_HEADER), 1):
        delimiters = DELIMITERS[::-1] if content_suffix(path) == ".tsv" else DELIMITERS
        splits = [(delimiter, split_header(line, delimiter)) for delimiter in delimiters]
        for delimiter, names in sorted(splits, key=lambda split: -len(split[1])):
            if _is_header(names, wanted):
                return number, delimiter if len(names) > 1 else _usual_delimiter(path), names
    return None


def _delimited_rows(path: Path, wanted: Sequence[Sequence[str]]) -> Iterator[Row | GecnetError]:
    header = find_header(path, wanted)
    if header is None:
        raise error_at(
            path, 1, f"{_no_header(wanted)}; the file begins {opening_line(path)[:60]!r}"
        )
    number, delimiter, names = header
    columns = _columns(path, number, names, wanted)
    for record in records(path, delimiter, len(columns), after=number):
        if isinstance(record, GecnetError):
            yield record
            continue
        line, cells = record
        if any(cell.strip() for cell in cells[len(columns) :]):
            cause = f"{len(cells)} cells under {len(columns)} columns"
            yield error_at(path, line, f"{cause}; quote text that has {delimiter!r}")
        elif len(cells) < len(columns) and not _is_header(columns[: len(cells)], wanted):
            cause = f"only {len(cells)} cell(s) under {len(columns)} columns"
            yield error_at(path, line, f"{cause}; quote text that has a line break")
        else:
            yield Row(line, _named(columns, cells))


def _workbook_rows(path: Path, wanted: Sequence[Sequence[str]]) -> Iterator[Row]:
    has_header = False
    for rows in read_sheets(path):
        top = islice(rows, _LINES_ABOVE_HEADER)
        if header := next((row for row in top if _is_header(row[1], wanted)), None):
            has_header, columns = True, _columns(path, *header, wanted)
            for line, cells in rows:
                yield Row(line, _named(columns, cells + [""] * len(columns)))
    if not has_header:
        raise GecnetError(f"{path}: {_no_header(wanted)} in any sheet")


def _is_header(names: Sequence[str], wanted: Sequence[Sequence[str]]) -> bool:
    keys = set(map(column_key, names))
    return any(set(map(column_key, columns)) <= keys for columns in wanted)


def _no_header(wanted: Sequence[Sequence[str]]) -> str:
    return "no header has " + " and ".join(map(repr, wanted[0]))


def _columns(
    path: Path, line: int, header: Sequence[str], wanted: Sequence[Sequence[str]]
) -> list[str]:
    """Return a name of its own for each column, so that none is lost."""
    keys = list(map(column_key, header))
    if twice := [n for names in wanted for n in names if keys.count(column_key(n)) > 1]:
        raise error_at(path, line, f"two columns are named {twice[0]!r}")
    return [
        f"{name.strip()}.{number + 1}" if not key or key in keys[:number] else name.strip()
        for number, (name, key) in enumerate(zip(header, keys, strict=True))
    ]


def _named(columns: Sequence[str], cells: Sequence[str]) -> dict[str, str]:
    pairs = zip(columns, cells, strict=False)
    return {name: cell for name, cell in pairs if cell or not _NAMELESS.fullmatch(name)}


def _usual_delimiter(path: Path) -> str:
    return "\t" if content_suffix(path) == ".tsv" else ","


def split_header(line: str, delimiter: str) -> list[str]:
    return next(
        csv.reader([line[:10_000].replace("\0", "")], delimiter=delimiter, skipinitialspace=True),
        [],
    )


def _parquet_records(path: Path) -> Iterator[tuple[int, dict[str, Any]]]:
    import pyarrow
    import pyarrow.parquet

    try:
        batches = pyarrow.parquet.ParquetFile(path).iter_batches(256)
        yield from enumerate((row for batch in batches for row in batch.to_pylist()), 1)
    except (OSError, pyarrow.ArrowException) as error:
        raise GecnetError(
            f"{path}: not a readable Parquet file ({str(error).splitlines()[0]})"
        ) from None
