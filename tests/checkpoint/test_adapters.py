"""The default model's encoder serves as a base here, because its graph needs no tracing."""

import logging
import shutil
from pathlib import Path

import numpy as np
import pytest
import torch

import gecnet
from gecnet.checkpoint import Checkpoint, Component, find_model, write_manifest
from gecnet.neural.adapters import adapted_layers, add_adapters
from gecnet.neural.base import VARIABLE, pin_base, read_base, write_base
from gecnet.neural.weights import storage_of
from gecnet.pipeline.merging import merge
from gecnet.sources.tagger.opening import open_runtime
from gecnet.sources.tagger.storage import load_tagger, save_tagger
from tests import tiny
from tests.neural.hub import NAME, hub_with
from tests.sources.tagger.test_network import batch_of

STORED = Path(__file__).parents[1] / "compatibility" / "format-1" / "checkpoint"


@pytest.fixture(scope="module")
def two_taggers(tmp_path_factory):
    """Return a checkpoint with two taggers, which have different adapters on one base."""
    work = tmp_path_factory.mktemp("adapters")
    folder = shutil.copytree(STORED, work / "model", ignore=shutil.ignore_patterns("tagger"))
    tagger = load_tagger(find_model("default") / "tagger")
    encoder = tagger.network.encoder
    encoder.save_pretrained(work / "base")
    add_adapters(encoder, 4)
    torch.manual_seed(0)
    for place in ("tagger", "scorers/second"):
        for layer in adapted_layers(encoder).values():
            torch.nn.init.normal_(layer.lora_up, std=0.15)
        save_tagger(tagger, folder / place, base=pin_base(str(work / "base")))
    manifest = Checkpoint.open(STORED).manifest
    second = Component(name="second", type="tagger", options={"model": "scorers/second"})
    manifest.components.insert(1, second)
    write_manifest(folder, manifest)
    return folder


def keeps(folder, precision):
    runtime = open_runtime(folder, device="cpu", precision=precision, cache_key=folder.name)
    return runtime(batch_of(load_tagger(folder))).keep, runtime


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
    apart = np.abs(exact[0] - exact[1]).mean()
    assert all(np.abs(a - b).mean() < apart / 5 for a, b in zip(found, exact, strict=True))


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
    corrector = gecnet.load(tmp_path / "whole", precision="fp32")
    assert corrector.correct("He walk now.").corrected == "He walks now."


def test_a_merge_that_fails_leaves_nothing(two_taggers, tmp_path, monkeypatch):
    with pytest.raises(gecnet.GecnetError, match="not an empty folder"):
        merge(two_taggers, two_taggers)
    monkeypatch.setenv(VARIABLE, str(tiny.save_encoder("bert", tmp_path / "other")))
    with pytest.raises(gecnet.GecnetError, match="SHA-256 differs"):
        merge(two_taggers, tmp_path / "whole")
    assert [path.name for path in tmp_path.iterdir()] == ["other"]
