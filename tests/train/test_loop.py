"""What the loop saves, resumes and logs."""

import pytest
import torch
from safetensors.torch import load_file, save_file
from tensorboard.backend.event_processing.event_accumulator import EventAccumulator

from gecnet.checkpoint import Checkpoint
from gecnet.neural.weights import storage_of
from gecnet.sources.tagger.network import TaggerNetwork
from gecnet.train.progress import load_progress
from tests import tiny

pytestmark = pytest.mark.usefixtures("untraced", "tiny_default")

ADAPTED = tiny.RECIPE.format(epochs=2).replace("freeze_embeddings: false", "lora_rank: 2")


@pytest.fixture
def train(command, tmp_path):
    data = ["--train", tiny.write_m2(tmp_path / "train.m2")]
    data += ["--dev", tiny.write_m2(tmp_path / "dev.m2", tiny.MARKED[::9])]
    data += ["--encoder", tiny.save_encoder("bert", tmp_path / "bert")]

    def run(recipe, out, *more, status=0):
        (tmp_path / "recipe.yaml").write_text(recipe)
        options = ["--config", tmp_path / "recipe.yaml", "--out", tmp_path / out]
        return command("train", *data, *options, *more, status=status).err

    return run


def assert_same_taggers(*folders):
    resumed, unbroken = (load_file(f / "tagger" / "model.safetensors") for f in folders)
    assert all(torch.equal(resumed[name], unbroken[name]) for name in unbroken)


def test_frozen_weights_are_not_saved_and_must_stay_the_same(train, killed, tmp_path):
    with killed("fit", 0.5):
        train(ADAPTED, "out")
    names = load_file(tmp_path / "out.work" / "fit.safetensors").keys()
    assert any(name.startswith("network/") and name.endswith("lora_up") for name in names)
    assert [
        name for name in names if name.endswith(("base.weight", "word_embeddings.weight"))
    ] == []

    path = tmp_path / "bert" / "model.safetensors"
    original = path.read_bytes()
    save_file(
        {n: w * 1.01 for n, w in load_file(path).items()}, tmp_path / "other", {"format": "pt"}
    )
    (tmp_path / "other").replace(path)
    assert "frozen weights have changed" in train(ADAPTED, "out", "--resume", status=1)
    path.write_bytes(original)
    train(ADAPTED, "out", "--resume")
    train(ADAPTED, "unbroken")
    assert_same_taggers(tmp_path / "out", tmp_path / "unbroken")


def test_a_small_tagger_in_8_bits_is_tuned_into_half_precision(train, command, tmp_path):
    train(f"{ADAPTED}storage: int8", "rounded")
    (tmp_path / "tune.yaml").write_text("stages: [{name: tune, epochs: 1}]")
    data = ["--train", tmp_path / "train.m2", "--dev", tmp_path / "dev.m2"]
    options = ["--config", tmp_path / "tune.yaml", "--from", tmp_path / "rounded"]
    command("train", *data, *options, "--out", tmp_path / "tuned")
    kinds = [storage_of(tmp_path / name / "tagger") for name in ("rounded", "tuned")]
    assert kinds == ["int8", "fp16"]


def test_a_finished_run_can_be_stored_as_adapters_and_then_tuned_as_such(train, command, tmp_path):
    work = ["--work", tmp_path / "work", "--resume"]
    train(ADAPTED, "whole", *work)
    assert "100.0%" not in train(f"{ADAPTED}storage: adapters", "adapters", *work)
    stage = "stages: [{name: tune, epochs: 1, self_distillation: 0.5}]\nparent_weight: 0.4\n"
    data = ["--train", tmp_path / "train.m2", "--dev", tmp_path / "dev.m2"]
    options = ["train", *data, "--config", tmp_path / "tune.yaml", "--out", tmp_path / "tuned"]
    (tmp_path / "tune.yaml").write_text(f"{stage}storage: adapters")
    assert "holds whole weights" in command(*options, "--from", tmp_path / "whole", status=1).err
    (tmp_path / "tune.yaml").write_text(stage)
    command(*options, "--from", tmp_path / "adapters")
    kinds = [storage_of(tmp_path / name / "tagger") for name in ("whole", "adapters", "tuned")]
    assert kinds == ["fp16", "adapters", "adapters"]
    assert "It is stored as adapters" in (tmp_path / "tuned" / "README.md").read_text()


@pytest.mark.parametrize("options", [[], ["--deterministic"]])
def test_every_stage_runs_in_mixed_precision_on_the_kernels_asked_for(train, monkeypatch, options):
    forward, modes = TaggerNetwork.forward, set()

    def watched(network, *batch):
        if network.training and torch.is_grad_enabled():
            is_cast = torch.is_autocast_enabled("cpu")
            modes.add((is_cast, torch.are_deterministic_algorithms_enabled()))
        return forward(network, *batch)

    monkeypatch.setattr(TaggerNetwork, "forward", watched)
    recipe = tiny.RECIPE.format(epochs=0.2).replace('"no"', "bf16")
    recipe += "  - {name: second, epochs: 0.2}\n"
    assert "second 100.0%" in train(recipe, "out", "--device", "cpu", *options)
    assert modes == {(True, bool(options))}


def test_tensorboard_gets_each_steps_loss_and_the_dev_scores(train, killed, tmp_path):
    recipe = tiny.RECIPE.format(epochs=8) + "  - {name: more, epochs: 1, evaluations: 1}\n"
    options = ["--tensorboard", tmp_path / "logs", "--work", tmp_path / "work", "--resume"]
    with killed("fit", 0.4):
        train(recipe, "out", *options)
    printed = train(recipe, "out", *options)
    events = EventAccumulator(str(tmp_path / "logs" / "out")).Reload()
    fit, more = (load_progress(tmp_path / "work" / f"{n}.safetensors") for n in ("fit", "more"))

    losses = [*events.Scalars("fit/loss"), *events.Scalars("more/loss")]
    assert [event.step for event in losses] == list(range(1, fit.steps + more.steps + 1))
    assert losses[fit.steps - 1].value < losses[0].value / 4
    rates = [event.value for event in events.Scalars("fit/learning_rate")]
    assert rates[-1] < rates[0] < max(rates) <= 5e-3
    scores = [event.value for event in events.Scalars("fit/dev_f0.5")]
    assert len(scores) == 2 and max(scores) == pytest.approx(fit.best_score)
    assert f"dev F0.5 {scores[-1]:.4g}" in printed
    (final,) = events.Scalars("dev/core_f0.5")
    assert f"value: {round(final.value, 2)}" in (tmp_path / "out" / "README.md").read_text()
    assert final.value > 50
    assert str(tmp_path) not in Checkpoint.open(tmp_path / "out").manifest.model_dump_json()


@pytest.mark.parametrize("logs", [".", "out/logs", "out.work"])
def test_logs_are_refused_a_folder_that_the_run_replaces(train, tmp_path, logs):
    printed = train(ADAPTED, "out", "--tensorboard", tmp_path / logs, status=1)
    assert "the logs would go into" in printed
