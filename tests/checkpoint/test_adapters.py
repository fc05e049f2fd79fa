import json
import logging
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import torch

import gecnet
from gecnet.checkpoint import Checkpoint, Component, find_model, write_manifest
from gecnet.neural.adapters import adapted_layers, add_adapters
from gecnet.neural.base import VARIABLE, pin_base, read_base, write_base
from gecnet.neural.weights import ADAPTER_WEIGHTS, storage_of
from gecnet.pipeline.merging import merge
from gecnet.sources.tagger.opening import open_runtime
from gecnet.sources.tagger.storage import load_tagger, save_tagger
from tests import tiny
from tests.neural.hub import COMMIT, NAME, hub_with
from tests.sources.tagger.test_network import batch_of
from tests.training_fixtures import tiny_default, untraced  # noqa: F401

STORED = Path(__file__).parents[1] / "compatibility" / "format-1" / "checkpoint"


@pytest.fixture(scope="module")
def two_taggers(tmp_path_factory):
    """Return a checkpoint with two taggers, which have different adapters on one base.

    That is the encoder of `large`'s second tagger, whose graph needs no tracing.
    """
    work = tmp_path_factory.mktemp("adapters")
    folder = shutil.copytree(STORED, work / "model", ignore=shutil.ignore_patterns("tagger"))
    tagger = load_tagger(find_model("large") / "scorers" / "second")
    encoder = tagger.network.encoder
    encoder.save_pretrained(work / "base")
    torch.manual_seed(0)
    add_adapters(encoder, 4)
    for place in ("tagger", "scorers/second"):
        for layer in adapted_layers(encoder).values():
            torch.nn.init.normal_(layer.lora_up, std=0.25)
        save_tagger(tagger, folder / place, base=pin_base(str(work / "base")))
    manifest = Checkpoint.open(STORED).manifest
    second = Component(name="second", type="tagger", options={"model": "scorers/second"})
    manifest.components.insert(1, second)
    write_manifest(folder, manifest)
    return folder


def keeps(folder, precision):
    runtime = open_runtime(folder, device="cpu", precision=precision, cache_key=folder.name)
    return runtime(batch_of(load_tagger(folder))).keep, runtime


def distance(first, second):
    """Most probabilities of keeping are near 1, so compare the logarithms of what is left."""
    return np.abs(np.log(1.0001 - first) - np.log(1.0001 - second)).mean()


def test_in_eight_bits_two_taggers_map_the_same_files(two_taggers, tmp_path, monkeypatch, caplog):
    monkeypatch.setenv("GECNET_CACHE", str(tmp_path))
    monkeypatch.setattr(logging.getLogger("gecnet.sources"), "handlers", [caplog.handler])
    monkeypatch.setattr(logging.getLogger("gecnet.sources"), "propagate", False)
    caplog.set_level(logging.INFO, "gecnet.sources")
    folders = [two_taggers / "tagger", two_taggers / "scorers" / "second"]
    found, files = [], []
    for folder in folders:
        found.append(keeps(folder, "int8")[0])
        files.append({path.stat().st_ino for path in tmp_path.glob("weights-*")})
    assert files[0] == files[1] and len(files[0]) > 36
    assert max(path.stat().st_size for path in tmp_path.glob("*.onnx")) < 2_000_000
    assert sum("Preparing" in message for message in caplog.messages) == 1

    exact = [keeps(folder, "fp32")[0] for folder in folders]
    assert max(map(distance, found, exact)) < distance(*exact) / 3


def test_a_lone_tagger_is_merged_for_the_cpu_and_then_needs_no_base(
    two_taggers, tmp_path, monkeypatch
):
    monkeypatch.setenv("GECNET_CACHE", str(tmp_path / "cache"))
    folder = shutil.copytree(two_taggers / "tagger", tmp_path / "tagger")
    exact, other = (keeps(f, "fp32")[0] for f in (folder, two_taggers / "scorers" / "second"))
    assert distance(keeps(folder, "int8")[0], exact) < distance(other, exact) / 3
    assert not list((tmp_path / "cache").glob("weights-*"))
    monkeypatch.setenv(VARIABLE, str(tmp_path))
    open_runtime(folder, device="cpu", precision="int8", cache_key=folder.name)


def test_in_pytorch_two_taggers_hold_the_same_matrices(two_taggers):
    networks = [keeps(two_taggers / p, "bf16")[1].network for p in ("tagger", "scorers/second")]
    first, second = (adapted_layers(network).values() for network in networks)
    for one, other in zip(first, second, strict=True):
        assert one.base.weight.data_ptr() == other.base.weight.data_ptr()
        assert not torch.equal(one.lora_up, other.lora_up)


def test_merged_it_is_the_same_model_and_needs_no_base(two_taggers, tmp_path, monkeypatch):
    places = ("tagger", "scorers/second")
    wanted = [keeps(two_taggers / place, "fp32")[0] for place in places]
    merge(two_taggers, tmp_path / "whole")
    monkeypatch.setenv(VARIABLE, str(tmp_path))
    assert not list(Checkpoint.open(tmp_path / "whole").folder.rglob("base.json"))
    for place, own in zip(places, wanted, strict=True):
        assert storage_of(tmp_path / "whole" / place) == "fp16"
        np.testing.assert_allclose(keeps(tmp_path / "whole" / place, "fp32")[0], own, atol=0.01)


