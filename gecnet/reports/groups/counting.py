"""Count each group's errors, and find its commonest mistakes."""

import re
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from gecnet.errors import GecnetError
from gecnet.formats.results import Passage, StoredEdit, StoredResult
from gecnet.formats.tables import column_key
from gecnet.knowledge.error_groups import CORE_GROUPS
from gecnet.reports.pretty import printable

_NAMED_TYPES = CORE_GROUPS | {
    "spelling": ("SPELL",),
    "punctuation": ("PUNCT",),
    "capitals": ("ORTH",),
}
TYPES = (*_NAMED_TYPES, "other")
MISTAKES = 5  # for each group
EVERYONE, NO_VALUE = "All essays", "(none)"

_TYPE_OF = {category: name for name, own in _NAMED_TYPES.items() for category in own}
_CHANGES = 5  # for each mistake
_EXAMPLES = 2
_CONTEXT = 120  # characters of a long sentence to keep on each side
_ROWS_TO_FIND_COLUMN = 1000
_WORD = re.compile(r"[^\W_]\S*")
_OPENING_CAPITAL = re.compile(r"^(?!I\b)[A-Z](?![A-Z])")
_SPACES = re.compile(r"\s+")


class Example(NamedTuple):
    before: str
    old: str
    new: str | None  # None where the results hold only hints
    after: str
    advice: str
    essay: str


class Mistake(NamedTuple):
    """The edits of one type that get the same kind of message."""

    type: str
    message_id: str
    edits: int
    changes: list[tuple[str, int]]
    examples: list[Example]


@dataclass(slots=True)
class Group:
    name: str
    number: int
    essays: int = 0
    words: int = 0
    errors: Counter[str] = field(default_factory=Counter)

    def rate(self, error_type: str | None = None) -> float:
        """Return the errors in 100 words, of one type or of all."""
        errors = self.errors[error_type] if error_type else self.errors.total()
        return 100 * errors / self.words if self.words else 0.0


class Tally:
    """Any sentence may turn out to be an example, so the edits wait in a database on disk."""

    def __init__(self, database: sqlite3.Connection, column: str | None) -> None:
        self.column = column
        self.whole = Group(EVERYONE, -1)
        self._groups: dict[str, Group] = {}
        self._database = database
        self._has_column = False
        database.execute(
            "CREATE TABLE edits (owner, type, message_id, change, confidence,"
            " before, old, new, after, advice, essay)"
        )

    def __len__(self) -> int:
        return len(self._groups)

    def count(self, results: Iterable[StoredResult]) -> None:
        for result in results:
            self._add(result)
            if self.whole.essays == _ROWS_TO_FIND_COLUMN:
                self._check_column(result)
        self._check_column(result)
        self._database.execute(
            "CREATE INDEX by_change ON edits (owner, type, message_id, change, confidence)"
        )

    def groups(self) -> list[Group]:
        """Return them in the order that people expect, with 9B before 10A."""
        return sorted(self._groups.values(), key=lambda group: _natural_order(group.name))

    def mistakes(self, group: Group) -> list[Mistake]:
        """An example is the surest edit of one of the mistake's commonest changes."""
        scope, values = ("", ()) if group is self.whole else ("WHERE owner = ?", (group.number,))
        rows = self._database.execute(
            # Beside max(), SQLite takes a bare column from the row that has the maximum.
            f"SELECT type, message_id, change, count(*), max(confidence), rowid FROM edits {scope}"
            " GROUP BY type, message_id, change ORDER BY 4 DESC, 5 DESC, 6",
            values,
        )
        counts: Counter[tuple[str, str]] = Counter()
        changes: dict[tuple[str, str], list[tuple[str, int, int]]] = defaultdict(list)
        for error_type, message_id, change, count, _, row in rows:
            counts[error_type, message_id] += count
            if len(own := changes[error_type, message_id]) < _CHANGES:
                own.append((change, count, row))
        return [
            Mistake(
                *kind,
                edits,
                [(change, count) for change, count, _ in changes[kind] if change],
                [self._example(row) for *_, row in changes[kind][:_EXAMPLES]],
            )
            for kind, edits in counts.most_common(MISTAKES)
        ]

    def _example(self, row: int) -> Example:
        query = f"SELECT {', '.join(Example._fields)} FROM edits WHERE rowid = ?"
        return Example(*self._database.execute(query, (row,)).fetchone())

    def _add(self, result: StoredResult) -> None:
        name = self._name(result)
        if name not in self._groups:
            self._groups[name] = Group(name, len(self._groups))
        group, words = self._groups[name], len(_WORD.findall(result.text))
        types = [_TYPE_OF.get(edit.type[2:], "other") for edit in result.edits]
        for own in (group, self.whole):
            own.essays += 1
            own.words += words
            own.errors.update(types)
        if result.edits:
            essay = _plain(str(result.cells.get("id", "")))
            rows = (
                (group.number, *_described(passage, edit), essay)
                for passage in result.passages()
                for edit in passage.edits
            )
            self._database.executemany(f"INSERT INTO edits VALUES ({'?,' * 10}?)", rows)

    def _name(self, result: StoredResult) -> str:
        if self.column is None:
            return EVERYONE
        self._has_column |= column_key(self.column) in result.cells
        cell = result.cells.get(column_key(self.column))
        if isinstance(cell, float):  # pandas writes whole numbers so, in a column with gaps
            cell = None if cell != cell else int(cell) if cell.is_integer() else cell
        return ("" if cell is None else _plain(str(cell)).strip()) or NO_VALUE

    def _check_column(self, result: StoredResult) -> None:
        if self.column is not None and not self._has_column:
            names = ", ".join(result.cells)
            raise GecnetError(f"{result.place}: no column {self.column!r} among {names}")


