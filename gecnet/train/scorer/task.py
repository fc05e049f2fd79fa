"""A trainable scorer as a task. The scorer brings its network and loss, and this the batches."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import torch
from datasets import Dataset

from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.protocols import PARSE
from gecnet.sources.trainable import TrainableScorer
from gecnet.train.blocks import Batch, Share
from gecnet.train.data.corpora import WeightedCorpus
from gecnet.train.recipe import Stage
from gecnet.train.scorer.blocks import CandidateBlocks
from gecnet.train.task import DevScore, Task


class Lessons(NamedTuple):
    """The judged candidates of one stage."""

    sources: list[WeightedCorpus]
    digests: list[str]


class ScorerTask(Task):
    def __init__(
        self,
        name: str,
        scorer: TrainableScorer,
        origin: list[object],
        lessons: Mapping[str, Lessons],
        dev: Dataset | None,
        seed: int,
    ) -> None:
        self.name, self.network, self.origin = name, scorer.network_to_train(), origin
        self._scorer = scorer
        self._lessons = lessons
        self._dev = dev
        self._seed = seed
        needs = getattr(scorer, "requires", ())
        self._parsed = PARSE in ([needs] if isinstance(needs, str) else needs)

    def data_of(self, stage: Stage) -> list[object]:
        sources, digests = self._lessons[stage.name]
        return [[(len(source.rows), source.weight) for source in sources], digests]

    def blocks(self, stage: Stage, share: Share) -> CandidateBlocks:
        sources = self._lessons[stage.name].sources
        return CandidateBlocks(stage, sources, self._seed, share, parsed=self._parsed)

    def loss(self, content: tuple[Sequence[SentenceCandidates], list[bool]]) -> torch.Tensor:
        sentences, right = content
        device = next(self.network.parameters()).device
        return self._scorer.loss(sentences, torch.tensor(right, dtype=torch.float32).to(device))

    def dev_score(self) -> DevScore:
        """With no candidate in dev every score is the same, and so the last weights are kept."""
        batches = self._dev_batches
        total = sum(self.loss(batch.content).item() for batch in batches)
        return DevScore("loss", total / max(1, sum(batch.size for batch in batches)), is_loss=True)

    @cached_property
    def _dev_batches(self) -> list[Batch]:
        if not self._dev:
            return []
        sources = [WeightedCorpus("dev", self._dev, 1.0)]
        blocks = CandidateBlocks(Stage(name="dev", epochs=1), sources, 0, parsed=self._parsed)
        return [batch for number in range(int(blocks.count)) for batch in blocks[number]]
