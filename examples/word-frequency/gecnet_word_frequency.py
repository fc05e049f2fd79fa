"""A scorer that tells the ensemble whether an edit brings in commoner words or rarer ones."""

import gzip
import math
from collections.abc import Iterator, Sequence

import gecnet


class WordFrequency:
    def __init__(self, name: str, resources: gecnet.Resources, smoothing: float = 1.0) -> None:
        with gzip.open(resources.path("vocabulary.tsv.gz"), "rt", encoding="utf-8") as file:
            self.counts = {word: int(count) for word, count in map(str.split, file)}
        self.smoothing = smoothing

    def score(self, sentences: Sequence[gecnet.SentenceCandidates]) -> Iterator[dict[str, float]]:
        for sentence in sentences:
            for start, end, new in sentence.candidates:
                old = sentence.tokens[start:end]
                yield {"commoner": self.rarest(new) - self.rarest(old)} if old and new else {}

    def rarest(self, tokens: Sequence[str]) -> float:
        return math.log10(min(self.counts.get(t.lower(), 0) for t in tokens) + self.smoothing)
