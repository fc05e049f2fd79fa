import json
import pickle
from collections import Counter

from datasets import Dataset
from hypothesis import given, settings
from hypothesis import strategies as st

from gecnet.train.blocks import Share
from gecnet.train.data.corpora import WeightedCorpus
from gecnet.train.recipe import Stage
from gecnet.train.scorer.blocks import CandidateBlocks

# Each sentence is its length, and whether each of its candidates is right.
SENTENCES = st.tuples(st.integers(1, 90), st.lists(st.booleans(), min_size=1, max_size=12))


@settings(max_examples=25)
@given(st.lists(SENTENCES, min_size=2, max_size=30), st.integers(1, 2))
def test_an_epoch_has_each_candidate_once_with_its_own_answer(sentences, processes):
    rows, wanted = [], Counter()
    for number, (length, answers) in enumerate(sentences):
        found = [[0, 1, [f"{number}.{n}"], "word", {}, right] for n, right in enumerate(answers)]
        words = ["No candidate .", " ".join("w" * length)]
        size = length * len(answers)
        rows.append({"words": words, "candidates": json.dumps([[], found]), "tokens": size})
        wanted.update((new, right) for _, _, (new,), _, _, right in found)
    sources = [WeightedCorpus("text", Dataset.from_list(rows), 1.0)]
    stage, seen = Stage(name="s", epochs=1, batch_tokens=64), Counter()
    for process in range(processes):
        blocks = CandidateBlocks(stage, sources, 1, Share(process, processes))
        in_worker = pickle.loads(pickle.dumps(blocks))
        for batch in (b for number in range(int(blocks.count)) for b in in_worker[number]):
            (own, right), _, size = pickle.loads(pickle.dumps(batch))
            edits = [edit.replacement[0] for sentence in own for edit in sentence.candidates]
            seen.update(zip(edits, right, strict=True))
            assert size == len(edits)
            assert size == 1 or size * max(len(sentence.tokens) for sentence in own) <= 64
    assert seen == wanted
