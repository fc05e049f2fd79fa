"""The JSON of FCE and Write & Improve: raw essays, with edits as character offsets."""

import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from gecnet.errors import GecnetError, error_at
from gecnet.formats.annotated import AnnotatedDocument
from gecnet.formats.character_edits import CharacterEdit, as_document
from gecnet.formats.essays import Essay
from gecnet.formats.json_lines import read_objects
from gecnet.text.char_edits import CharEdit, apply_char_edits

_SHAPE = "'edits' must be [[annotator, [[start, end, correction], ...]], ...]"


def read_annotated_json(path: Path) -> Iterator[AnnotatedDocument]:
    return (as_document(essay.text, annotations) for essay, annotations in _essays(path))


def read_marked_essays(path: Path) -> Iterator[tuple[Essay, list[str]]]:
    """Yield each essay with its other keys, and its text as each annotator left it."""
    for essay, annotations in _essays(path):
        yield essay, [_corrected(essay.text, edits) for edits in annotations]


def _corrected(text: str, edits: Sequence[CharacterEdit]) -> str:
    made: list[CharEdit] = []
    for start, end, correction, _ in edits:
        if correction is not None and (not made or made[-1].end <= start):
            made.append(CharEdit(start, end, correction))
    return apply_char_edits(text, made)


def _essays(path: Path) -> Iterator[tuple[Essay, list[list[CharacterEdit]]]]:
    empty = True
    for number, record in read_objects(path):
        empty = False
        text = record.get("text")
        if not isinstance(text, str):
            raise error_at(path, number, "the record has no 'text' string")
        try:
            annotations = _character_edits(record.get("edits"), len(text))
            text = _in_step(text, [edit for edits in annotations for edit in edits])
        except ValueError as error:
            raise error_at(path, number, str(error)) from None
        others = {key: cell for key, cell in record.items() if key not in ("id", "text", "edits")}
        identifier = record.get("id", f"{path}:{number}")
        yield Essay(identifier, text, f"{path}, line {number}", others), annotations
    if empty:
        raise GecnetError(f"{path}: the file holds no essays")


def _character_edits(annotators: Any, length: int) -> list[list[CharacterEdit]]:
    if not isinstance(annotators, list):
        raise ValueError(_SHAPE)
    annotations = []
    for annotator in annotators:
        match annotator:
            case [_, list(rows)]:
                edits = [_character_edit(row, length) for row in rows]
                annotations.append(sorted(edits, key=lambda edit: edit[:2]))
            case _:
                raise ValueError(_SHAPE)
    return annotations or [[]]


def _character_edit(row: Any, length: int) -> CharacterEdit:
    match row:
        case [int(start), int(end), str() | None as correction, *rest]:
            if not 0 <= start <= end <= length:
                raise ValueError(f"the span {start} {end} is out of range for {length} characters")
            return CharacterEdit(start, end, correction, str(rest[0]) if rest else "")
    raise ValueError(_SHAPE)


def _in_step(text: str, edits: Sequence[CharacterEdit]) -> str:
    """Undo padding or decomposed accents that came after the offsets were counted."""
    spans = [edit[:2] for edit in edits if edit.start < edit.end]
    if not (cutting := [span for span in spans if _cuts_a_word(text, *span)]):
        return text
    composed = unicodedata.normalize("NFC", text)
    for earlier in (composed, text.lstrip(), composed.lstrip()):
        if all(edit.end <= len(earlier) for edit in edits):
            if not any(_cuts_a_word(earlier, *span) for span in spans):
                return earlier
    # An edit may be part of a word, but not a space with part of a word.
    astray = [
        text[start:end] for start, end in cutting if text[start:end] != text[start:end].strip()
    ]
    if len(astray) > max(1, len(spans) / 3):
        raise ValueError(f"the offsets are out of step with the text: one marks {astray[0]!r}")
    return text


def _cuts_a_word(text: str, *edges: int) -> bool:
    return any(0 < edge < len(text) and text[edge - 1 : edge + 1].isalpha() for edge in edges)
