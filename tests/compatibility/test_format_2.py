"""Files that version 0.2.0 wrote, from the sentences and the encoder in `format-1/`.

Never write `format-2/` again. It holds:

- a recipe with adapters and constructions, its run as it was in the second stage, and the
  checkpoint that the unbroken run ended in, which has a second tagger;
- a variant of that checkpoint with a language model, and the records of both for an essay;
- a recipe in which that checkpoint is teacher and parent, its run after five steps, and the weights
  that it ended in;
- a recipe in which the default model is teacher and parent;
- two unfinished jobs of that checkpoint;
- a file that rewords each message of that version, with all its variables.
"""

import csv
import json
import shutil
import zlib
from pathlib import Path

import pytest
from safetensors.torch import load_file

import gecnet
from gecnet.checkpoint import earlier_default
from gecnet.neural.adapters import add_adapters
from gecnet.neural.weights import load_weights
from gecnet.sources.tagger.storage import untrained_network
from gecnet.train.progress import Progress
from gecnet.train.recipe import load_recipe
from gecnet.train.state import save_state
from tests.compatibility.stored import ESSAY, assert_same_decisions, assert_same_weights
from tests.compatibility.stored import FORMAT_2 as STORED

pytestmark = pytest.mark.usefixtures("untraced")


@pytest.mark.parametrize("folder", [STORED / "checkpoint", STORED / "checkpoint" / "with-lm"])
def test_a_model_gives_the_same_edits_and_evidence(folder):
    result = gecnet.load(folder, precision="fp32").correct(ESSAY, threshold=0.2)
    assert_same_decisions(result, STORED / f"{folder.name}.jsonl")


def test_a_messages_file_still_rewords_every_message():
    corrector = gecnet.load(STORED / "checkpoint", messages=STORED / "messages.yaml")
    agreement, _, article, number, *_ = corrector.correct(ESSAY).edits
    assert agreement.message == "Ours. He walks"
    assert all(edit.message.startswith("Ours.") for edit in (article, number))


def test_an_unfinished_run_with_adapters_ends_in_the_same_weights(
    command, killed, tmp_path, monkeypatch
):
    monkeypatch.chdir(STORED)
    work, out = shutil.copytree("unfinished", tmp_path / "work"), tmp_path / "out"
    options = ["--config", "recipe.yaml", "--work", work, "--out", out, "--device", "cpu"]
    options += ["--lm", "checkpoint/lm.binary", "--resume"]
    with killed("annotated", 0.65):
        command("train", *options)
    assert "Resuming annotated after 65 steps" in command("train", *options).err
    assert_same_weights(out, load_weights(STORED / "checkpoint" / "tagger"))


def test_an_unfinished_distillation_ends_in_the_same_weights(command, tmp_path, monkeypatch):
    monkeypatch.chdir(STORED)
    work, out = shutil.copytree("unfinished-distil", tmp_path / "work"), tmp_path / "out"
    options = ["--config", "distil.yaml", "--from", "checkpoint", "--work", work, "--out", out]
    printed = command("train", *options, "--device", "cpu", "--resume").err
    assert "Resuming distil after 5 steps" in printed
    assert_same_weights(out, load_file("distilled.safetensors"))


def test_a_run_from_the_earlier_default_model_goes_on_from_its_own_weights(
    command, tmp_path, monkeypatch
):
    # The real state is too large to store, so this has its fingerprint and random weights.
    fingerprint = "35fb812c57ba9c8368789de8065ad81693c28c2426b0f1830c87ba51fa4e55ee"
    network = untrained_network(earlier_default.tagger_description(2), layers=2)
    shapes = {name: weight.shape for name, weight in network.state_dict().items()}
    add_adapters(network.encoder, 2)
    progress = Progress(format=2, fingerprint=fingerprint, steps=1)
    save_state(tmp_path / "distil.safetensors", progress, {"network": network.state_dict()})
    monkeypatch.chdir(STORED)
    options = ["--config", "teach-default.yaml", "--work", tmp_path, "--out", tmp_path / "out"]
    assert "Resuming distil after 1 steps" in command("train", *options, "--resume").err
    ended = load_weights(tmp_path / "out" / "tagger")
    assert {name: weight.shape for name, weight in ended.items()} == shapes
    assert 0 < (ended["hidden.weight"] - network.hidden.weight).abs().max() < 0.01


@pytest.mark.parametrize(
    ("name", "checksum"),
    [
        ("default", 161852347),
        ("finetune", 3335103300),
        ("gpu-base", 3189529937),
        ("gpu-large", 2096416710),
        ("open", 2568693200),
    ],
)
def test_a_run_that_began_with_a_named_recipe_goes_on_with_that_one(name, checksum):
    """Before you change a named recipe, copy it to `configs/format-2/`."""
    recipe = load_recipe(name, stage_format=2)
    settings = recipe.model_dump(exclude_defaults=True, exclude={"ensemble", "terms"})
    assert zlib.crc32(json.dumps(settings, sort_keys=True).encode()) == checksum


@pytest.mark.parametrize("name", ["out.jsonl", "out.csv"])
def test_an_unfinished_job_goes_on(command, tmp_path, monkeypatch, name):
    monkeypatch.chdir(shutil.copytree(STORED / "job", tmp_path / "job"))
    shutil.copyfile(STORED / "essays.jsonl", "essays.jsonl")
    options = ["--model", STORED / "checkpoint", "--precision", "fp32", "--workers", 1]
    printed = command("correct", "essays.jsonl", *options, "-o", name, "--resume").err
    assert "Resuming after 1 essay" in printed
    with Path(name).open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file) if name.endswith("csv") else map(json.loads, file))
    assert rows[0]["corrected"].startswith("He walks to the park now.")
    assert [row["corrected"] for row in rows[1:]] == ["My sister walks to the park on Monday."]
    assert rows[0].keys() == rows[1].keys()
