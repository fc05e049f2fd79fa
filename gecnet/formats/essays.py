"""Essays from files, folders and standard input."""

import logging
import shutil
import sys
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from gecnet.errors import GecnetError, error_at, raising
from gecnet.formats.atomic import is_same_file
from gecnet.formats.decoding import content_suffix, decode, read_bounded, read_text
from gecnet.formats.sniffing import table_suffix
from gecnet.formats.tables import TABLE_SUFFIXES, column_key, read_rows
from gecnet.formats.word import is_word_file, read_docx
from gecnet.text.segment import MAX_ESSAY_CHARACTERS

log = logging.getLogger(__name__)

STANDARD_INPUT = "-"
RESULT_COLUMNS = ("id", "text", "corrected", "edits")
NAME_THE_COLUMN = "; name the essay's column with --column"

_TEXT_SUFFIXES = (".txt", ".text", ".md", ".docx")
_OPENING_BYTES = 1_000_000  # of standard input, to tell a table from an essay
_MAX_BYTES = 4 * MAX_ESSAY_CHARACTERS


class Essay(NamedTuple):
    id: object
    text: str
    place: str  # its file and line, for messages
    columns: dict[str, Any]  # the rest of its row
    corrections: Mapping[str, str] = {}  # of it by others, under their names


def essay_files(inputs: Sequence[str], *, output: Path | int | None = None) -> list[Path]:
    """Expand folders, and refuse a missing input before any work is done.

    A folder's files leave out the `output` if all that it holds is an earlier run's results.
    """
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


def essays_or_errors(
    path: Path, column: str = "text", id_column: str | None = None
) -> Iterator[Essay | GecnetError]:
    """Yield a file's essays, and an error in place of each one that cannot be read."""
    try:
        if str(path) == STANDARD_INPUT:
            yield from _from_standard_input(column, id_column)
        elif is_one_essay(path):
            text = read_docx(path) if is_word_file(path) else _whole(path)
            yield _checked(Essay(str(path), text, str(path), {}))
        else:
            yield from _from_table(path, column, id_column)
    except GecnetError as error:
        yield error


def _whole(path: Path) -> str:
    return read_text(path, max_bytes=_MAX_BYTES)


def _from_standard_input(column: str, id_column: str | None) -> Iterator[Essay | GecnetError]:
    """The readers go through a table several times, so it is first written to a file."""
    name, stream = "standard input", sys.stdin.buffer
    opening = stream.read(_OPENING_BYTES)
    suffix = table_suffix(opening, column)
    if suffix is None:
        text = decode(read_bounded(stream, name, _MAX_BYTES, opening), name)
        yield _checked(Essay(STANDARD_INPUT, text, STANDARD_INPUT, {}))
        return
    with TemporaryDirectory() as scratch:
        path = Path(scratch, name + suffix)
        with path.open("wb") as file:
            file.write(opening)
            shutil.copyfileobj(stream, file)
        for item in essays_or_errors(path, column, id_column):
            if isinstance(item, GecnetError):
                yield GecnetError(str(item).replace(str(path), name))
            else:
                own = item.id.replace(str(path), "-") if isinstance(item.id, str) else item.id
                yield item._replace(id=own, place=item.place.replace(str(path), name))


def _from_table(path: Path, column: str, id_column: str | None) -> Iterator[Essay | GecnetError]:
    key, id_key = column_key(column), column_key(id_column or "id")
    for number, row in enumerate(read_rows(path, [[column]]), 1):
        if isinstance(row, GecnetError):
            yield row
        elif cause := _fault_in(row.cells, column, id_column):
            yield error_at(path, row.line, cause)
        else:
            cells, own = row.cells, (key, id_key)
            identifier = f"{path}:{number}" if cells.get(id_key) in (None, "") else cells[id_key]
            others = {name: cell for name, cell in row.named.items() if column_key(name) not in own}
            yield _checked(Essay(identifier, cells[key] or "", f"{path}, line {row.line}", others))


def _fault_in(cells: dict[str, Any], column: str, id_column: str | None) -> str | None:
    if column_key(column) not in cells:
        return f"no {column!r} among {', '.join(cells)}{NAME_THE_COLUMN}"
    if id_column and column_key(id_column) not in cells:
        return f"no {id_column!r} among {', '.join(cells)}, so there is no id"
    essay = cells[column_key(column)]
    is_text = isinstance(essay, str | None)
    return None if is_text else f"{column!r} holds {type(essay).__name__}, not text"


def _checked(essay: Essay) -> Essay | GecnetError:
    if len(essay.text) > MAX_ESSAY_CHARACTERS:
        cause = f"an essay may have at most {MAX_ESSAY_CHARACTERS:,} characters"
        return GecnetError(f"{essay.place}: {cause}")
    return essay


def _files_in(folder: Path, output: Path | int | None) -> list[Path]:
    visible = [
        path
        for path in sorted(folder.rglob("*"))
        if path.is_file()
        # Office keeps a file that starts with ~$ beside each open one.
        and not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
        and path.suffix != ".partial"
        and not (output and is_same_file(path, output) and _holds_no_essay(path))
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


def _holds_no_essay(path: Path) -> bool:
    """Results in a table are known by their columns. Corrected text looks like any essay."""
    if content_suffix(path) not in TABLE_SUFFIXES:
        return content_suffix(path) not in _TEXT_SUFFIXES or not path.stat().st_size
    first = next(essays_or_errors(path), None) if path.stat().st_size else None
    return first is None or (isinstance(first, Essay) and {*RESULT_COLUMNS[2:]} <= {*first.columns})
