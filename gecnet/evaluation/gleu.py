"""GLEU as JFLEG's scorer computes it (Napoles, Sakaguchi, Post and Tetreault 2016)."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from gecnet.formats.annotated import AnnotatedSentence, corrected_tokens

_ORDER = 4
_DRAWS = 500
_SEED_STEP = 101  # with that scorer's own seeds, the figure equals the published ones


def gleu(gold: Sequence[AnnotatedSentence], outputs: Sequence[Sequence[str]]) -> float:
    """Return the mean, from 0 to 100, over random choices of one reference for each sentence."""
    statistics = [
        _statistics(sentence.tokens, corrected_tokens(sentence.tokens, own), output)
        for sentence, output in zip(gold, outputs, strict=True)
        for own in sentence.annotations
    ]
    rows, counts = np.array(statistics, float), np.array([len(s.annotations) for s in gold])
    firsts = counts.cumsum() - counts
    # Seeded with a list, NumPy gives the same numbers as Python's own generator.
    draws = (np.random.RandomState([n * _SEED_STEP]).random(len(gold)) for n in range(_DRAWS))
    totals = np.array([rows[firsts + (draw * counts).astype(int)].sum(0) for draw in draws])
    scored = totals[(totals > 0).all(1)]  # a draw that matches no n-gram of some order scores 0
    brevity = np.minimum(0, 1 - scored[:, 1] / scored[:, 0])
    precision = np.log(scored[:, 2::2] / scored[:, 3::2]).mean(1)
    return float(100 * np.exp(brevity + precision).sum() / _DRAWS)


def _statistics(
    source: Sequence[str], reference: Sequence[str], output: Sequence[str]
) -> list[int]:
    """Return the two lengths, and for each order the n-grams credited and the n-grams in all."""
    statistics = [len(output), len(reference)]
    for order in range(1, _ORDER + 1):
        written, wanted, given = (_ngrams(tokens, order) for tokens in (source, reference, output))
        errors = Counter({ngram: n for ngram, n in written.items() if ngram not in wanted})
        statistics += [max(0, (given & wanted).total() - (given & errors).total()), given.total()]
    return statistics


def _ngrams(tokens: Sequence[str], order: int) -> Counter[tuple[str, ...]]:
    return Counter(tuple(tokens[n : n + order]) for n in range(len(tokens) + 1 - order))
