"""Parquet, from a finished job's rows and its input, whose columns keep their values and kinds."""

from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet

from gecnet.formats.essays import Essay
from gecnet.reports.rows import as_cell, carried, finished_essays
from gecnet.reports.schema import record_fields

_ROWS_IN_A_GROUP = 2000
_TEXT = pa.string()
_UNFIT = (pa.ArrowException, OverflowError, UnicodeError)


def write_parquet(
    inputs: Iterable[object], scorers: Iterable[str], drafts: Path, path: Path
) -> None:
    types = _types(_own_cells(item) for item in inputs if isinstance(item, Essay))
    schema = pa.schema({"id": types["id"]} | record_fields(scorers) | types)
    textual = [name for name, kind in types.items() if kind == _TEXT]
    rows = (record | _own_cells(essay) for essay, record in finished_essays(inputs, drafts))
    with pyarrow.parquet.ParquetWriter(path, schema) as writer:
        for group in _groups(rows):
            for row in group:
                row |= {name: _as_text(row[name]) for name in textual if row.get(name) is not None}
            writer.write_table(pa.Table.from_pylist(group, schema))


def _own_cells(essay: Essay) -> dict[str, Any]:
    return {"id": essay.id, **carried(essay)}


def _types(rows: Iterator[dict[str, Any]]) -> dict[str, pa.DataType]:
    """A column whose values share no type that Parquet can hold becomes text."""
    types = {"id": pa.null()}
    for group in _groups(rows):
        for name in {name: None for row in group for name in row}:
            try:
                found = pa.array([row.get(name) for row in group]).type
                both = [pa.schema({name: kind}) for kind in (types.get(name, pa.null()), found)]
                types[name] = pa.unify_schemas(both, promote_options="permissive").field(0).type
            except _UNFIT:
                types[name] = _TEXT
    return {name: _TEXT if "struct<>" in str(kind) else kind for name, kind in types.items()}


def _groups(rows: Iterator[dict[str, Any]]) -> Iterator[list[dict[str, Any]]]:
    while group := list(islice(rows, _ROWS_IN_A_GROUP)):
        yield group


def _as_text(value: object) -> str:
    return as_cell(value).encode("utf-8", "replace").decode()
