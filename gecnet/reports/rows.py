"""A row for each essay, with the user's other columns carried through: JSON Lines and CSV."""

import csv
import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from gecnet.formats.essays import RESULT_COLUMNS, Essay
from gecnet.result import Result, record_of

Finished = Iterable[tuple[Essay, dict[str, Any]]]  # each essay with its record

NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# These are legal in a JSON string, but break line-based readers, terminals or UTF-8.
_ESCAPED_IN_JSON = re.compile(r"[\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_NUMBER = re.compile(r"[+-]\d+([.,]\d+)?([eE][+-]?\d+)?")


def carried(essay: Essay) -> dict[str, Any]:
    """Return the user's other columns. One that has the name of ours gets `input_` before it."""
    renamed = {}
    for name, cell in essay.columns.items():
        new = name
        while new.casefold() in RESULT_COLUMNS or (new != name and new in essay.columns):
            new = f"input_{new}"
        renamed[new] = cell
    return renamed


def carried_names(items: Iterable[object]) -> tuple[str, ...]:
    return tuple(
        {name: None for item in items if isinstance(item, Essay) for name in carried(item)}
    )


def as_jsonl(essay: Essay, result: Result) -> str:
    return as_json({"id": essay.id, **record_of(result), **carried(essay)}) + "\n"


def as_draft_row(number: int, result: Result) -> str:
    """A binary file cannot be appended to, so its rows wait as JSON Lines until the job ends."""
    return json.dumps({"number": number, **record_of(result)}, ensure_ascii=False) + "\n"


def finished_essays(inputs: Iterable[object], drafts: Path) -> Iterator[tuple[Essay, Any]]:
    items = enumerate(inputs, 1)
    with drafts.open("rb") as file:
        for record in map(json.loads, file):
            number = record.pop("number")
            essay = next(item for place, item in items if place == number)
            assert isinstance(essay, Essay)
            yield essay, record


def csv_header(columns: Sequence[str]) -> str:
    return csv_line((*RESULT_COLUMNS, *columns))


def as_csv(essay: Essay, result: Result, columns: Sequence[str]) -> str:
    own = (essay.id, *record_of(result).values())
    return csv_line((*own, *map(carried(essay).get, columns)))


def as_json(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False, default=str)
    if text.isascii() and "\x7f" not in text:
        return text
    return _ESCAPED_IN_JSON.sub(lambda match: f"\\u{ord(match[0]):04x}", text)


def as_cell(value: object) -> str:
    return as_json(value) if isinstance(value, dict | list) else str(value)


def looks_like_formula(cell: str) -> bool:
    return bool(_FORMULA.match(cell)) and not _NUMBER.fullmatch(cell)


def csv_line(values: Iterable[object]) -> str:
    cells = ("" if value is None else as_cell(value) for value in values)
    line = io.StringIO()
    # The apostrophe keeps a spreadsheet from running an essay as a formula.
    csv.writer(line).writerow("'" + cell if looks_like_formula(cell) else cell for cell in cells)
    return line.getvalue()
