"""Let ERRANT cut and classify the edits of annotated text, keeping its sentences as they are."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import tee

from gecnet.formats.alignment import aligned
from gecnet.formats.annotated import (
    AnnotatedDocument,
    AnnotatedSentence,
    GoldEdit,
    corrected_tokens,
    in_order,
)
from gecnet.formats.parallel import Pair


def realigned(documents: Iterable[AnnotatedDocument]) -> Iterator[AnnotatedDocument]:
    behind, ahead = tee(documents)
    found = aligned((_pair(sentence) for own in ahead for sentence in own), tokenized=True)
    for document in behind:
        yield [_merged(sentence, next(found)[0]) for sentence in document]


def _pair(sentence: AnnotatedSentence) -> Pair:
    references = (corrected_tokens(sentence.tokens, edits) for edits in sentence.annotations)
    return Pair(" ".join(sentence.tokens), list(map(" ".join, references)))


def _merged(given: AnnotatedSentence, found: AnnotatedSentence) -> AnnotatedSentence:
    pairs = zip(given.annotations, found.annotations, strict=True)
    annotations = [in_order([*new, *_uncorrected(old)]) for old, new in pairs]
    return AnnotatedSentence(found.tokens, annotations)


def _uncorrected(edits: Sequence[GoldEdit]) -> Iterator[GoldEdit]:
    return (edit._replace(type="UNK") for edit in edits if edit.replacement is None)
