"""A stage's steps, from any position. Workers prepare the blocks ahead of the network."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple, cast

import torch
from accelerate.utils import gather_object
from torch.utils.data import DataLoader, Dataset

from gecnet.train.blocks import Batch, Blocks


class Position(NamedTuple):
    block: int = 0
    step: int = 0  # within the block


class Step(NamedTuple):
    batches: list[Batch]  # this process's
    tokens: int  # over all processes
    following: Position
    progress: float  # the share of the stage done after it


@dataclass
class BatchStream:
    blocks: Blocks[Any]
    workers: int = 0

    def steps(self, start: Position) -> Iterator[Step]:
        count, size = self.blocks.count, self.blocks.stage.gradient_accumulation_steps
        numbers = range(start.block, math.ceil(count))
        for block, batches in zip(numbers, self._prepared(numbers), strict=True):
            own = [batch.tokens for batch in batches]
            tokens = gather_object([own]) if self.blocks.share.processes > 1 else [own]
            # Every process must take as many steps, so one that has fewer batches repeats some.
            steps = math.ceil(max(map(len, tokens)) / size)
            for step in range(start.step if block == start.block else 0, steps):
                if block + step / steps >= count:
                    return
                taken = range(step * size, (step + 1) * size)
                yield Step(
                    [batches[number % len(batches)] for number in taken],
                    sum(sizes[number % len(sizes)] for sizes in tokens for number in taken),
                    Position(block + 1, 0) if step + 1 == steps else Position(block, step + 1),
                    min(1.0, (block + (step + 1) / steps) / count),
                )

    def _prepared(self, numbers: range) -> Iterator[list[Batch]]:
        if not (self.workers and numbers):
            return map(self.blocks.__getitem__, numbers)
        loader = DataLoader(
            cast(Dataset[list[Batch]], self.blocks),
            batch_size=None,
            sampler=numbers,
            collate_fn=list,
            num_workers=min(self.workers, len(numbers)),
            prefetch_factor=1,
            multiprocessing_context="spawn",  # a fork would copy CUDA's and the tokenizer's threads
            generator=torch.Generator(),
        )
        return iter(loader)
