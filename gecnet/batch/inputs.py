"""A job's essays, as a stream that can be read more than once."""

import hashlib
import logging
from collections.abc import Iterable, Iterator, Sequence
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

log = logging.getLogger(__name__)

Item = Essay | GecnetError

_ROWS_TO_TRY = 20
_IDS_REMEMBERED = 1_000_000  # this bounds the memory
_REPEATS_NAMED = 5


class Inputs:
    def __init__(
        self,
        arguments: Sequence[str],
        column: str,
        id_column: str | None,
        output: Path | int | None,
    ) -> None:
        """Refuse at once a named file with nothing to read. Later, nothing stops the job."""
        self.arguments, self.id_column, self._columns = arguments, id_column, (column, id_column)
        self.other_files: list[Path] = []  # that are read beside the essays
        self.files = essay_files(arguments, output=output)
        pipes = (p for p in self.files if str(p) == STANDARD_INPUT or not p.is_file())
        self._piped = {
            path: list(essays_or_errors(path, *self._columns)) for path in dict.fromkeys(pipes)
        }
        named = [path for path in map(Path, arguments) if not path.is_dir()]
        for items in map(self.read, named) if named else [Inputs.__iter__(self)]:
            _require_an_essay(items)

    def __iter__(self) -> Iterator[Item]:
        return (item for path in self.files for item in self.read(path))

    @property
    def is_one_essay(self) -> bool:
        if len(self.files) != 1 or not is_one_essay(self.files[0]):
            return False
        piped = self._piped.get(self.files[0])
        return not piped or getattr(piped[0], "place", None) == str(self.files[0])

    def fingerprint(self) -> dict[str, str]:
        """Return what must be the same when a job is resumed."""
        digest = hashlib.sha256("\0".join(filter(None, self._columns)).encode("utf-8", "replace"))
        for path in self.files:
            shown = ascii((str(path), self._piped.get(path)))
            digest.update(
                shown.replace(", corrections={})", ")").encode()
            )  # as 0.2 showed an essay
            if path not in self._piped:
                digest.update(content_digest(path))
        return {"input": digest.hexdigest()}

    def read(self, path: Path) -> Iterator[Item]:
        piped = self._piped.get(path)
        return essays_or_errors(path, *self._columns) if piped is None else iter(piped)


def warning_of_repeated_ids(items: Iterable[Item]) -> Iterator[Item]:
    seen: set[int] = set()
    repeats = 0
    for item in items:
        if isinstance(item, Essay):
            if (key := hash(str(item.id))) in seen and (repeats := repeats + 1) <= _REPEATS_NAMED:
                log.warning("%s: an earlier essay also has the id %r", item.place, item.id)
            elif len(seen) < _IDS_REMEMBERED:
                seen.add(key)
        yield item
    if repeats > _REPEATS_NAMED:
        log.warning("In all, %s essays repeat an earlier id", f"{repeats:,}")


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
