"""A stage's batches. Each is a pure function of the seed and its position, so a run can resume."""

import math
import zlib
from collections.abc import Iterator, Sequence
from random import Random
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gecnet.errors import GecnetError
from gecnet.sources.tagger.encoding import Batch, SentenceEncoder, Window, batches_by_length
from gecnet.sources.tagger.flags import sentence_flags
from gecnet.text.discourse import Discourse, discourses
from gecnet.train.data.annotated import examples_of
from gecnet.train.data.corpora import WeightedCorpus, corrupted_examples, mean_words
from gecnet.train.recipe import Stage
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.tagger.labelling import label_sentence
from gecnet.train.tagger.targets import IGNORED, TargetEncoder

_BATCHES_IN_A_BLOCK = 40  # a block is sorted by length; more pads less and mixes less
_ALONE = 0.15  # the share of sentences shown without neighbours, as users also send them


class Position(NamedTuple):
    block: int = 0
    step: int = 0  # within the block


class Step(NamedTuple):
    batches: list[tuple[Batch, NDArray[np.int64]]]  # this process's, with their targets
    tokens: int  # subwords, over all processes
    following: Position
    progress: float  # the share of the stage done after it


class BatchStream:
    def __init__(
        self,
        stage: Stage,
        sources: Sequence[WeightedCorpus],
        generator: ErrorGenerator,
        encoder: SentenceEncoder,
        targets: TargetEncoder,
        *,
        seed: int,
        processes: int = 1,
    ) -> None:
        self._stage = stage
        self._sources = [source for source in sources if source.weight > 0]
        self._generator = generator
        self._encoder = encoder
        self._targets = targets
        self._seed = [seed, zlib.crc32(stage.name.encode())]
        self._processes = processes
        self._order: tuple[int, NDArray[np.int64]] | None = None
        self._shares = [math.ceil(len(source.rows) * source.weight) for source in self._sources]
        if not (rows := sum(self._shares)):
            raise GecnetError(f"stage {stage.name!r} has no {stage.data} data to train on")
        words = sum(
            n * mean_words(s.rows) for n, s in zip(self._shares, self._sources, strict=True)
        )
        block_words = (
            _BATCHES_IN_A_BLOCK * stage.batch_tokens * stage.gradient_accumulation_steps * processes
        )
        self._blocks_in_epoch = min(rows, math.ceil(words / block_words))
        steps_in_epoch = max(1.0, words / block_words * _BATCHES_IN_A_BLOCK)
        epochs = max(stage.epochs, stage.min_steps / steps_in_epoch)
        self._blocks = epochs * self._blocks_in_epoch

    def steps(self, start: Position, process: int = 0) -> Iterator[Step]:
        for block in range(start.block, math.ceil(self._blocks)):
            steps = self._block(block)
            for number in range(start.step if block == start.block else 0, len(steps)):
                if block + number / len(steps) >= self._blocks:
                    return
                last = number + 1 == len(steps)
                progress = min(1.0, (block + (number + 1) / len(steps)) / self._blocks)
                yield Step(
                    [self._collate(batch) for batch in steps[number][process :: self._processes]],
                    sum(len(window.ids) for batch in steps[number] for window, _ in batch),
                    Position(block + 1, 0) if last else Position(block, number + 1),
                    progress,
                )

    def _block(self, block: int) -> list[list[list[tuple[Window, NDArray[np.int16]]]]]:
        epoch, part = divmod(block, self._blocks_in_epoch)
        random = Random(f"{self._seed} {block}")
        picked = self._epoch_order(epoch)[part :: self._blocks_in_epoch]
        windows: list[tuple[Window, NDArray[np.int16]]] = []
        for number, source in enumerate(self._sources):
            indices = picked[picked[:, 0] == number, 1].tolist()
            columns = source.rows[indices]
            for values in zip(*columns.values(), strict=True):
                row = dict(zip(columns, values, strict=True))
                windows += self._windows(row, random, source.unmarked_weight)
        random.shuffle(windows)
        groups = list(batches_by_length([len(w.ids) for w, _ in windows], self._stage.batch_tokens))
        random.shuffle(groups)
        size = self._stage.gradient_accumulation_steps * self._processes
        # Every process needs the same number of batches, so a short last step repeats some.
        batches = [
            [windows[index] for index in groups[number % len(groups)]]
            for number in range(math.ceil(len(groups) / size) * size)
        ]
        return [batches[first : first + size] for first in range(0, len(batches), size)]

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
    ) -> Iterator[tuple[Window, NDArray[np.int16]]]:
        if self._stage.data == "annotated" and "edits" in row:
            examples = examples_of(row)
        else:
            examples = corrupted_examples(row, self._generator, random, self._stage.error_density)
        neighbours = discourses([example.tokens for example in examples])
        for (tokens, edits, corrected), discourse in zip(examples, neighbours, strict=True):
            flags = sentence_flags(tokens, Discourse() if random.random() < _ALONE else discourse)
            constructions = self._targets.constructions
            labelling = label_sentence(tokens, edits, corrected.tags, constructions=constructions)
            if unmarked_weight < 1 and self._stage.data == "annotated":
                labelling.mask_unmarked(len(tokens), 1 - unmarked_weight, random)
            targets = self._targets.encode(tokens, labelling)
            for window in self._encoder.windows(tokens, flags):
                own = np.full((len(window.starts), targets.shape[1]), IGNORED, np.int16)
                first, last = window.owned.start, window.owned.stop
                own[first - window.offset : last - window.offset] = targets[first:last]
                yield window, own

    def _collate(
        self, items: list[tuple[Window, NDArray[np.int16]]]
    ) -> tuple[Batch, NDArray[np.int64]]:
        batch = self._encoder.collate([window for window, _ in items])
        targets = np.full((*batch.choices.shape, items[0][1].shape[1]), IGNORED, np.int64)
        for row, (_, own) in enumerate(items):
            targets[row, : len(own)] = own
        return batch, targets
