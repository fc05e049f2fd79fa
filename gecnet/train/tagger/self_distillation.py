"""Keep what the parent knew while fine-tuning, without any of the parent's training data.

The checkpoint's usage examples are corrupted by the error generator, and the model learns to give
the parent's probabilities for them.
"""

import copy
from collections.abc import Sequence
from dataclasses import dataclass

import torch
from datasets import Dataset
from torch import Tensor

from gecnet.neural.transfer import sent
from gecnet.sources.tagger.network import Scores
from gecnet.sources.tagger.storage import TaggerModel
from gecnet.train.data.corpora import WeightedCorpus
from gecnet.train.data.general_english import passages
from gecnet.train.data.native import to_row
from gecnet.train.recipe import Stage
from gecnet.train.stream import BatchStream, Position
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.tagger.blocks import LabelledBatch, TaggerBlocks
from gecnet.train.tagger.targets import IGNORED

_DENSITY = 0.7


@dataclass
class Rehearsal:
    teacher: torch.nn.Module
    batch: LabelledBatch
    weight: float

    def summed_loss(self, model: torch.nn.Module, device: torch.device) -> Tensor:
        """Return the divergence from the parent, wherever a head applies."""
        batch, targets = self.batch
        *inputs, classes = (sent(array, device) for array in (*batch, targets.squeeze(2)))
        with torch.no_grad():
            taught: Scores = self.teacher.to(device)(*inputs)
        losses = [
            ((old.exp() * (old - new)).flatten(2).sum(-1) * (wanted != IGNORED)).sum()
            for old, new, wanted in zip(taught, model(*inputs), classes.unbind(-1), strict=True)
        ]
        return self.weight * torch.stack(losses).sum()


class SelfDistillation:
    def __init__(self, parent: TaggerModel, texts: Sequence[str], stage: Stage, seed: int) -> None:
        frozen = {id(w): w for w in parent.network.parameters() if not w.requires_grad}  # shared
        self._teacher = copy.deepcopy(parent.network, frozen).eval().requires_grad_(False)
        rows = Dataset.from_list([to_row(passage) for passage in passages(texts)])
        size = max(64, round(stage.batch_tokens * stage.self_distillation))
        blocks = TaggerBlocks(
            Stage(
                name="rehearsal",  # it seeds the stream, so stored runs depend on it
                data="synthetic",
                epochs=1,
                batch_tokens=size,
                error_density=_DENSITY,
            ),
            [WeightedCorpus("examples", rows, 1.0)],
            ErrorGenerator(constructions=parent.network.labels.taught or True),
            parent.encoder,
            parent.network.labels,
            seed=seed,
        )
        steps = BatchStream(blocks).steps(Position())
        self._batches = [batch.content for step in steps for batch in step.batches]

    def rehearsal(self, number: int, weight: float) -> Rehearsal:
        return Rehearsal(self._teacher, self._batches[number % len(self._batches)], weight)
