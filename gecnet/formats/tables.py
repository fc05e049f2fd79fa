"""Rows of CSV, TSV, JSON Lines and Parquet files, under lower-case column names."""

import csv
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from gecnet.errors import GecnetError, error_at
from gecnet.formats.decoding import MAX_LINE_CHARACTERS, content_suffix, read_lines
from gecnet.formats.json_lines import read_objects

TABLE_SUFFIXES = (".csv", ".tsv", ".jsonl", ".ndjson", ".json", ".parquet")

_DELIMITERS = ",;\t|"
_LINES_ABOVE_HEADER = 20


class Row(NamedTuple):
    line: int  # in Parquet, the row's number
    cells: dict[str, Any]


def column_key(name: object) -> str:
    return str(name).strip().casefold()


def read_rows(path: Path, wanted: Sequence[Sequence[str]]) -> Iterator[Row]:
    """`wanted` lists alternative sets of columns, one of which marks a CSV file's header."""
    suffix = content_suffix(path)
    if suffix in (".csv", ".tsv"):
        return _delimited_rows(path, wanted)
    records = _parquet_records(path) if suffix == ".parquet" else read_objects(path)
    return (Row(line, {column_key(k): v for k, v in record.items()}) for line, record in records)


def find_header(path: Path, wanted: Sequence[Sequence[str]]) -> tuple[int, str, list[str]] | None:
    """Return the header's line, its delimiter and its names, looking past any title."""
    keys = [set(map(column_key, columns)) for columns in wanted]
    for number, line in enumerate(islice(read_lines(path), _LINES_ABOVE_HEADER), 1):
        delimiters = _DELIMITERS[::-1] if content_suffix(path) == ".tsv" else _DELIMITERS
        splits = [(d, list(map(column_key, _split(line, d)))) for d in delimiters]
        for delimiter, names in sorted(splits, key=lambda split: -len(split[1])):
            if any(columns <= set(names) for columns in keys):
                return number, delimiter if len(names) > 1 else _usual_delimiter(path), names
    return None


def records(path: Path, delimiter: str, *, after: int = 0) -> Iterator[tuple[int, list[str]]]:
    """Yield the rows that are not empty, each with its first line."""
    csv.field_size_limit(MAX_LINE_CHARACTERS)
    lines = islice(read_lines(path, keep_ends=True), after, None)
    quoted = delimiter != "\t" or _quotes_cells(path)
    reader = csv.reader(
        lines,
        delimiter=delimiter,
        quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
        strict=True,
    )
    line = after + 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                yield line, cells
            line = after + reader.line_num + 1
    except csv.Error as error:
        raise error_at(path, line, f"bad CSV ({error}); check the quotes in this row") from None


def _delimited_rows(path: Path, wanted: Sequence[Sequence[str]]) -> Iterator[Row]:
    header = find_header(path, wanted)
    if header is None:
        first = next((line for line in read_lines(path) if line.strip()), "")
        names = " and ".join(map(repr, wanted[0]))
        raise error_at(path, 1, f"no header has {names}; the file begins {first[:60]!r}")
    number, delimiter, columns = header
    if twice := [n for names in wanted for n in names if columns.count(column_key(n)) > 1]:
        raise error_at(path, number, f"two columns are named {twice[0]!r}")
    for line, cells in records(path, delimiter, after=number):
        if any(cell.strip() for cell in cells[len(columns) :]):
            cause = f"{len(cells)} cells under {len(columns)} columns"
            raise error_at(path, line, f"{cause}; quote text that has {delimiter!r}")
        yield Row(line, dict(zip(columns, cells, strict=False)))


def _usual_delimiter(path: Path) -> str:
    return "\t" if content_suffix(path) == ".tsv" else ","


def _split(line: str, delimiter: str) -> list[str]:
    return next(
        csv.reader([line[:10_000].replace("\0", "")], delimiter=delimiter, skipinitialspace=True),
        [],
    )


def _quotes_cells(path: Path) -> bool:
    """A spreadsheet's TSV quotes cells. A script's does not, and its text may open with a quote."""
    reader = csv.reader(read_lines(path, keep_ends=True), delimiter="\t", strict=True)
    try:
        # Read as quoted, a stray pair of quotes would swallow the tabs of the rows between them.
        return not any("\t" in cell for cells in reader for cell in cells)
    except csv.Error:
        return False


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