@contextmanager
def tallied(results: Iterable[StoredResult], column: str | None) -> Iterator[Tally]:
    try:
        with closing(sqlite3.connect("")) as database:  # a temporary file, which SQLite removes
            tally = Tally(database, column)
            tally.count(results)
            yield tally
    except sqlite3.OperationalError as error:
        advice = "set TMPDIR to a folder with room"
        raise GecnetError(
            f"cannot keep the edits in a temporary file ({error}); {advice}"
        ) from None


def _described(passage: Passage, edit: StoredEdit) -> tuple[str | float | None, ...]:
    before, after = passage.text[: edit.start], passage.text[edit.end :]
    if len(before) > _CONTEXT:
        before = "… " + before[-_CONTEXT:].partition(" ")[2]
    if len(after) > _CONTEXT:
        after = after[:_CONTEXT].rpartition(" ")[0] + " …"
    old = _plain(passage.text[edit.start : edit.end])
    new = edit.replacement and _plain(edit.replacement)
    change = _change(old, new, opens_sentence=not before)
    kind = _plain(edit.type), _plain(edit.message_id), change, edit.confidence
    return *kind, _plain(before), old, new, _plain(after), _plain(edit.advice)


def _change(old: str, new: str | None, *, opens_sentence: bool) -> str:
    """Write a change so that it is alike at the start of a sentence and inside it."""
    if new is None:
        return old.strip().lower()
    old, new = old.strip(), new.strip()
    if opens_sentence and old.lower() != new.lower():
        old, new = (_OPENING_CAPITAL.sub(lambda c: c[0].lower(), side) for side in (old, new))
    return f"{old} → {new}" if old and new else f"add “{new}”" if new else f"remove “{old or ' '}”"


def _plain(text: str) -> str:
    return text if text.isprintable() else printable(_SPACES.sub(" ", text))


def _natural_order(name: str) -> tuple[bool, str, str]:
    padded = re.sub(r"\d+", lambda number: number[0].zfill(20), name.casefold())
    return name == NO_VALUE, padded, name
