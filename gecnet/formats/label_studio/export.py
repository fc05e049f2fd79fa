"""Label Studio's JSON export as annotated text. Only what a reviewer submitted is gold."""

import logging
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any

from pydantic import BaseModel, NonNegativeInt, ValidationError

from gecnet.errors import GecnetError, error_at
from gecnet.formats.annotated import AnnotatedDocument
from gecnet.formats.character_edits import CharacterEdit, as_document
from gecnet.formats.json_lines import read_objects
from gecnet.formats.label_studio.config import CORRECTION, DELETE, EDIT, REPLACE, UNCORRECTED

log = logging.getLogger(__name__)


class _Result(BaseModel):
    id: str | None = None  # the results that share one are one region
    from_name: str | None = None
    value: dict[str, Any] = {}

    @property
    def region(self) -> str:
        return self.id or f"{self.value.get('start')} {self.value.get('end')}"


class _Annotation(BaseModel):
    result: list[_Result]
    was_cancelled: bool | None = False  # the reviewer skipped the task


class _Data(BaseModel):
    text: str


class _Task(BaseModel):
    id: int | str | None = None
    data: _Data
    annotations: list[_Annotation] | None = None


class _Mark(BaseModel):
    start: NonNegativeInt
    end: NonNegativeInt
    text: str | None = None
    labels: list[str] = []


class _Correction(BaseModel):
    text: list[str]


def is_task(record: Mapping[str, Any]) -> bool:
    return "edits" not in record and ("annotation_id" in record or "data" in record)


def task_texts(path: Path) -> Iterator[str]:
    """Yield the sentence of each task, whether or not it was reviewed."""
    return (task.data.text for _, task in _tasks(path))


def reviewed_documents(path: Path) -> Iterator[AnnotatedDocument]:
    """Each of a task's annotations counts as an annotator."""
    tasks = reviewed = 0
    for place, task in _tasks(path):
        tasks += 1
        submitted = [own for own in task.annotations or () if not own.was_cancelled]
        try:
            annotations = [_edits(task.data.text, own.result) for own in submitted]
        except ValueError as error:
            raise GecnetError(f"{place}: {_cause(error)}") from None
        if annotations:
            reviewed += 1
            yield as_document(task.data.text, annotations)
    if not reviewed:
        raise GecnetError(
            f"{path}: none of its {tasks:,} tasks has been reviewed, and predictions are not gold; "
            "submit them in Label Studio, and give its JSON export"
        )
    if reviewed < tasks:
        _say_left_out(path, tasks - reviewed, tasks)


def _tasks(path: Path) -> Iterator[tuple[str, _Task]]:
    for number, (line, record) in enumerate(read_objects(path), 1):
        if "annotation_id" in record:
            cause = "JSON-MIN does not say which correction is whose; export the project as JSON"
            raise error_at(path, line, cause)
        # An export is a single line, so the task's id is what finds it.
        place = f"{path}, line {line}, task {record.get('id', number)}"
        try:
            yield place, _Task.model_validate(record)
        except ValidationError as error:
            raise GecnetError(f"{place}: {_cause(error)}") from None


def _edits(text: str, results: list[_Result]) -> list[CharacterEdit]:
    marks = [result for result in results if result.from_name == EDIT]
    foreign = [r.from_name for r in results if "start" in r.value and r.from_name != CORRECTION]
    if foreign and not marks:
        raise ValueError(f"{foreign[0]!r} is not in the configuration of 'gecnet review'")
    typed = {
        result.region: _Correction.model_validate(result.value).text
        for result in results
        if result.from_name == CORRECTION
    }
    found = {
        _edit(text, _Mark.model_validate(mark.value), typed.get(mark.region)) for mark in marks
    }
    edits = sorted(found, key=lambda edit: (edit.start, edit.end, edit.correction is None))
    for earlier, edit in pairwise(edit for edit in edits if edit.correction is not None):
        if edit.start < earlier.end:
            words = text[edit.start : min(edit.end, earlier.end)]
            raise ValueError(f"two corrections overlap at {words!r}; remove one in Label Studio")
    return edits


def _edit(text: str, mark: _Mark, typed: list[str] | None) -> CharacterEdit:
    old = text[mark.start : mark.end]
    if not mark.start <= mark.end <= len(text):
        raise ValueError(f"the span {mark.start} {mark.end} is out of range for its sentence")
    if mark.text is not None and mark.text.strip() != old.strip():
        raise ValueError(f"the span {mark.start} {mark.end} is {old!r}, not {mark.text!r}")
    if unknown := set(mark.labels) - {REPLACE, DELETE, UNCORRECTED}:
        raise ValueError(f"the label {min(unknown)!r} is not {REPLACE}, {DELETE} or {UNCORRECTED}")
    start, end = mark.start, mark.end
    if old.strip():  # a drag of the mouse often takes in a space
        start, end = end - len(old.lstrip()), start + len(old.rstrip())
    if DELETE in mark.labels:
        return CharacterEdit(start, end, "")
    return CharacterEdit(
        start, end, typed[-1] if typed and UNCORRECTED not in mark.labels else None
    )


def _cause(error: ValueError) -> str:
    if not isinstance(error, ValidationError):
        return str(error)
    first = error.errors()[0]
    return f"not a task of 'gecnet review' ({'.'.join(map(str, first['loc']))}: {first['msg']})"


@lru_cache(maxsize=100)  # a corpus is read several times, and once is enough to say so
def _say_left_out(path: Path, count: int, tasks: int) -> None:
    log.info("%s: leaving out %d of %d tasks, which nobody reviewed", path, count, tasks)
