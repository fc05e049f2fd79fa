"""A job's essays, as a stream that can be read more than once."""

import hashlib
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from gecnet.errors import GecnetError
from gecnet.formats.essays import (
    STANDARD_INPUT,
    Essay,
    essay_files,
    essays_or_errors,
    is_one_essay,
)

Item = Essay | GecnetError

_ROWS_TO_TRY = 20


class Inputs:
    def __init__(self, arguments: Sequence[str], column: str, output: Path | None) -> None:
        """Refuse at once a named file with nothing to read. Later, nothing stops the job."""
        self._column = column
        self._files = essay_files(arguments, output=output)
        pipes = (p for p in self._files if str(p) == STANDARD_INPUT or not p.is_file())
        self._piped = {path: list(essays_or_errors(path, column)) for path in dict.fromkeys(pipes)}
        named = [path for path in map(Path, arguments) if not path.is_dir()]
        for items in map(self._read, named) if named else [iter(self)]:
            _require_an_essay(items)

    def __iter__(self) -> Iterator[Item]:
        return (item for path in self._files for item in self._read(path))

    @property
    def is_one_essay(self) -> bool:
        return len(self._files) == 1 and is_one_essay(self._files[0])

    def digest(self) -> str:
        digest = hashlib.sha256(self._column.encode("utf-8", "replace"))
        for path in self._files:
            digest.update(ascii((str(path), self._piped.get(path))).encode())
            if path not in self._piped:
                digest.update(content_digest(path))
        return digest.hexdigest()

    def _read(self, path: Path) -> Iterator[Item]:
        piped = self._piped.get(path)
        return essays_or_errors(path, self._column) if piped is None else iter(piped)


def content_digest(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").digest()
    except OSError:  # whatever reads it will say why
        return b""


def _require_an_essay(items: Iterator[Item]) -> None:
    errors = []
    for item in islice(items, _ROWS_TO_TRY):
        if isinstance(item, Essay):
            return
        errors.append(item)
    if errors:
        raise errors[0]
