"""Read back what `gecnet correct` wrote, as JSON Lines, Parquet or CSV, with any release."""

import json
import logging
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple
from unicodedata import normalize

from gecnet.errors import GecnetError, error_at, raising
from gecnet.formats.annotated import AnnotatedDocument
from gecnet.formats.character_edits import CharacterEdit, as_document
from gecnet.formats.decoding import content_suffix
from gecnet.formats.tables import read_rows
from gecnet.text.char_edits import CharEdit, apply_char_edits
from gecnet.text.segment import split_sentences

log = logging.getLogger(__name__)

_WRITE_THEM = "give what 'gecnet correct' wrote as JSON Lines, Parquet or CSV"


class StoredEdit(NamedTuple):
    start: int
    end: int
    replacement: str | None  # None where only a hint was written
    type: str
    confidence: float
    advice: str  # the message, or else the hint
    message_id: str


class Passage(NamedTuple):
    """A sentence, or several that one edit joins. Its edits are counted in its own characters."""

    start: int
    text: str
    edits: list[StoredEdit]

    @property
    def corrected(self) -> str:
        return _applied(self.text, self.edits)


@dataclass(frozen=True)
class StoredResult:
    text: str
    edits: list[StoredEdit]
    cells: Mapping[str, Any]  # its whole row, under the names that `column_key` gives
    place: str  # its file and line, for messages

    def passages(self) -> Iterator[Passage]:
        sentences = [(s.words[0].start, s.words[-1].end, None) for s in split_sentences(self.text)]
        edits = [(edit.start, edit.end, edit) for edit in self.edits]
        start, end, own = 0, -1, list[StoredEdit]()
        for first, last, edit in sorted((*sentences, *edits), key=lambda span: span[0]):
            if first > end:
                if end >= 0:
                    yield Passage(start, self.text[start:end], own)
                start, own = first, []
            end = max(end, last)
            if edit:
                own.append(edit._replace(start=first - start, end=last - start))
        if end >= 0:
            yield Passage(start, self.text[start:end], own)

    def check_has_corrections(self) -> None:
        if any(edit.replacement is None for edit in self.edits):
            cause = "these results hold only hints; correct the essays without --feedback hint"
            raise GecnetError(f"{self.place}: {cause}")


def is_result(record: Mapping[str, Any]) -> bool:
    """The JSON of FCE has `edits` too, as lists."""
    edits = record.get("edits")
    return isinstance(edits, list) and all(isinstance(edit, dict) for edit in edits)


def read_results(path: Path) -> Iterator[StoredResult]:
    if content_suffix(path) == ".xlsx":
        raise GecnetError(f"{path}: a workbook cannot be read back; {_WRITE_THEM}")
    empty = True
    for row in raising(read_rows(path, [["text", "edits"]])):
        empty, cells = False, row.cells
        try:
            text, edits = _text_and_edits(cells)
        except ValueError as error:
            raise error_at(path, row.line, str(error)) from None
        yield StoredResult(text, edits, cells, f"{path}, line {row.line}")
    if empty:
        raise GecnetError(f"{path}: the file holds no essays")


def _checked_results(path: Path) -> Iterator[StoredResult]:
    """Yield results that can serve as gold: those that give one correction, and not two."""
    for result in read_results(path):
        result.check_has_corrections()
        stated, applied = result.cells.get("corrected"), _applied(result.text, result.edits)
        if stated is not None and normalize("NFC", str(stated)) != normalize("NFC", applied):
            raise GecnetError(
                f"{result.place}: 'edits' and 'corrected' disagree; remove 'corrected' to use "
                "the edits, or add ,columns=text:corrected to use the text"
            )
        yield result


def is_sound_parquet(path: Path) -> bool:
    """Results whose `text` or `corrected` was revised are still good as parallel text."""
    first = next(raising(read_rows(path, [])), None)
    if first is None or not is_result(first.cells):
        return False
    try:
        for _ in _checked_results(path):
            pass
    except GecnetError:
        if not isinstance(first.cells.get("corrected"), str):
            raise
        _warn_of_revision(path)
        return False
    return True


@lru_cache(maxsize=100)  # a corpus is read several times, and once is enough to say so
def _warn_of_revision(path: Path) -> None:
    log.warning("%s: 'edits' do not turn 'text' into 'corrected', so they are ignored", path)


def result_documents(path: Path, *, tokenized: bool) -> Iterator[AnnotatedDocument]:
    for result in _checked_results(path):
        edits = [CharacterEdit(*edit[:4]) for edit in result.edits]
        if document := as_document(result.text, [edits], tokenized=tokenized):
            yield document


def _applied(text: str, edits: list[StoredEdit]) -> str:
    return apply_char_edits(text, [CharEdit(e.start, e.end, e.replacement or "") for e in edits])


def _text_and_edits(cells: Mapping[str, Any]) -> tuple[str, list[StoredEdit]]:
    text, records = cells.get("text"), cells.get("edits")
    if is_cell := isinstance(records, str):
        with suppress(ValueError, RecursionError):
            records = json.loads(records)
    if not (isinstance(text, str) and is_result({"edits": records})):
        raise ValueError(f"no 'text' with a list of gecnet's 'edits'; {_WRITE_THEM}")
    assert isinstance(records, list)
    if is_cell and text.startswith("'"):
        with suppress(ValueError):  # CSV has an apostrophe before what looks like a formula
            return text[1:], _edits(text[1:], records)
    try:
        return text, _edits(text, records)
    except ValueError:
        composed = normalize("NFC", text)  # accents may have been decomposed since
        return composed, _edits(composed, records)


def _edits(text: str, records: list[dict[str, Any]]) -> list[StoredEdit]:
    edits = sorted((_edit(text, record) for record in records), key=lambda edit: edit[:2])
    for earlier, edit in pairwise(edits):
        if edit.start < earlier.end:
            raise ValueError(f"the edits at {earlier.start} and {edit.start} overlap")
    return edits


def _edit(text: str, record: dict[str, Any]) -> StoredEdit:
    """An edit that somebody added needs only its span and its replacement."""
    start, end = _whole_number(record.get("start")), _whole_number(record.get("end"))
    if not isinstance(replacement := record.get("replacement", False), str | None):
        raise ValueError("an edit needs a 'replacement', as text")
    if not 0 <= start <= end <= len(text):
        raise ValueError(f"the span {start} {end} is out of range for {len(text)} characters")
    old, stated = text[start:end], record.get("original")
    if stated not in (None, old) and normalize("NFC", str(stated)) != old:
        found = f"{start} to {end} is {old[:40]!r}, not {stated!r}"
        raise ValueError(f"the text has changed since it was corrected: {found}")
    confidence = 1.0 if record.get("confidence") is None else record["confidence"]
    if not (isinstance(confidence, int | float) and 0 <= confidence <= 1):
        raise ValueError(f"the confidence {confidence!r} is not a probability")
    kind, advice = record.get("type") or "", record.get("message") or record.get("hint") or ""
    message_id = record.get("message_id") or ""
    return StoredEdit(start, end, replacement, str(kind), confidence, str(advice), str(message_id))


def _whole_number(value: object) -> int:
    if isinstance(value, int) or (isinstance(value, float) and value.is_integer()):
        return int(value)
    raise ValueError(f"an edit needs 'start' and 'end' as whole numbers, not {value!r}")
