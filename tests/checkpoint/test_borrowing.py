"""A model that takes parts from `large`, in place of holding them."""

import json
import shutil
from pathlib import Path

import pytest

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, Component, shipped
from gecnet.ensemble.model import Ensemble
from gecnet.errors import GecnetError
from gecnet.knowledge.counts.examples import SENTENCES
from tests import tiny
from tests.training_fixtures import untraced  # noqa: F401
from training.sharing import borrow_from_large

STORED = Path(__file__).parents[1] / "compatibility" / "format-1" / "checkpoint"

pytestmark = pytest.mark.usefixtures("untraced")


@pytest.fixture
def large(tmp_path, monkeypatch):
    monkeypatch.setattr(shipped, "_PACKAGE", tmp_path)
    monkeypatch.setattr(shipped, "find_spec", lambda _: None)  # a developer may have it installed
    return shutil.copytree(STORED, tmp_path / "checkpoints" / "large")


@pytest.fixture
def borrower(large, tmp_path, monkeypatch):
    monkeypatch.setattr("training.sharing._LEAST_WORTH_BORROWING", 0)
    folder = shutil.copytree(STORED, tmp_path / "borrower")
    shutil.copytree(folder / "tagger", folder / "scorers" / "second")
    manifest = Checkpoint.open(folder).manifest
    with (folder / "tagger" / "config.json").open("a") as file:
        file.write("\n")  # so that the first tagger is its own
    second = Component(name="second", type="tagger", options={"model": "scorers/second"})
    manifest.components.append(second)
    ensemble = Ensemble.read(folder / checkpoint.ENSEMBLE)
    ensemble.regression.weights["second"] = {}
    ensemble.write(folder / checkpoint.ENSEMBLE)
    checkpoint.write_manifest(folder, manifest)
    borrow_from_large(folder)
    return folder


def test_a_part_is_found_under_its_name_in_large(borrower, large):
    opened = Checkpoint.open(borrower)
    assert not (borrower / "scorers" / "second").exists()
    assert opened.path("scorers/second/tagger.json") == large / "tagger" / "tagger.json"
    assert opened.checksum_of("scorers/second") == Checkpoint.open(large).checksum_of("tagger")
    assert tiny.has_learnt(borrower)


@pytest.mark.parametrize("how", ["merge", "train"])
def test_a_copy_and_a_child_are_whole_by_themselves(how, command, borrower, large, tmp_path):
    (tmp_path / "refit.yaml").write_text("stages: []")
    refit = ["--config", tmp_path / "refit.yaml", "--dev", tiny.write_m2(tmp_path / "dev.m2")]
    command(
        how, *([*refit, "--from"] if how == "train" else []), borrower, "--out", tmp_path / "own"
    )
    shutil.rmtree(large)
    assert tiny.has_learnt(tmp_path / "own")


def test_fine_tuning_finds_the_borrowed_usage_examples(command, borrower, tmp_path):
    assert not (borrower / SENTENCES).exists()
    (tmp_path / "recipe.yaml").write_text(tiny.RECIPE.format(epochs=1) + "\nretention: 0.5\n")
    corpus = tiny.write_m2(tmp_path / "own.m2", tiny.MARKED[::6])
    options = ["--config", tmp_path / "recipe.yaml", "--train", corpus, "--dev", corpus]
    command("train", "--from", borrower, *options, "--out", tmp_path / "own")
    assert (tmp_path / "own" / SENTENCES).exists()


def test_a_missing_or_changed_lender_is_named(borrower, large):
    (large / "tagger" / "tagger.json").write_text("{}")
    with pytest.raises(GecnetError, match=r"large.tagger.tagger\.json: damaged or changed"):
        Checkpoint.open(borrower)
    shutil.rmtree(large)
    with pytest.raises(GecnetError, match=r"pip install \./checkpoints/large"):
        Checkpoint.open(borrower)


@pytest.mark.parametrize("place", ["../default", "/etc", "scorers/../.."])
def test_nothing_outside_large_can_be_borrowed(borrower, place):
    manifest = json.loads((borrower / checkpoint.MANIFEST).read_bytes())
    manifest["borrowed"]["scorers/second"] = place
    (borrower / checkpoint.MANIFEST).write_text(json.dumps(manifest))
    with pytest.raises(GecnetError, match="the manifest is damaged"):
        Checkpoint.open(borrower)
