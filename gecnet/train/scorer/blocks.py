"""Batches of sentences with their candidates.

A scorer may read a sentence once for each candidate, so a sentence counts that many times over.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from random import Random
from typing import Any

from datasets import Dataset

from gecnet.text.parsing import parse
from gecnet.train.blocks import WHOLE, Batch, Blocks, Share
from gecnet.train.data.corpora import WeightedCorpus
from gecnet.train.recipe import Stage
from gecnet.train.scorer.candidates import Judged, judged_sentences


class CandidateBlocks(Blocks[Judged]):
    def __init__(
        self,
        stage: Stage,
        sources: Sequence[WeightedCorpus],
        seed: int,
        share: Share = WHOLE,
        *,
        parsed: bool = False,
    ) -> None:
        super().__init__(stage, sources, seed, share)
        self._parsed = parsed

    def mean_tokens(self, rows: Dataset) -> float:
        return float(rows.data["tokens"].to_numpy().mean())

    def items(
        self, row: dict[str, Any], source: WeightedCorpus, random: Random
    ) -> Iterator[Judged]:
        """A sentence that is too much for one batch shares out its candidates."""
        for sentence, right in judged_sentences(row):
            candidates = list(sentence.candidates.items())
            most = max(1, self.stage.batch_tokens // len(sentence.tokens))
            for first in range(0, len(candidates), most):
                own = dict(candidates[first : first + most])
                yield Judged(replace(sentence, candidates=own), right[first : first + most])

    def groups(self, items: Sequence[Judged]) -> Iterable[list[Judged]]:
        group: list[Judged] = []
        candidates = 0
        for item in sorted(items, key=lambda item: len(item.sentence.tokens)):
            candidates += len(item.right)
            if group and candidates * len(item.sentence.tokens) > self.stage.batch_tokens:
                yield group
                group, candidates = [], len(item.right)
            group.append(item)
        if group:
            yield group

    def batch(self, items: list[Judged]) -> Batch:
        sentences = [sentence for sentence, _ in items]
        if self._parsed:
            for sentence, found in zip(sentences, parse(s.tokens for s in sentences), strict=True):
                sentence.parse = found
        right = [is_right for _, own in items for is_right in own]
        tokens = sum(len(sentence.tokens) * len(own) for sentence, own in items)
        return Batch((sentences, right), tokens, len(right))
