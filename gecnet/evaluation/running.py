"""Run a corrector over annotated essays, keeping their tokenisation, or read another system's."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from gecnet.errors import GecnetError
from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence
from gecnet.formats.decoding import read_lines
from gecnet.formats.likeness import Paired, check_in_step, check_tokenized
from gecnet.pipeline.interface import Corrector
from gecnet.result import Result, sentences_of
from gecnet.text.passages import Sentences
from gecnet.text.token_edits import TokenEdit

Proposals = Mapping[str, Sentences]  # by system: its tokens for each sentence of all the essays

_LEAST_CONFIDENCE = 0.05


class Ranked(NamedTuple):
    confidence: float
    edit: TokenEdit
    type: str


def corrected_sentences(
    corrector: Corrector,
    essays: Sequence[AnnotatedDocument],
    threshold: float | None = None,
    types: Sequence[str] | None = None,
    proposals: Proposals | None = None,
) -> Iterator[list[str]]:
    for result in _results(corrector, essays, threshold, types, proposals):
        assert result.corrected is not None
        yield from (line.split() for line in result.corrected.split("\n")[:-1])


def ranked_edits(
    corrector: Corrector,
    essays: Sequence[AnnotatedDocument],
    threshold: float | None = _LEAST_CONFIDENCE,
    types: Sequence[str] | None = None,
    proposals: Proposals | None = None,
) -> Iterator[list[Ranked]]:
    """Yield each sentence's edits, by default the doubtful ones too."""
    for result in _results(corrector, essays, threshold, types, proposals):
        edits = iter(result.edits)
        for _, token_edits in sentences_of(result):
            yield [
                Ranked(e.confidence, c, e.type) for c, e in zip(token_edits, edits, strict=False)
            ]


def _results(
    corrector: Corrector,
    essays: Sequence[AnnotatedDocument],
    threshold: float | None,
    types: Sequence[str] | None,
    proposals: Proposals | None,
) -> Iterator[Result]:
    return corrector.pipe(
        as_texts(essays),
        tokenized=True,
        threshold=threshold,
        types=types,
        feedback="correction",
        proposals={name: texts_like(essays, own) for name, own in (proposals or {}).items()},
    )


def read_hypotheses(path: Path, gold: Sequence[AnnotatedSentence]) -> list[list[str]]:
    """Read a system's output, refusing one that could only give a wrong score."""
    outputs = [line.split() for line in read_lines(path)]
    while len(outputs) > len(gold) and not outputs[-1]:
        outputs.pop()
    if len(outputs) != len(gold):
        raise GecnetError(
            f"{path} has {len(outputs):,} lines, but the gold has {len(gold):,} sentences"
        )
    pairs = [
        Paired(" ".join(sentence.tokens), " ".join(output), f"{path}, line {number}")
        for number, (sentence, output) in enumerate(zip(gold, outputs, strict=True), 1)
    ]
    check_tokenized(pairs, "the gold")
    check_in_step(pairs, "the gold's sentences", some_alike=False)
    return outputs


def as_texts(essays: Sequence[AnnotatedDocument]) -> Iterator[str]:
    return texts_like(essays, [sentence.tokens for essay in essays for sentence in essay])


def texts_like(essays: Sequence[AnnotatedDocument], sentences: Sentences) -> Iterator[str]:
    """Share out one system's sentences, as a tokenised text for each essay."""
    lines = (" ".join(tokens) + "\n" for tokens in sentences)
    return ("".join(islice(lines, len(essay))) for essay in essays)
