"""The tagger's task: to give each word and gap the label that its correction needs."""

from collections.abc import Sequence
from typing import Any

import torch

from gecnet.neural.transfer import sent
from gecnet.sources.tagger.network import Scores
from gecnet.sources.tagger.storage import TaggerModel
from gecnet.train.blocks import Share
from gecnet.train.data.corpora import Corpora
from gecnet.train.data.dev import DevSet
from gecnet.train.recipe import Stage
from gecnet.train.tagger.blocks import LabelledBatch, TaggerBlocks
from gecnet.train.tagger.self_distillation import Rehearsal, SelfDistillation
from gecnet.train.tagger.targets import summed_loss
from gecnet.train.tagger.validation import tagger_score
from gecnet.train.task import DevScore, Task


class TaggerTask(Task):
    def __init__(
        self,
        name: str,
        tagger: TaggerModel,
        origin: list[object],
        corpora: Corpora,
        dev: DevSet,
        self_distillation: SelfDistillation | None,
    ) -> None:
        self.name, self.network, self.origin = name, tagger.network, origin
        self._tagger = tagger
        self._corpora = corpora
        self._dev = dev
        self._self_distillation = self_distillation

    def data_of(self, stage: Stage) -> list[object]:
        sizes = [(len(source.rows), source.weight) for source in self._corpora.for_stage(stage)]
        return [sizes, self._corpora.teachers[stage.name]["raw"]] if stage.teacher else [sizes]

    def blocks(self, stage: Stage, share: Share) -> TaggerBlocks:
        corpora, tagger = self._corpora, self._tagger
        parts = (corpora.generator, tagger.encoder, tagger.network.labels)
        return TaggerBlocks(stage, corpora.for_stage(stage), *parts, corpora.recipe.seed, share)

    def extra_batches(self, stage: Stage, number: int) -> Sequence[Any]:
        if not (self._self_distillation and stage.self_distillation):
            return ()
        # One such batch stands beside all those of a step.
        return [self._self_distillation.rehearsal(number, stage.gradient_accumulation_steps)]

    def loss(self, content: LabelledBatch | Rehearsal) -> torch.Tensor:
        network = self._tagger.network
        device = network.hidden.weight.device
        if isinstance(content, Rehearsal):
            return content.summed_loss(network, device)
        batch, targets = content
        *inputs, classes = (sent(array, device) for array in (*batch, targets))
        return summed_loss(Scores(*(head.float() for head in network(*inputs))), classes)

    def dev_score(self) -> DevScore:
        return DevScore("F0.5", tagger_score(self._tagger, self._dev))
