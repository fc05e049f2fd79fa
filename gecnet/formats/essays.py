"""Essays from files, folders and standard input."""

import logging
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from gecnet.errors import GecnetError, error_at, raising
from gecnet.formats.decoding import content_suffix, decode, read_bounded, read_text
from gecnet.formats.office import read_docx
from gecnet.formats.tables import TABLE_SUFFIXES, Row, column_key, read_rows
from gecnet.text.segment import MAX_ESSAY_CHARACTERS

log = logging.getLogger(__name__)

STANDARD_INPUT = "-"

_TEXT_SUFFIXES = (".txt", ".text", ".md", ".docx")
_MAX_BYTES = 4 * MAX_ESSAY_CHARACTERS


class Essay(NamedTuple):
    id: object
    text: str
    place: str  # its file and line, for messages
    columns: dict[str, Any]  # the rest of its row


def essay_files(inputs: Sequence[str], *, output: Path | None = None) -> list[Path]:
    """Expand folders, and refuse a missing input before any work is done."""
    files = []
    for path in map(Path, inputs):
        if str(path) != STANDARD_INPUT and not path.exists():
            raise GecnetError(f"{path}: no such file or folder")
        files += _files_in(path, output) if path.is_dir() else [path]
    return files


def is_one_essay(path: Path) -> bool:
    return content_suffix(path) not in TABLE_SUFFIXES


def read_essays(path: Path, column: str = "text") -> Iterator[Essay]:
    return raising(essays_or_errors(path, column))


def essays_or_errors(path: Path, column: str = "text") -> Iterator[Essay | GecnetError]:
    """Yield a file's essays, and an error in place of each one that cannot be read."""
    try:
        if is_one_essay(path):
            yield _checked(Essay(str(path), _whole_text(path), str(path), {}))
            return
        for number, row in enumerate(read_rows(path, [[column]]), 1):
            yield row if isinstance(row, GecnetError) else _from_row(path, number, row, column)
    except GecnetError as error:
        yield error


def _whole_text(path: Path) -> str:
    if str(path) == STANDARD_INPUT:
        name = "standard input"
        return decode(read_bounded(sys.stdin.buffer, name, _MAX_BYTES), name)
    if path.suffix.lower() == ".docx":
        return read_docx(path)
    return read_text(path, max_bytes=_MAX_BYTES)


def _from_row(path: Path, number: int, row: Row, column: str) -> Essay | GecnetError:
    cells, key = row.cells, column_key(column)
    if key not in cells:
        cause = f"no {column!r} among {', '.join(cells)}; name the essay's column with --column"
        return error_at(path, row.line, cause)
    if not isinstance(cells[key], str | None):
        return error_at(path, row.line, f"{column!r} holds {type(cells[key]).__name__}, not text")
    identifier = f"{path}:{number}" if cells.get("id") in (None, "") else cells["id"]
    others = {name: cell for name, cell in row.named.items() if column_key(name) not in (key, "id")}
    return _checked(Essay(identifier, cells[key] or "", f"{path}, line {row.line}", others))


def _checked(essay: Essay) -> Essay | GecnetError:
    if len(essay.text) > MAX_ESSAY_CHARACTERS:
        cause = f"an essay may have at most {MAX_ESSAY_CHARACTERS:,} characters"
        return GecnetError(f"{essay.place}: {cause}")
    return essay


def _files_in(folder: Path, output: Path | None) -> list[Path]:
    ours = [Path(f"{output.resolve()}{end}") for end in ("", ".partial")] if output else []
    visible = [
        path
        for path in sorted(folder.rglob("*"))
        if path.is_file()
        # Office keeps a file that starts with ~$ beside each open one.
        and not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
        and path.resolve() not in ours
    ]
    files = [path for path in visible if content_suffix(path) in (*_TEXT_SUFFIXES, *TABLE_SUFFIXES)]
    if not files:
        suffixes = ", ".join((*_TEXT_SUFFIXES, *TABLE_SUFFIXES))
        raise GecnetError(f"{folder}: the folder has no essays ({suffixes})")
    if skipped := sorted(set(visible) - set(files)):
        log.warning(
            "%s: skipping %d other file(s), such as %s", folder, len(skipped), skipped[0].name
        )
    return files
