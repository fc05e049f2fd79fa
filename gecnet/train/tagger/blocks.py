"""The tagger's batches: windows of subwords, with a class for each head at each word and gap."""

from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gecnet.neural.batching import batches_by_length
from gecnet.sources.tagger.encoding import Batch, SentenceEncoder, Window
from gecnet.sources.tagger.flags import sentence_flags
from gecnet.sources.tagger.labels import Labels
from gecnet.text.discourse import Discourse, discourses
from gecnet.train import blocks
from gecnet.train.data import teacher
from gecnet.train.data.annotated import Example, examples_of
from gecnet.train.data.corpora import WeightedCorpus, corrupted_examples
from gecnet.train.recipe import Stage
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.tagger.labelling import label_sentence
from gecnet.train.tagger.targets import IGNORED, TargetEncoder

_ALONE = 0.15  # the share of sentences shown without neighbours, as users also send them

LabelledBatch = tuple[Batch, NDArray[np.int64]]  # the targets are [windows, slots, draws, heads]
_LabelledWindow = tuple[Window, NDArray[np.int16]]


class TaggerBlocks(blocks.Blocks[_LabelledWindow]):
    def __init__(
        self,
        stage: Stage,
        sources: Sequence[WeightedCorpus],
        generator: ErrorGenerator,
        encoder: SentenceEncoder,
        labels: Labels,
        seed: int,
        share: blocks.Share = blocks.WHOLE,
    ) -> None:
        super().__init__(stage, sources, seed, share)
        self._generator = generator
        self._encoder = encoder
        self._targets = TargetEncoder(labels)

    def items(
        self, row: dict[str, Any], source: WeightedCorpus, random: Random
    ) -> Iterator[_LabelledWindow]:
        sentences = self._corrections(row, random)
        neighbours = discourses([own[0][0].tokens for own in sentences])
        for own, discourse in zip(sentences, neighbours, strict=True):
            tokens = own[0][0].tokens
            flags = sentence_flags(tokens, Discourse() if random.random() < _ALONE else discourse)
            distinct = [self._encoded(e, random, source.unmarked_weight) for e, _ in own]
            targets = np.stack(distinct, 1).repeat([times for _, times in own], 1)
            for window in self._encoder.windows(tokens, flags):
                shown = np.full((len(window.starts), *targets.shape[1:]), IGNORED, np.int16)
                first, last = window.owned.start, window.owned.stop
                shown[first - window.offset : last - window.offset] = targets[first:last]
                yield window, shown

    def groups(self, items: Sequence[_LabelledWindow]) -> Iterator[list[_LabelledWindow]]:
        lengths = [len(window.ids) for window, _ in items]
        for group in batches_by_length(lengths, self.stage.batch_tokens):
            yield [items[index] for index in group]

    def batch(self, items: list[_LabelledWindow]) -> blocks.Batch:
        batch = self._encoder.collate([window for window, _ in items])
        targets = np.full((*batch.choices.shape, *items[0][1].shape[1:]), IGNORED, np.int64)
        for row, (_, own) in enumerate(items):
            targets[row, : len(own)] = own
        subwords = int(batch.mask.sum())
        return blocks.Batch((batch, targets), subwords, subwords)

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
