import pytest
import torch
import yaml

import gecnet
from gecnet.checkpoint import Checkpoint
from gecnet.sources.tagger.storage import load_tagger
from gecnet.train.tagger.gate import Slots, fit_gate, slots_of
from tests import tiny
from tests.compatibility.stored import FORMAT_1
from tests.marked import sides

pytestmark = pytest.mark.usefixtures("untraced")

PARENT = FORMAT_1 / "checkpoint"
SENTENCES = [sides(sentence)[0] for sentence in tiny.MARKED]


def test_the_gate_shuts_most_slots_and_keeps_the_candidates():
    slots = slots_of(load_tagger(PARENT / "tagger"), [[own.split() for own in SENTENCES]])
    is_open = fit_gate(slots, floor=0.3)(slots.words.float())[:, 0, -1] > 0
    is_candidate = slots.best >= 0.3
    assert is_candidate.sum() > 20 and is_open[is_candidate].float().mean() > 0.97
    assert is_open.float().mean() < 0.5


def test_a_tagger_that_proposes_nothing_gets_a_gate_that_stays_open():
    slots = slots_of(load_tagger(PARENT / "tagger"), [[SENTENCES[0].split()]])
    assert (fit_gate(slots, floor=1.1)(slots.words.float())[:, 0, -1] > 0).all()


def test_a_rare_action_is_kept_although_it_is_too_little_of_the_whole_to_matter():
    words = torch.randn(4000, 3, 2, generator=torch.Generator().manual_seed(0))
    action, best = torch.zeros(4000, dtype=torch.long), torch.zeros(4000)
    words[:2000, 1, 0] += 10
    best[:2008], action[2000:2008] = 1, 1  # nothing sets these eight apart
    gate = fit_gate(Slots(words, 1 - best.unsqueeze(1).expand(-1, 2), best, action), floor=0.3)
    assert (gate(words)[2000:2008, 0, -1] > 0).sum() >= 6


def test_only_a_recipe_that_asks_for_a_gate_gives_one(command, tmp_path):
    def train(name, parent, **settings):
        (tmp_path / "recipe.yaml").write_text(yaml.safe_dump({"stages": []} | settings))
        data = ["--dev", FORMAT_1 / "dev.m2", "--config", tmp_path / "recipe.yaml"]
        command("train", "--from", parent, *data, "--out", tmp_path / name)
        return tmp_path / name

    def corrected(folder):
        return [result.corrected for result in gecnet.load(folder).pipe(SENTENCES, tokenized=True)]

    gated = train("gated", PARENT, gate=True)
    child = train("child", gated)
    assert "tagger/gate.safetensors" in Checkpoint.open(gated).files()
    assert not (child / "tagger" / "gate.safetensors").exists()
    assert corrected(gated) == corrected(child) != SENTENCES
