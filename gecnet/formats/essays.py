"""Essays from files, folders and standard input."""

import logging
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from gecnet.errors import GecnetError, error_at
from gecnet.formats.decoding import content_suffix, decode, read_bounded, read_text
from gecnet.formats.tables import TABLE_SUFFIXES, column_key, read_rows
from gecnet.options import MAX_ESSAY_CHARACTERS

log = logging.getLogger(__name__)

STANDARD_INPUT = "-"

_TEXT_SUFFIXES = (".txt", ".text", ".md")
_MAX_BYTES = 4 * MAX_ESSAY_CHARACTERS


class Essay(NamedTuple):
    id: object
    text: str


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
    if is_one_essay(path):
        if str(path) == STANDARD_INPUT:
            text = decode(
                read_bounded(sys.stdin.buffer, "standard input", _MAX_BYTES), "standard input"
            )
        else:
            text = read_text(path, max_bytes=_MAX_BYTES)
        yield Essay(str(path), _within_limit(text, path, 1))
        return
    for number, (line, cells) in enumerate(read_rows(path, [[column]]), 1):
        if column_key(column) not in cells:
            cause = f"no {column!r} among {', '.join(cells)}; name the essay's column with --column"
            raise error_at(path, line, cause)
        cell = cells[column_key(column)]
        if cell is not None and not isinstance(cell, str):
            raise error_at(path, line, f"{column!r} holds {type(cell).__name__}, not text")
        identifier = cells.get("id")
        text = _within_limit(cell or "", path, line)
        yield Essay(f"{path}:{number}" if identifier in (None, "") else identifier, text)


def _within_limit(text: str, path: Path, line: int) -> str:
    if len(text) > MAX_ESSAY_CHARACTERS:
        raise error_at(path, line, f"an essay may have at most {MAX_ESSAY_CHARACTERS:,} characters")
    return text


def _files_in(folder: Path, output: Path | None) -> list[Path]:
    visible = [
        path
        for path in sorted(folder.rglob("*"))
        if path.is_file()
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
        if output is None or path.resolve() != output.resolve()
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
