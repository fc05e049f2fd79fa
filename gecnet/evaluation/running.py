"""Run a corrector over annotated essays, keeping their tokenisation, or read another system's."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from gecnet.errors import GecnetError, error_at
from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence
from gecnet.formats.decoding import read_lines
from gecnet.pipeline.interface import Corrector
from gecnet.result import Result, sentences_of
from gecnet.text.segment import SENTENCE_ENDS
from gecnet.text.token_edits import TokenEdit

_LEAST_CONFIDENCE = 0.05
_ENOUGH_WORDS = 5  # to tell one sentence from another
_LINES_ASTRAY = 5


class Ranked(NamedTuple):
    confidence: float
    edit: TokenEdit
    type: str


def corrected_sentences(
    corrector: Corrector,
    essays: Sequence[AnnotatedDocument],
    threshold: float | None = None,
    types: Sequence[str] | None = None,
) -> Iterator[list[str]]:
    for result in _results(corrector, essays, threshold, types):
        assert result.corrected is not None
        yield from (line.split() for line in result.corrected.split("\n")[:-1])


def ranked_edits(
    corrector: Corrector,
    essays: Sequence[AnnotatedDocument],
    threshold: float | None = _LEAST_CONFIDENCE,
    types: Sequence[str] | None = None,
) -> Iterator[list[Ranked]]:
    """Yield each sentence's edits, by default the doubtful ones too."""
    for result in _results(corrector, essays, threshold, types):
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
) -> Iterator[Result]:
    return corrector.pipe(
        as_texts(essays), tokenized=True, threshold=threshold, types=types, feedback="correction"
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
    stops = [
        (number, len(output[-1]) > 1 and output[-1].endswith(sentence.tokens[-1]))
        for number, (output, sentence) in enumerate(zip(outputs, gold, strict=True), 1)
        if output and sentence.tokens and sentence.tokens[-1] in SENTENCE_ENDS
    ]
    attached = [number for number, is_attached in stops if is_attached]
    if len(attached) > len(stops) / 2:
        cause = "not tokenised like the gold, which has a space before the closing mark"
        raise error_at(path, attached[0], cause)
    _check_order(path, outputs, gold)
    return outputs


def _check_order(
    path: Path, outputs: Sequence[Sequence[str]], gold: Sequence[AnnotatedSentence]
) -> None:
    astray: list[int] = []
    for number, (output, sentence) in enumerate(zip(outputs, gold, strict=True), 1):
        written = {token.lower() for token in sentence.tokens if token.isalpha()}
        if len(written) >= _ENOUGH_WORDS:
            kept = len(written & {token.lower() for token in output}) / len(written)
            astray = [*astray, number] if kept < 0.4 else []
        if len(astray) == _LINES_ASTRAY:
            cause = "from here on the lines are not the gold's sentences; is one missing or moved?"
            raise error_at(path, astray[0], cause)


def as_texts(essays: Sequence[AnnotatedDocument]) -> Iterator[str]:
    return ("".join(" ".join(sentence.tokens) + "\n" for sentence in essay) for essay in essays)
