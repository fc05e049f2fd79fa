"""Find each essay's correction in another file or folder: by name, by id, or by position."""

import re
from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain
from pathlib import Path

from gecnet.batch.inputs import Inputs, Item
from gecnet.errors import GecnetError
from gecnet.formats.corrections import read_corrections
from gecnet.formats.decoding import COMPRESSIONS, content_suffix
from gecnet.formats.essays import Essay, essay_files, essays_or_errors, is_one_essay
from gecnet.reports.rows import looks_like_formula

Reader = Callable[[], Iterator[Item]]
Matched = Iterator[Essay | None]  # for each item of the input; None for one that cannot be read

_POINT = re.compile(r"(?<=\d)\.0$")  # pandas writes the id 7 as 7.0 if any id is missing


class Matching:
    def __init__(
        self, inputs: Inputs, path: Path, columns: Sequence[str], output: Path | int | None
    ) -> None:
        self.columns, self._id_column = columns, inputs.id_column
        self.files = essay_files([str(path)], output=output)
        # A pipe can be read only once, so there is no trying one column after another.
        pipes = (own for own in self.files if not own.is_file())
        self.piped = {own: list(essays_or_errors(own, columns[0])) for own in pipes}
        if path.is_dir():
            self._parts = [
                (partial(inputs.read, own), partner, is_one_essay(own))
                for own, partner in _partners(inputs, path, self.files)
            ]
        else:
            self._parts = [(partial(Inputs.__iter__, inputs), path, inputs.is_one_essay)]

    def __iter__(self) -> Matched:
        for essays, path, is_whole in self._parts:
            rows = partial(self._rows, path, is_whole)
            match = _by_id if _share_ids(essays(), rows()) else _by_position
            yield from match(essays(), rows(), path)

    def _rows(self, path: Path, is_whole: bool) -> Iterator[Item]:
        if path in self.piped:
            return iter(self.piped[path])
        if is_whole and is_one_essay(path):
            return essays_or_errors(path)
        return read_corrections(path, self.columns, self._id_column)


def _partners(inputs: Inputs, folder: Path, files: Sequence[Path]) -> Iterator[tuple[Path, Path]]:
    """A partner has the same place in its folder, and may have another suffix."""
    left = {file.relative_to(folder): file for file in files}
    by_stem = {_stem(name): name for name in left}
    folders = [path for path in map(Path, inputs.arguments) if path.is_dir()]
    for file in inputs.files:
        top = next((own for own in folders if file.is_relative_to(own)), file.parent)
        plain = file.relative_to(top)
        names = [plain, top.name / plain]
        options = (*names, *(by_stem.get(_stem(name), name) for name in names))
        if (found := next((name for name in options if name in left), None)) is None:
            raise GecnetError(f"{folder}: there is no {plain}, to be the correction of {file}")
        yield file, left.pop(found)
    if left:
        raise GecnetError(f"{min(left.values())}: no essay's file has this name")


def _stem(path: Path) -> Path:
    return (path.with_suffix("") if path.suffix.lower() in COMPRESSIONS else path).with_suffix("")


def _share_ids(essays: Iterable[Item], rows: Iterable[Item]) -> bool:
    readable = (row for row in rows if isinstance(row, Essay))
    essay, row = next((e for e in essays if isinstance(e, Essay)), None), next(readable, None)
    if essay is None or row is None or not _has_id(row):
        return False
    return _has_id(essay) or any(_keys(own)[0] in _keys(essay) for own in chain([row], readable))


def _has_id(essay: Essay) -> bool:
    """A reader makes one up from the file's name where no column has it."""
    return essay.id not in (None, essay.place) and not _row_number(essay)


def _row_number(essay: Essay) -> str:
    file, _, number = str(essay.id).rpartition(":")
    return number if file and (file == "-" or essay.place.startswith(f"{file}, line ")) else ""


def _keys(essay: Essay) -> tuple[str, ...]:
    """Return the ids by which a table of corrections may know this essay."""
    if essay.id == essay.place:
        path = Path(essay.place)
        tails = (Path(*path.parts[start:]) for start in range(len(path.parts)))
        return (essay.place, *(own.as_posix() for tail in tails for own in (tail, _stem(tail))))
    number = _row_number(essay)
    return (f"\0{number}", str(essay.id)) if number else (_POINT.sub("", str(essay.id).strip()),)


def _by_id(essays: Iterable[Item], rows: Iterator[Item], path: Path) -> Matched:
    """Only the rows that come before their turn are held in memory."""
    early: defaultdict[str, deque[Essay]] = defaultdict(deque)
    faults: list[GecnetError] = []
    unread = 0
    for essay in essays:
        if isinstance(essay, GecnetError):
            unread += 1
            yield None
            continue
        keys = _keys(essay)
        while (key := next((key for key in keys if key in early), None)) is None:
            if (row := next(rows, None)) is None:
                cause = f"no row has the id {essay.id!r}, of the essay at {essay.place}"
                raise faults[0] if len(faults) > unread else GecnetError(f"{path}: {cause}")
            if isinstance(row, GecnetError):
                faults.append(row)
            else:
                early[_keys(row)[0]].append(row)
        yield _unescaped(early[key].popleft(), essay, path)
        if not early[key]:
            del early[key]
    extra: list[Item] = [*faults, *chain(*early.values()), *rows]
    if len(extra) > unread:  # an essay that cannot be read has no id to go by
        if isinstance(first := extra[unread], GecnetError):
            raise first
        raise GecnetError(f"{first.place}: no essay is left with the id {first.id!r}")


def _by_position(essays: Iterable[Item], rows: Iterator[Item], path: Path) -> Matched:
    count = 0
    for count, essay in enumerate(essays, 1):
        row = next(rows, None)
        if isinstance(essay, GecnetError):
            yield None
        elif isinstance(row, GecnetError):
            raise row
        elif row:
            yield _unescaped(row, essay, path)
        elif essay.text.strip():
            cause = f"has only {count - 1:,} correction(s), so none for the essay at {essay.place}"
            raise GecnetError(f"{path} {cause}")
        else:
            yield essay
    for row in rows:
        if isinstance(row, GecnetError):
            raise row
        if row.text.strip():
            raise GecnetError(f"{row.place}: one correction too many, for {count:,} essay(s)")


def _unescaped(row: Essay, essay: Essay, path: Path) -> Essay:
    """gecnet's own CSV has an apostrophe before what looks like a formula."""
    is_marked = row.text.startswith("'") and not essay.text.startswith("'")
    if is_marked and content_suffix(path) == ".csv" and looks_like_formula(row.text[1:]):
        return row._replace(text=row.text[1:])
    return row
