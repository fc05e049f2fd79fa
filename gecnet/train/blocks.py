"""One process's share of a stage, in blocks of batches.

Each block is a pure function of the seed and its number. So a run can resume, and any worker can
prepare any block.
"""

import math
import zlib
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from itertools import cycle, islice
from random import Random
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np
from datasets import Dataset
from numpy.typing import NDArray

from gecnet.errors import GecnetError
from gecnet.train.data.corpora import WeightedCorpus, mean_words
from gecnet.train.recipe import Stage

Item = TypeVar("Item")

_STEPS_IN_A_BLOCK = 40  # a block is sorted by length; more pads less and mixes less


class Batch(NamedTuple):
    content: Any  # for the task's loss
    tokens: int
    size: int  # what that loss is a sum over, such as subwords or candidates


class Share(NamedTuple):
    process: int = 0
    processes: int = 1
    by_rows: bool = True  # or else every process prepares all the batches, and keeps some


WHOLE = Share()


class Blocks(ABC, Generic[Item]):
    """A task says how a row becomes items, and how items become batches. Workers get a pickle."""

    def __init__(
        self, stage: Stage, sources: Sequence[WeightedCorpus], seed: int, share: Share = WHOLE
    ) -> None:
        self.stage = stage
        self.share = share
        self._sources = [source for source in sources if source.weight > 0]
        self._seed = [seed, zlib.crc32(stage.name.encode())]
        self._order: tuple[int, NDArray[np.int64]] | None = None
        self._counts = [math.ceil(len(source.rows) * source.weight) for source in self._sources]
        if not (rows := sum(self._counts)):
            raise GecnetError(f"stage {stage.name!r} has no {stage.data} data to train on")
        pairs = zip(self._counts, self._sources, strict=True)
        tokens = sum(count * self.mean_tokens(source.rows) for count, source in pairs)
        step_tokens = stage.batch_tokens * stage.gradient_accumulation_steps * share.processes
        block_tokens = _STEPS_IN_A_BLOCK * step_tokens
        self._in_an_epoch = min(rows, math.ceil(tokens / block_tokens))
        steps_in_epoch = max(1.0, tokens / block_tokens * _STEPS_IN_A_BLOCK)
        # The stage may end inside a block.
        self.count = max(stage.epochs, stage.min_steps / steps_in_epoch) * self._in_an_epoch

    @abstractmethod
    def items(self, row: dict[str, Any], source: WeightedCorpus, random: Random) -> Iterable[Item]:
        """Return at least one."""

    @abstractmethod
    def groups(self, items: Sequence[Item]) -> Iterable[list[Item]]:
        """Put items of about one length together, up to the stage's `batch_tokens`."""

    @abstractmethod
    def batch(self, items: list[Item]) -> Batch: ...

    def mean_tokens(self, rows: Dataset) -> float:
        """Estimate how much of `batch_tokens` a row takes."""
        return mean_words(rows)

    def __getitem__(self, block: int) -> list[Batch]:
        process, processes, by_rows = self.share
        by_rows = by_rows and processes > 1
        epoch, part = divmod(block, self._in_an_epoch)
        random = Random(f"{self._seed} {block}" + (f" {process}" if by_rows else ""))
        picked = self._epoch_order(epoch)[part :: self._in_an_epoch]
        if by_rows:  # with fewer rows than processes, some take the same row
            picked = picked[process % len(picked) :: processes]
        items: list[Item] = []
        for number, source in enumerate(self._sources):
            columns = source.rows[picked[picked[:, 0] == number, 1].tolist()]
            for values in zip(*columns.values(), strict=True):
                items += self.items(dict(zip(columns, values, strict=True)), source, random)
        random.shuffle(items)
        groups = list(self.groups(items))
        random.shuffle(groups)
        if not by_rows:
            size = self.stage.gradient_accumulation_steps * processes
            whole_steps = islice(cycle(groups), math.ceil(len(groups) / size) * size)
            groups = list(whole_steps)[process::processes]
        return list(map(self.batch, groups))

    def _epoch_order(self, epoch: int) -> NDArray[np.int64]:
        """Return shuffled pairs of a source's number and one of its rows."""
        if self._order is None or self._order[0] != epoch:
            rng = np.random.default_rng([*self._seed, epoch])
            pairs = [
                np.stack([np.full(count, n), np.resize(rng.permutation(len(s.rows)), count)], 1)
                for n, (s, count) in enumerate(zip(self._sources, self._counts, strict=True))
            ]
            self._order = (epoch, rng.permutation(np.concatenate(pairs)))
        return self._order[1]
