"""One process's share of a stage, in blocks of batches.

Each block is a pure function of the seed and its number. So a run can resume, and any worker can
prepare any block.
"""

import math
import zlib
from collections.abc import Iterator, Sequence
from itertools import cycle, islice
from random import Random
from typing import Any

import numpy as np
from numpy.typing import NDArray
from torch.utils.data import Dataset

from gecnet.errors import GecnetError
from gecnet.sources.tagger.encoding import Batch, SentenceEncoder, Window, batches_by_length
from gecnet.sources.tagger.flags import sentence_flags
from gecnet.text.discourse import Discourse, discourses
from gecnet.train.data import teacher
from gecnet.train.data.annotated import Example, examples_of
from gecnet.train.data.corpora import WeightedCorpus, corrupted_examples, mean_words
from gecnet.train.recipe import Stage
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.tagger.labelling import label_sentence
from gecnet.train.tagger.targets import IGNORED, TargetEncoder

_STEPS_IN_A_BLOCK = 40  # a block is sorted by length; more pads less and mixes less
_ALONE = 0.15  # the share of sentences shown without neighbours, as users also send them

LabelledBatch = tuple[Batch, NDArray[np.int64]]  # the targets are [windows, slots, draws, heads]
_LabelledWindow = tuple[Window, NDArray[np.int16]]


class Blocks(Dataset[list[LabelledBatch]]):
    def __init__(
        self,
        stage: Stage,
        sources: Sequence[WeightedCorpus],
        generator: ErrorGenerator,
        encoder: SentenceEncoder,
        targets: TargetEncoder,
        *,
        seed: int,
        process: int = 0,
        processes: int = 1,
        by_rows: bool = True,
    ) -> None:
        self.stage = stage
        self.processes = processes
        self._process = process
        self._by_rows = by_rows and processes > 1
        self._sources = [source for source in sources if source.weight > 0]
        self._generator = generator
        self._encoder = encoder
        self._targets = targets
        self._seed = [seed, zlib.crc32(stage.name.encode())]
        self._order: tuple[int, NDArray[np.int64]] | None = None
        self._shares = [math.ceil(len(source.rows) * source.weight) for source in self._sources]
        if not (rows := sum(self._shares)):
            raise GecnetError(f"stage {stage.name!r} has no {stage.data} data to train on")
        words = sum(
            n * mean_words(s.rows) for n, s in zip(self._shares, self._sources, strict=True)
        )
        step_words = stage.batch_tokens * stage.gradient_accumulation_steps * processes
        block_words = _STEPS_IN_A_BLOCK * step_words
        self._in_an_epoch = min(rows, math.ceil(words / block_words))
        steps_in_epoch = max(1.0, words / block_words * _STEPS_IN_A_BLOCK)
        # The stage may end inside a block.
        self.count = max(stage.epochs, stage.min_steps / steps_in_epoch) * self._in_an_epoch

    def __getitem__(self, block: int) -> list[LabelledBatch]:
        epoch, part = divmod(block, self._in_an_epoch)
        own_seed = f" {self._process}" if self._by_rows else ""
        random = Random(f"{self._seed} {block}{own_seed}")
        picked = self._epoch_order(epoch)[part :: self._in_an_epoch]
        if self._by_rows:  # with fewer rows than processes, some take the same row
            picked = picked[self._process % len(picked) :: self.processes]
        windows: list[_LabelledWindow] = []
        for number, source in enumerate(self._sources):
            columns = source.rows[picked[picked[:, 0] == number, 1].tolist()]
            for values in zip(*columns.values(), strict=True):
                row = dict(zip(columns, values, strict=True))
                windows += self._windows(row, random, source.unmarked_weight)
        random.shuffle(windows)
        groups = list(batches_by_length([len(w.ids) for w, _ in windows], self.stage.batch_tokens))
        random.shuffle(groups)
        if not self._by_rows:
            size = self.stage.gradient_accumulation_steps * self.processes
            whole_steps = islice(cycle(groups), math.ceil(len(groups) / size) * size)
            groups = list(whole_steps)[self._process :: self.processes]
        return [self._collate([windows[index] for index in group]) for group in groups]

    def _epoch_order(self, epoch: int) -> NDArray[np.int64]:
        """Return shuffled pairs of a source's number and one of its rows."""
        if self._order is None or self._order[0] != epoch:
            rng = np.random.default_rng([*self._seed, epoch])
            pairs = [
                np.stack([np.full(share, n), np.resize(rng.permutation(len(s.rows)), share)], 1)
                for n, (s, share) in enumerate(zip(self._sources, self._shares, strict=True))
            ]
            self._order = (epoch, rng.permutation(np.concatenate(pairs)))
        return self._order[1]

    def _windows(
        self, row: dict[str, Any], random: Random, unmarked_weight: float
    ) -> Iterator[_LabelledWindow]:
        sentences = self._corrections(row, random)
        neighbours = discourses([own[0][0].tokens for own in sentences])
        for own, discourse in zip(sentences, neighbours, strict=True):
            tokens = own[0][0].tokens
            flags = sentence_flags(tokens, Discourse() if random.random() < _ALONE else discourse)
            distinct = [self._encoded(example, random, unmarked_weight) for example, _ in own]
            targets = np.stack(distinct, 1).repeat([times for _, times in own], 1)
            for window in self._encoder.windows(tokens, flags):
                shown = np.full((len(window.starts), *targets.shape[1:]), IGNORED, np.int16)
                first, last = window.owned.start, window.owned.stop
                shown[first - window.offset : last - window.offset] = targets[first:last]
                yield window, shown

    def _corrections(self, row: dict[str, Any], random: Random) -> list[list[tuple[Example, int]]]:
        """Return each sentence's corrections, with the number of draws that each counts for."""
        if teacher.COLUMN in row:
            return teacher.draws_of(row)
        if self.stage.data == "annotated" and "edits" in row:
            examples = examples_of(row)
        else:
            examples = corrupted_examples(row, self._generator, random, self.stage.error_density)
        return [[(example, teacher.DRAWS if self.stage.teacher else 1)] for example in examples]

    def _encoded(
        self, example: Example, random: Random, unmarked_weight: float
    ) -> NDArray[np.int16]:
        tokens, edits, corrected = example
        constructions = self._targets.constructions
        labelling = label_sentence(tokens, edits, corrected.tags, constructions=constructions)
        if unmarked_weight < 1 and self.stage.data == "annotated":
            labelling.mask_unmarked(len(tokens), 1 - unmarked_weight, random)
        return self._targets.encode(tokens, labelling)

    def _collate(self, items: list[_LabelledWindow]) -> LabelledBatch:
        batch = self._encoder.collate([window for window, _ in items])
        targets = np.full((*batch.choices.shape, *items[0][1].shape[1:]), IGNORED, np.int64)
        for row, (_, own) in enumerate(items):
            targets[row, : len(own)] = own
        return batch, targets
