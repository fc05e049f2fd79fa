import multiprocessing
from collections import Counter

import numpy as np
import pytest
from datasets import Dataset

from gecnet.sources.tagger.description import read_description, read_encoder
from gecnet.text.parsing import parse
from gecnet.train.blocks import Share
from gecnet.train.data.corpora import WeightedCorpus
from gecnet.train.data.native import to_row
from gecnet.train.recipe import Stage
from gecnet.train.stream import BatchStream, Position
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.tagger import blocks as preparing
from gecnet.train.tagger.blocks import TaggerBlocks
from tests import tiny
from tests.marked import sides


@pytest.fixture(scope="module")
def blocks_for(resources):
    folder = resources.path("tagger")
    description = read_description(folder)
    rows = [to_row([one]) for one in parse(sides(marked)[1].split() for marked in tiny.MARKED)]
    return lambda weight, **place: TaggerBlocks(
        Stage(name="s", data="synthetic", epochs=1, batch_tokens=64),
        [WeightedCorpus("text", Dataset.from_list(rows), weight)],
        ErrorGenerator(constructions=True),
        read_encoder(folder, description),
        description.labels,
        seed=1,
        share=Share(**place),
    )


def same(first, second):
    arrays = (
        [a for s in own for (batch, t), *_ in s.batches for a in (*batch, t)]
        for own in (first, second)
    )
    return all(np.array_equal(*pair) for pair in zip(*arrays, strict=True))


def test_each_process_prepares_only_its_own_rows(blocks_for, monkeypatch):
    prepared, corrupt = [], preparing.corrupted_examples

    def noted(row, *others):
        prepared[-1].append(row["words"][0])
        return corrupt(row, *others)

    monkeypatch.setattr(preparing, "corrupted_examples", noted)
    for process in range(4):
        prepared.append([])
        assert blocks_for(1, process=process, processes=4)[0]
    assert list(map(len, prepared)) == [len(tiny.MARKED) // 4] * 4
    assert Counter(row for own in prepared for row in own) == Counter(
        sides(marked)[1] for marked in tiny.MARKED
    )


def test_a_worker_gives_the_same_steps_from_any_position(blocks_for):
    alone = list(BatchStream(blocks_for(8)).steps(Position()))
    assert alone[-1].following.block >= 3 and alone[-1].progress == 1
    steps = BatchStream(blocks_for(8), workers=1).steps(alone[4].following)
    first = next(steps)
    assert multiprocessing.active_children()
    assert same([first, *steps], alone[5:])


def test_a_stage_of_format_1_shares_out_whole_batches(blocks_for):
    places = [{"process": number, "processes": 2, "by_rows": False} for number in range(2)]
    halves, whole = [blocks_for(0.3, **place)[0] for place in places], blocks_for(0.3)[0]
    dealt = [batch.ids.tolist() for pair in zip(*halves, strict=True) for (batch, _), *_ in pair]
    assert dealt[: len(whole)] == [batch.ids.tolist() for (batch, _), *_ in whole]
