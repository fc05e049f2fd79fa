"""What could go wrong only on a GPU. The same code runs on the CPU, to show that it is sound."""

from copy import deepcopy

import pytest
import torch
from safetensors.torch import load_file

from gecnet.sources.tagger.network import TaggerNetwork
from gecnet.sources.tagger.storage import TaggerModel, load_tagger
from gecnet.train.tagger.retention import retain
from tests import tiny
from tests.compatibility.stored import FORMAT_1
from tests.marked import sides

pytestmark = pytest.mark.parametrize(
    "device", ["cpu", pytest.param("cuda", marks=pytest.mark.cuda)]
)


def test_a_deterministic_run_resumes_to_the_same_weights(
    command, killed, untraced, tiny_default, installed, tmp_path, device
):
    recipe = tiny.RECIPE.format(epochs=5).replace('"no"', "auto").replace("every: 5", "every: 2")
    recipe += "  - {name: judging, component: judge, batch_tokens: 64, epochs: 1}\n"
    recipe += "scorers: [{name: judge, type: edit-classifier, buckets: 500}]\ndata_workers: 0\n"
    (tmp_path / "recipe.yaml").write_text(recipe)
    run = ["train", "--config", tmp_path / "recipe.yaml", "--deterministic", "--resume"]
    run += ["--train", tiny.write_m2(tmp_path / "train.m2")]
    run += ["--dev", tiny.write_m2(tmp_path / "dev.m2", tiny.MARKED[::9])]
    run += ["--encoder", tiny.save_encoder("bert", tmp_path / "bert")]
    run += ["--device", "cpu" if device == "cpu" else "auto", "--out"]
    for stage in ("fit", "judging"):
        with killed(stage, 0.4):
            command(*run, tmp_path / "resumed")
    assert f"Training on {device}" in command(*run, tmp_path / "resumed").err
    command(*run, tmp_path / "unbroken")
    for part in ("tagger", "scorers/judge"):
        files = (tmp_path / name / part / "model.safetensors" for name in ("resumed", "unbroken"))
        resumed, unbroken = map(load_file, files)
        assert all(torch.equal(resumed[name], unbroken[name]) for name in unbroken)


def test_retention_runs_the_parent_where_the_tagger_is(monkeypatch, device):
    parent = load_tagger(FORMAT_1 / "checkpoint" / "tagger")
    tuned = TaggerModel(deepcopy(parent.network).to(device), parent.encoder)
    read, places = TaggerNetwork.read, set()

    def watched(network, ids, *others):
        places.add((network is parent.network, ids.device.type))
        return read(network, ids, *others)

    monkeypatch.setattr(TaggerNetwork, "read", watched)
    retain(tuned, parent, [sides(marked)[1] for marked in tiny.MARKED], 0.4, 0.98)
    assert (True, device) in places and {place for _, place in places} == {device}
