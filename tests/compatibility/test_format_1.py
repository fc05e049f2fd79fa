"""Files that version 0.1.0 wrote, from the model-written sentences of `tests/tiny.py`.

Never write `format-1/` again. It holds a recipe, a stage of its run as it was after ten steps, the
checkpoint that the unbroken run ended in (with the ensemble of that version's shipped model), a
baseline, and the records that the last two gave for an essay. It also holds an unfinished job of
that version's default model, and a recipe with which that model was tuned.
"""

import json
import shutil
from pathlib import Path

import pytest
from safetensors.torch import load_file

import gecnet
from gecnet.checkpoint import earlier_default
from gecnet.formats.corpus import AnnotatedCorpus
from gecnet.sources.tagger.storage import untrained_network
from gecnet.train.data import general_english
from gecnet.train.plan import GivenCorpora, make_plan
from gecnet.train.progress import Progress
from gecnet.train.recipe import load_recipe
from gecnet.train.state import save_state
from tests.compatibility.stored import ESSAY, assert_same_decisions, assert_same_weights
from tests.compatibility.stored import FORMAT_1 as STORED

pytestmark = pytest.mark.usefixtures("untraced")


@pytest.mark.parametrize(("name", "threshold"), [("checkpoint", 0.2), ("baseline", None)])
def test_a_model_gives_the_same_edits_and_evidence(name, threshold):
    result = gecnet.load(STORED / name, precision="fp32").correct(ESSAY, threshold=threshold)
    assert_same_decisions(result, STORED / f"{name}.jsonl")


def test_a_frames_file_still_fires():
    corrector = gecnet.load(STORED / "checkpoint", precision="fp32", frames=STORED / "frames.yaml")
    edits = corrector.correct("I chatted to my teacher.").edits
    assert [(e.replacement, e.confidence) for e in edits if e.evidence["frame"]] == [("with", 1)]


def test_a_recipe_keeps_the_meaning_of_its_keys():
    stage = load_recipe(STORED / "recipe.yaml").stages[0]
    assert (stage.gradient_accumulation_steps, stage.lr_decay_fraction) == (2, 0.5)
    assert stage.ema_decay == 0.5


@pytest.mark.skipif(not shutil.which("lmplz"), reason="needs KenLM's programs")
def test_an_unfinished_training_run_ends_in_the_same_weights(command, tmp_path, monkeypatch):
    monkeypatch.chdir(STORED)
    work, out = shutil.copytree("unfinished", tmp_path / "work"), tmp_path / "out"
    options = ["--config", "recipe.yaml", "--work", work, "--out", out, "--device", "cpu"]
    assert "Resuming synthetic after 10 steps" in command("train", *options, "--resume").err
    assert_same_weights(out, load_file("checkpoint/tagger/model.safetensors"))


def test_a_checkpoint_can_be_refitted_with_its_old_ensemble(command, tmp_path):
    (tmp_path / "refit.yaml").write_text("stages: []")
    options = ["--from", STORED / "checkpoint", "--dev", STORED / "dev.m2"]
    command("train", *options, "--config", tmp_path / "refit.yaml", "--out", tmp_path / "out")
    assert json.loads((tmp_path / "out/manifest.json").read_text())["format"] > 1
    old, new = (gecnet.load(f, precision="fp32") for f in (STORED / "checkpoint", tmp_path / "out"))
    assert new.correct(ESSAY) == old.correct(ESSAY)


def test_a_run_that_began_with_a_named_recipe_goes_on_with_that_one(tmp_path):
    given = GivenCorpora([], [AnnotatedCorpus(path=str(STORED / "dev.m2"))], [])
    options = {"out": tmp_path / "out", "given": given, "config": "gpu-base", "resume": True}
    assert make_plan(**options).recipe.constructions
    assert not make_plan(**options, work=STORED / "unfinished").recipe.constructions


def test_a_job_of_the_earlier_default_model_is_finished_by_the_present_one(
    command, tmp_path, monkeypatch
):
    monkeypatch.chdir(shutil.copytree(STORED / "default-job", tmp_path / "job"))
    written = Path("out.jsonl.partial").read_bytes()
    again = ["correct", "essays.jsonl", "-o", "out.jsonl", "--resume"]
    assert "model changed" in command(*again, "--model", STORED / "checkpoint", status=1).err
    assert "The model has been updated" in command(*again).err
    first, second = Path("out.jsonl").read_bytes().splitlines(keepends=True)
    assert first == written
    assert json.loads(second)["corrected"] == "We arrived in Rome on Friday."


def test_a_run_from_the_earlier_default_model_goes_on_from_its_own_weights(
    command, tmp_path, monkeypatch
):
    # The real state is too large to store, so this has its fingerprint and random weights.
    fingerprint = "5fe967770971ba14bb1cf73b1f31458a18b87be75d68606073c1a5ba762cf137"
    saved = untrained_network(earlier_default.tagger_description(1)).state_dict()
    progress = Progress(format=1, fingerprint=fingerprint, steps=1)
    save_state(tmp_path / "tune.safetensors", progress, {"network": saved})
    for size in ("_FOR_MEASURING", "_FOR_LEARNING"):  # only to keep the test short
        monkeypatch.setattr(general_english, size, 20)
    monkeypatch.chdir(STORED)
    options = ["--config", "tune-default.yaml", "--train", "train.m2", "--dev", "dev.m2"]
    out = tmp_path / "out"
    printed = command("train", *options, "--work", tmp_path, "--out", out, "--resume").err
    assert "Resuming tune after 1 steps" in printed
    ended = load_file(out / "tagger/model.safetensors")
    assert ended.keys() == saved.keys()
    assert 0 < (ended["hidden.weight"] - saved["hidden.weight"].half()).abs().max() < 0.01