def test_merging_takes_in_a_variants_files_and_whatever_else_is_named(tmp_path):
    around = shutil.copytree(STORED, tmp_path / "around")
    variant, manifest = around / "variant", Checkpoint.open(STORED).manifest
    (variant / "scorers" / "other").mkdir(parents=True)
    base = tiny.save_encoder("bert", tmp_path / "bert")
    write_base(pin_base(str(base)), variant / "scorers" / "other")
    manifest.variant = True
    manifest.components.append(Component(name="big", type="causal-lm", options={"model": NAME}))
    write_manifest(variant, manifest)
    with hub_with(tiny.save_causal_lm("gpt2", tmp_path / "gpt2"), tmp_path / "hub"):
        merge(variant, tmp_path / "whole")
    for name in ("around", "bert", "gpt2", "hub"):
        shutil.rmtree(tmp_path / name)

    assert read_base(tmp_path / "whole/scorers/other").folder().is_relative_to(tmp_path / "whole")
    assert "`me/model`" in (tmp_path / "whole" / "README.md").read_text()
    assert tiny.has_learnt(tmp_path / "whole", precision="fp32")


def test_a_merge_that_fails_leaves_nothing(two_taggers, tmp_path, monkeypatch):
    with pytest.raises(gecnet.GecnetError, match="not an empty folder"):
        merge(two_taggers, two_taggers)
    monkeypatch.setenv(VARIABLE, str(tiny.save_encoder("bert", tmp_path / "other")))
    with pytest.raises(gecnet.GecnetError, match="SHA-256 differs"):
        merge(two_taggers, tmp_path / "whole")
    assert [path.name for path in tmp_path.iterdir()] == ["other"]


@pytest.mark.usefixtures("tiny_default", "untraced")
def test_from_training_to_another_machine_to_fine_tuning_to_a_whole_model(
    command, tmp_path, monkeypatch
):
    data = ["--train", tiny.write_m2(tmp_path / "train.m2"), "--device", "cpu"]
    data += ["--dev", tiny.write_m2(tmp_path / "dev.m2", tiny.MARKED[::9])]
    data += ["--config", (recipe := tmp_path / "recipe.yaml")]
    stage = "stages: [{{name: fit, epochs: {}, learning_rate: 3e-3, warmup_steps: 2, "
    stage += "batch_tokens: 128, evaluations: 0}}]\n"
    recipe.write_text(stage.format(12) + "lora_rank: 8\nhead_size: 32\nstorage: adapters")
    base = tiny.save_encoder("roberta", tmp_path / "base")
    with hub_with(base, tmp_path / "hub"):
        command("train", *data, "--encoder", NAME, "--out", tmp_path / "first")
    assert read_base(tmp_path / "first" / "tagger").revision == COMMIT
    shutil.rmtree(tmp_path / "hub")

    essay = "He walk to the park now. She depends of the bus in summer."
    (tmp_path / "essay.txt").write_text(essay)
    correct = ["correct", tmp_path / "essay.txt", "--format", "jsonl", "--precision"]
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_CACHE", str(tmp_path / "hub"))
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_OFFLINE", True)
    printed = command(*correct, "int8", "--model", tmp_path / "first", status=1).err
    assert VARIABLE in printed and len(printed.splitlines()) == 1

    monkeypatch.setenv(VARIABLE, str(base))
    fresh = {"HF_HOME": str(tmp_path / "hub"), "GECNET_CACHE": str(tmp_path / "cache")}
    arguments = [sys.executable, "-m", "gecnet", *correct, "fp32", "--model", tmp_path / "first"]
    done = subprocess.run(arguments, env=os.environ | fresh, capture_output=True, check=True)
    edits = json.loads(done.stdout)["edits"]
    assert [e["replacement"] for e in edits if e["evidence"]["tagger"] > 0] == ["walks", "on"]

    recipe.write_text(stage.format(1) + "parent_weight: 0.4")
    command("train", *data, "--from", tmp_path / "first", "--out", tmp_path / "second")
    first, second = (tmp_path / name / "tagger" for name in ("first", "second"))
    assert read_base(second) == read_base(first)
    assert (second / ADAPTER_WEIGHTS).read_bytes() != (first / ADAPTER_WEIGHTS).read_bytes()

    wanted = gecnet.load(tmp_path / "second", precision="fp32").correct(essay)
    command("merge", tmp_path / "second", "--out", tmp_path / "whole")
    shutil.rmtree(base)
    found = gecnet.load(tmp_path / "whole", precision="fp32").correct(essay)
    assert found.corrected == wanted.corrected and tiny.has_learnt(tmp_path / "whole")
    for own, other in zip(found.edits, wanted.edits, strict=True):
        assert own.confidence == pytest.approx(other.confidence, abs=0.01)
