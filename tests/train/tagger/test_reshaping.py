import json
import shutil

import pytest
import torch
import yaml

import gecnet
from gecnet.neural.weights import load_weights
from gecnet.sources.tagger.storage import load_tagger, save_tagger
from gecnet.train.tagger.activation import use_silu
from gecnet.train.tagger.narrowing import narrow
from tests import tiny
from tests.compatibility.stored import FORMAT_1
from tests.marked import sides
from tests.sources.tagger.test_network import batch_of

pytestmark = pytest.mark.usefixtures("untraced")

PARENT = FORMAT_1 / "checkpoint"
UNITS = json.loads((PARENT / "tagger" / "config.json").read_text())["intermediate_size"]
SENTENCES = [sides(sentence)[0].split() for sentence in tiny.MARKED]


def test_silu_stands_in_for_gelu_and_a_second_change_does_nothing(tmp_path):
    tagger = load_tagger(PARENT / "tagger")
    batch = [*map(torch.from_numpy, batch_of(tagger, SENTENCES))]
    before = tagger.network.propose(*batch)[2]
    use_silu(tagger.network)
    use_silu(tagger.network)
    save_tagger(tagger, tmp_path)
    network = load_tagger(tmp_path).network
    assert network.encoder.config.hidden_act == "silu"
    assert before.min() < 0.5 and (network.propose(*batch)[2] - before).abs().max() < 0.03


def test_units_that_others_can_stand_in_for_go_and_the_output_stays():
    tagger = load_tagger(PARENT / "tagger")
    network = tagger.network
    half = UNITS // 2
    for layer in network.requires_grad_(False).encoder.encoder.layer:
        up = layer.intermediate.dense
        up.weight[half:], up.bias[half:] = up.weight[:half], up.bias[:half]
    batch = batch_of(tagger, SENTENCES)
    before = network.propose(*map(torch.from_numpy, batch))[2]
    narrow(network, half, [batch])
    after = network.propose(*map(torch.from_numpy, batch))[2]
    assert before.min() < 0.5 and (after - before).abs().max() < 0.02
    assert network.encoder.encoder.layer[0].output.dense.weight.shape[1] == half


@pytest.fixture
def options(tmp_path):
    def of(**settings):
        stage = {"name": "fit", "epochs": 1, "batch_tokens": 128, "evaluations": 0}
        recipe = {"stages": [stage], "save_every": 2, "parent_weight": 0.3} | settings
        (tmp_path / "recipe.yaml").write_text(yaml.safe_dump(recipe))
        data = ["--train", FORMAT_1 / "train.m2", "--dev", FORMAT_1 / "dev.m2"]
        places = ["--work", tmp_path / "work", "--out", tmp_path / "out"]
        parent = [] if "encoder" in settings else ["--from", PARENT]
        return ["train", "--config", tmp_path / "recipe.yaml", *parent, *data, *places, "--resume"]

    return of


def test_a_narrowed_model_still_corrects_and_a_killed_run_ends_alike(
    command, killed, options, tmp_path
):
    arguments = options(feed_forward_size=UNITS // 2, activation="silu")
    command(*arguments)
    unbroken = load_weights(tmp_path / "out" / "tagger")
    assert len(unbroken["encoder.encoder.layer.0.intermediate.dense.bias"]) == UNITS // 2
    assert json.loads((tmp_path / "out/tagger/config.json").read_text())["hidden_act"] == "silu"
    wrong = "He walk to the park now."
    assert gecnet.load(tmp_path / "out").correct(wrong).corrected == "He walks to the park now."
    for folder in ("out", "work"):
        shutil.rmtree(tmp_path / folder)
    with killed("fit", 0.3):
        command(*arguments)
    assert "Resuming fit" in command(*arguments).err
    torch.testing.assert_close(load_weights(tmp_path / "out" / "tagger"), unbroken)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"feed_forward_size": UNITS + 1}, f"the encoder has only {UNITS} units"),
        ({"feed_forward_size": 8, "encoder": str(FORMAT_1 / "encoder")}, "changes a parent's"),
        ({"feed_forward_size": 8, "stages": []}, "needs a stage"),
        ({"activation": "silu", "stages": []}, "activation changes a parent's"),
    ],
)
def test_a_shape_that_cannot_be_had_is_refused(command, options, settings, cause):
    assert cause in command(*options(**settings), status=1).err
