"""Adding sources and scorers to a checkpoint with a recipe."""

import shutil
from pathlib import Path

import pyarrow.parquet
import pytest

import gecnet
from gecnet.checkpoint import Checkpoint, write_manifest
from gecnet.sources.neural_lm.scorer import CausalLMScorer
from tests import tiny

pytestmark = pytest.mark.usefixtures("untraced")

ROOT = Path(__file__).parents[2]
STORED = ROOT / "tests" / "compatibility" / "format-1"
ESSAY = (STORED / "essay.txt").read_text()


def refit(folder, recipe, parent=STORED / "checkpoint", dev=STORED / "dev.m2"):
    (folder / "recipe.yaml").write_text(recipe + "\nstages: []")
    data = ["--from", parent, "--dev", dev]
    return ["train", "--config", folder / "recipe.yaml", *data, "--out", folder / "out"]


def test_the_card_gives_an_added_taggers_origin_and_terms(command, tmp_path):
    second = shutil.copytree(STORED / "checkpoint", tmp_path / "second")
    manifest = Checkpoint.open(second).manifest
    manifest.provenance |= {"encoder": "other-encoder", "terms": ["For teaching only."]}
    write_manifest(second, manifest)
    command(*refit(tmp_path, f"scorers: [{{name: second, type: tagger, model: '{second}'}}]"))
    (tmp_path / "again").mkdir()
    command(*refit(tmp_path / "again", "", parent=tmp_path / "out"))
    for folder in (tmp_path / "out", tmp_path / "again" / "out"):
        card = (folder / "README.md").read_text(encoding="utf-8")
        assert "`second` is built on `other-encoder`, and learnt from 7,432 subword tokens" in card
        assert "> For teaching only." in card


def test_a_language_model_and_a_second_tagger_join_a_checkpoint(command, tmp_path, monkeypatch):
    lm = tiny.save_causal_lm("llama", tmp_path / "llama")
    second = shutil.copytree(STORED / "checkpoint", tmp_path / "second")
    recipe = f"""
ensemble: {{doubt: [0, 0.9]}}
scorers:
  - {{name: neural_lm, type: causal-lm, model: '{lm}'}}
  - {{name: second, type: tagger, model: '{second}'}}"""
    assert "gets no weight" in command(*refit(tmp_path, recipe)).err  # the tagger is sure of it all
    shutil.rmtree(tmp_path / "out")
    dev = tmp_path / "doubtful.m2"
    command("correct", STORED / "essay.txt", "--model", second, "-o", dev)
    command(*refit(tmp_path, recipe, dev=dev))
    shutil.rmtree(lm)
    shutil.rmtree(second)
    assert str(tmp_path) not in (tmp_path / "out" / "manifest.json").read_text()

    seen, score = [], CausalLMScorer.score

    def watched(scorer, sentences):
        seen.extend(c for sentence in sentences for c in sentence.candidates.values())
        return score(scorer, sentences)

    monkeypatch.setattr(CausalLMScorer, "score", watched)
    edits = gecnet.load(tmp_path / "out").correct(ESSAY, threshold=0.01).edits
    contributions = [edit.evidence["contributions"] for edit in edits]
    assert any(own["second"] for own in contributions)
    assert 0 < sum(bool(own["neural_lm"]) for own in contributions) <= len(seen)
    assert not all(own["neural_lm"] for own in contributions)  # the sure ones are not paid for

    (tmp_path / "again").mkdir()
    command(*refit(tmp_path / "again", "", parent=tmp_path / "out"))
    shutil.rmtree(tmp_path / "out")
    table = tmp_path / "out.parquet"
    command("correct", STORED / "essay.txt", "--model", tmp_path / "again/out", "-o", table)
    (row,) = pyarrow.parquet.read_table(table).to_pylist()
    assert row["edits"][0]["evidence"]["contributions"].keys() == contributions[0].keys()


def test_fitting_on_clean_text_lowers_the_confidence_of_its_edits(command, tmp_path):
    unmarked = [
        line[2:] for line in (STORED / "dev.m2").read_text().splitlines() if line[:2] == "S "
    ]
    dev = tmp_path / "half-marked.m2"
    dev.write_text(
        (STORED / "dev.m2").read_text() * 3 + "".join(f"S {s}\n\n" for s in unmarked) * 3
    )
    (tmp_path / "clean.txt").write_text(f"{ESSAY.strip()}\n" * 20)
    totals = []
    for weight in (0, 0.3, 1):
        (folder := tmp_path / str(weight)).mkdir()
        settings = f"min_edits: 1, clean: ['{tmp_path / 'clean.txt'}'], clean_weight: {weight}"
        command(*refit(folder, f"ensemble: {{{settings}}}", dev=dev))
        assert ("from edited text" in (folder / "out" / "README.md").read_text()) == bool(weight)
        edits = gecnet.load(folder / "out").correct(ESSAY, threshold=0.01).edits
        totals.append(sum(edit.confidence for edit in edits))
    assert totals[2] < 0.8 * totals[0]
    assert totals[2] < totals[1] < totals[0]


@pytest.mark.parametrize(
    ("scorer", "cause"),
    [
        ("{name: lm, type: kenlm}", "already has a scorer named 'lm'"),
        ("{name: x, type: 'os:system'}", "which is not installed"),
        ("{name: x, type: causal-lm}", "needs the option 'model'"),
        ("{name: x, type: causal-lm, model: m, size: 3}", "has no option 'size'"),
        ("{name: x, type: tagger, model: nowhere}", "there is no such folder"),
        ("{name: ../x, type: tagger}", "line 1: name: String should match"),
    ],
)
def test_a_wrong_scorer_is_refused(command, tmp_path, scorer, cause):
    assert cause in command(*refit(tmp_path, f"scorers: [{scorer}]"), status=1).err
    assert [path.name for path in tmp_path.iterdir()] == ["recipe.yaml"]
