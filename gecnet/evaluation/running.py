"""Run a corrector over annotated essays, keeping their tokenisation, or read another system's."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from gecnet.corrector import Corrector
from gecnet.errors import GecnetError, error_at
from gecnet.formats.annotated import AnnotatedSentence, Document
from gecnet.formats.decoding import read_lines
from gecnet.text.segment import SENTENCE_ENDS


def corrected_sentences(corrector: Corrector, essays: Sequence[Document]) -> Iterator[list[str]]:
    texts = ("".join(" ".join(sentence.tokens) + "\n" for sentence in essay) for essay in essays)
    for result in corrector.pipe(texts, tokenized=True, feedback="correction"):
        assert result.corrected is not None
        yield from (line.split() for line in result.corrected.split("\n")[:-1])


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
    return outputs
