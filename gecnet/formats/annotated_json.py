"""The JSON of FCE and Write & Improve: raw essays, with edits as character offsets."""

import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple

from gecnet.errors import GecnetError, error_at
from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence, GoldEdit, in_order
from gecnet.formats.json_lines import read_objects
from gecnet.text.segment import Word, split_sentences, split_words
from gecnet.text.token_edits import TokenEdit

_SHAPE = "'edits' must be [[annotator, [[start, end, correction], ...]], ...]"


class _CharacterEdit(NamedTuple):
    start: int
    end: int
    correction: str | None
    code: str


def read_annotated_json(path: Path) -> Iterator[AnnotatedDocument]:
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
        yield _document(text, annotations)
    if empty:
        raise GecnetError(f"{path}: the file holds no essays")


def _character_edits(annotators: Any, length: int) -> list[list[_CharacterEdit]]:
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


def _character_edit(row: Any, length: int) -> _CharacterEdit:
    match row:
        case [int(start), int(end), str() | None as correction, *rest]:
            if not 0 <= start <= end <= length:
                raise ValueError(f"the span {start} {end} is out of range for {length} characters")
            return _CharacterEdit(start, end, correction, str(rest[0]) if rest else "")
    raise ValueError(_SHAPE)


def _in_step(text: str, edits: Sequence[_CharacterEdit]) -> str:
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


def _document(text: str, annotations: list[list[_CharacterEdit]]) -> AnnotatedDocument:
    sentences = split_sentences(text)
    words = [word for sentence in sentences for word in sentence.words]
    bounds = [0, *accumulate(len(sentence.words) for sentence in sentences)]
    by_sentence: list[list[list[GoldEdit]]] = [[[] for _ in annotations] for _ in sentences]
    for annotator, edits in enumerate(annotations if words else []):
        for edit in in_order(list(_word_edits(text, words, edits))):
            for number, local in _within_sentences(edit, words, bounds):
                by_sentence[number][annotator].append(local)
    return [
        AnnotatedSentence(sentence.tokens, edits)
        for sentence, edits in zip(sentences, by_sentence, strict=True)
    ]


def _word_edits(
    text: str, words: Sequence[Word], edits: Sequence[_CharacterEdit]
) -> Iterator[GoldEdit]:
    starts, ends = [word.start for word in words], [word.end for word in words]
    tokens = [word.text for word in words]
    clusters: list[tuple[int, int, list[_CharacterEdit]]] = []
    for edit in edits:
        first, last = bisect_right(ends, edit.start), bisect_left(starts, edit.end)
        if edit.correction is None:
            yield GoldEdit(first, max(first, last), None, edit.code)
            continue
        # Letters added to a word's edge, and a space taken out, change the words that they touch.
        after = text[edit.end : edit.end + 1]
        if first and ends[first - 1] == edit.start and _fuses(text, edit, edit.start - 1):
            first -= 1
        if last < len(words) and starts[last] == edit.end and after.isalnum():
            last += _fuses(text, edit, edit.end)
        last = max(first, last)
        if clusters and first < clusters[-1][1]:
            opened, closed, members = clusters[-1]
            if members[-1].end <= edit.start:  # of nested corrections, the outer one stands
                members.append(edit)
            clusters[-1] = (min(opened, first), max(closed, last), members)
        else:
            clusters.append((first, last, [edit]))

    for first, last, members in clusters:
        position = min(members[0].start, starts[first]) if first < last else members[0].start
        corrected = ""
        for edit in members:
            corrected += text[position : edit.start] + (edit.correction or "")
            position = edit.end
        corrected += text[position : ends[last - 1]] if first < last else ""
        replacement = tuple(word.text for word in split_words(corrected))
        token_edit = TokenEdit(first, last, replacement).trimmed(tokens)
        if token_edit.start < token_edit.end or token_edit.replacement:
            yield GoldEdit(*token_edit, members[0].code)


def _fuses(text: str, edit: _CharacterEdit, neighbour: int) -> bool:
    """Say whether the correction runs into the letter at `neighbour`."""
    if not text[neighbour].isalnum():
        return False
    if not edit.correction:
        outside = text[edit.start - 1 : edit.start] + text[edit.end : edit.end + 1]
        return text[edit.start : edit.end].isspace() and outside.isalnum()
    # An insertion is often written without its space, so only a replacement fuses.
    touching = edit.correction[0] if neighbour < edit.start else edit.correction[-1]
    suffix = neighbour < edit.start and edit.correction in ("s", "es", "d", "ed", "ing", "ly")
    return touching.isalnum() and (text[edit.start : edit.end].isspace() or suffix)


def _within_sentences(
    edit: GoldEdit, words: Sequence[Word], bounds: list[int]
) -> Iterator[tuple[int, GoldEdit]]:
    number = min(bisect_right(bounds, edit.start), len(bounds) - 1) - 1
    if edit.start == edit.end == bounds[number] > 0 and edit.replacement:
        closes_previous = not edit.replacement[0].isalnum() and words[edit.start - 1].text.isalnum()
        number -= closes_previous
    if edit.end > bounds[number + 1]:
        edit = edit._replace(replacement=None)  # sentences are corrected one at a time
    while True:
        first, last = bounds[number], bounds[number + 1]
        start, end = max(edit.start, first), min(edit.end, last)
        yield number, edit._replace(start=start - first, end=end - first)
        if edit.end <= last:
            return
        number += 1
