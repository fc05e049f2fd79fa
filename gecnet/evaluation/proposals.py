"""Read another system's corrections of annotated essays, as tokens for each gold sentence."""

from collections.abc import Sequence
from pathlib import Path

from gecnet.errors import GecnetError, raising
from gecnet.formats.annotated import AnnotatedDocument
from gecnet.formats.corpus import AnnotatedCorpus, is_tokenized
from gecnet.formats.corrections import read_corrections
from gecnet.formats.essays import Essay
from gecnet.formats.likeness import Paired, check_in_step, check_tokenized
from gecnet.formats.parallel import Pair, looks_tokenized
from gecnet.pipeline.proposals import MAX_ALIGNED_CHARACTERS
from gecnet.text.passages import Sentences, cut_like
from gecnet.text.segment import split_sentences


def read_proposals(
    path: Path, corpus: AnnotatedCorpus, essays: Sequence[AnnotatedDocument]
) -> list[list[str]]:
    """`essays` are all that `corpus` holds.

    Tokenised gold takes a tokenised line for each sentence. Other gold takes those lines too, as
    `evaluate --sources` writes them, or else a row or a line of ordinary text for each essay.
    """
    columns = ("corrected", *(corpus.columns or ())[:1], "text")
    rows = list(raising(read_corrections(path, columns)))
    gold = [[sentence.tokens for sentence in essay] for essay in essays]
    sentences = [tokens for essay in gold for tokens in essay]
    if is_tokenized(corpus) or looks_tokenized(Pair(row.text, []) for row in rows):
        pairs = _paired(path, rows, [[tokens] for tokens in sentences], "sentences")
        check_tokenized(pairs, "the gold")
        return [pair.correction.split() for pair in pairs]
    written = [essay for essay in gold if essay]
    pairs = _paired(path, [row for row in rows if row.text.strip()], written, "essays")
    return [tokens for both in zip(written, pairs, strict=True) for tokens in _cut(*both)]


def _paired(path: Path, rows: list[Essay], gold: Sequence[Sentences], unit: str) -> list[Paired]:
    while len(rows) > len(gold) and not rows[-1].text.strip():
        rows.pop()
    texts = (" ".join(token for tokens in own for token in tokens) for own in gold)
    pairs = [Paired(text, row.text, row.place) for text, row in zip(texts, rows, strict=False)]
    counts = f"{path} has {len(rows):,} corrections, but the gold has {len(gold):,} {unit}"
    try:
        check_in_step(pairs, f"the gold's {unit}")
    except GecnetError as error:
        raise error if len(rows) == len(gold) else GecnetError(f"{counts}. {error}") from None
    if len(rows) > len(gold):
        raise GecnetError(f"{counts}; the first one too many is at {rows[len(gold)].place}")
    if len(rows) < len(gold):
        raise GecnetError(f"{counts}; they stop after {rows[-1].place}" if rows else counts)
    return pairs


def _cut(essay: Sentences, pair: Paired) -> list[list[str]]:
    if max(len(pair.text), len(pair.correction)) > MAX_ALIGNED_CHARACTERS:
        limit = f"{MAX_ALIGNED_CHARACTERS:,} characters"
        raise GecnetError(
            f"{pair.place}: an essay and its correction may each have at most {limit}"
        )
    return cut_like(essay, [sentence.tokens for sentence in split_sentences(pair.correction)])
