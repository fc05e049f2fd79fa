"""Turn edits that are counted in an essay's characters into edits of its sentences' words."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence, GoldEdit, in_order
from gecnet.text.segment import Word, split_sentences, split_tokenized, split_words
from gecnet.text.token_edits import TokenEdit


class CharacterEdit(NamedTuple):
    start: int
    end: int
    correction: str | None  # None marks an error that was left uncorrected
    code: str = ""


def as_document(
    text: str, annotations: Sequence[Sequence[CharacterEdit]], *, tokenized: bool = False
) -> AnnotatedDocument:
    """`annotations` has each annotator's edits, in order."""
    sentences = (
        [s for s in split_tokenized(text) if s.words] if tokenized else split_sentences(text)
    )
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
    text: str, words: Sequence[Word], edits: Sequence[CharacterEdit]
) -> Iterator[GoldEdit]:
    starts, ends = [word.start for word in words], [word.end for word in words]
    tokens = [word.text for word in words]
    clusters: list[tuple[int, int, list[CharacterEdit]]] = []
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


def _fuses(text: str, edit: CharacterEdit, neighbour: int) -> bool:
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
