"""Turn parallel text into annotated text with ERRANT. Each reference becomes an annotator."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any
from unicodedata import normalize

from rapidfuzz.distance import Levenshtein

from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence, GoldEdit
from gecnet.formats.parallel import Pair
from gecnet.text.parsing import documents, errant_annotator
from gecnet.text.segment import split_sentences, split_words

Tokens = list[str]

_LONGEST_ALIGNMENT = 300  # words; ERRANT's cost is cubic in the worst case
_PAIRS_AT_ONCE = 200


def aligned(pairs: Iterable[Pair], *, tokenized: bool) -> Iterator[AnnotatedDocument]:
    remaining = map(_as_one_sentence if tokenized else _in_sentences, pairs)
    while batch := list(islice(remaining, _PAIRS_AT_ONCE)):
        changed = {
            tuple(side): None
            for essay in batch
            for source, references in essay
            for reference in references
            for side in (source, reference)
            if _is_alignable(source, reference)
        }
        parsed = dict(zip(changed, documents(changed), strict=True))
        for essay in batch:
            yield [
                AnnotatedSentence(source, [_edits(source, own, parsed) for own in references])
                for source, references in essay
            ]


def _edits(source: Tokens, target: Tokens, parsed: dict[tuple[str, ...], Any]) -> list[GoldEdit]:
    if not _is_alignable(source, target):
        return [] if source == target else [GoldEdit(0, len(source), None, "UNK")]
    return [
        GoldEdit(edit.o_start, edit.o_end, tuple(target[edit.c_start : edit.c_end]), edit.type)
        for edit in errant_annotator().annotate(parsed[tuple(source)], parsed[tuple(target)])
    ]


def _is_alignable(source: Tokens, target: Tokens) -> bool:
    return source != target and max(len(source), len(target)) <= _LONGEST_ALIGNMENT


def _as_one_sentence(pair: Pair) -> list[tuple[Tokens, list[Tokens]]]:
    """An accent that is only encoded in another way is no edit."""
    source = pair.source.split()
    written = {normalize("NFC", token): token for token in source}
    references = [
        [written.get(normalize("NFC", token), token) for token in reference.split()]
        for reference in pair.references
    ]
    return [(source, references)]


def _in_sentences(pair: Pair) -> list[tuple[Tokens, list[Tokens]]]:
    """Cut an essay and its references at the ends of sentences that they all have."""
    sentences = [sentence.tokens for sentence in split_sentences(pair.source)]
    old = [token for tokens in sentences for token in tokens]
    references = [[word.text for word in split_words(text)] for text in pair.references]
    places = [_shared_places(old, new) for new in references]
    cut, start, end = [], 0, 0
    for tokens in sentences:
        end += len(tokens)
        if all(end in own for own in places):
            pieces = [new[at[start] : at[end]] for new, at in zip(references, places, strict=True)]
            cut.append((old[start:end], pieces))
            start = end
    return cut


def _shared_places(old: Tokens, new: Tokens) -> dict[int, int]:
    """Map the end of each token that stays to its end in the reference."""
    return {
        block.a + n + 1: block.b + n + 1
        for block in Levenshtein.opcodes(old, new).as_matching_blocks()
        for n in range(block.size)
    } | {0: 0, len(old): len(new)}
