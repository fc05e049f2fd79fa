"""The model open must hold nothing that forbids commercial use."""

import shutil
from pathlib import Path

import pytest

from gecnet.checkpoint import Checkpoint, find_model, write_manifest
from gecnet.knowledge.counts.examples import ExampleBank
from gecnet.neural.base import read_base
from gecnet.train.recipe import load_recipe
from tests import tiny
from tests.checkpoint.wheels import unpacked_small_wheel
from tests.training_fixtures import untraced  # noqa: F401

ROOT = Path(__file__).parents[2]
STORED = ROOT / "tests" / "compatibility" / "format-1" / "checkpoint"
# Each corpus whose licence allows commercial use, and how the card must credit it.
ALLOWED = {
    "realec": "REALEC",
    "realec-held-out": "REALEC",
    "onestopenglish": "OneStopEnglish",
    "tatoeba": "Tatoeba",
    "commonvoice": "Common Voice",
    "openstax": "OpenStax",
    "wikivoyage": "Wikivoyage",
    "18f-blog": "18F",
    "standardebooks": "Standard Ebooks",
    "us-speeches": "presidents' speeches",
    "nih-health": "MedQuAD",
    "wikipedia": "Wikipedia",
    "oanc": "Open American National Corpus",
    "wikinews": "Wikinews",
}


@pytest.fixture(scope="module")
def model():
    return Checkpoint.open(find_model("open"))


def test_its_recipe_reads_only_open_corpora_and_no_other_model(model):
    recipe = load_recipe(ROOT / "training" / "open.yaml")
    card = (model.folder / "README.md").read_text("utf-8")
    for corpus in (*recipe.train, *recipe.dev, *recipe.native, *recipe.ensemble.clean):
        assert ALLOWED[corpus.name] in card
        assert Path(corpus.path).name.split(".")[0] == corpus.name.removesuffix("-held-out")
    assert not any(stage.teacher or stage.candidates for stage in recipe.stages)
    assert not any("model" in scorer.component().options for scorer in recipe.scorers)
    assert model.manifest.provenance["terms"] == [recipe.terms.strip()]
    assert "non-commercial" not in card.lower()


def test_it_learnt_from_open_corpora_alone_and_inherits_nothing(model):
    provenance = model.manifest.provenance
    assert {name for own in provenance["data"].values() for name in own} <= ALLOWED.keys()
    assert not any(provenance[key] for key in ("parent", "borrowed", "taggers", "raw"))
    assert not (model.manifest.borrowed or model.manifest.variant)
    assert read_base(model.path("tagger")).name == "FacebookAI/roberta-large"


@pytest.mark.parametrize("other", ["large", "large-lm", "xl"])
def test_it_has_no_file_of_a_non_commercial_model(model, other):
    theirs = Checkpoint.open(find_model(other), verify=False)
    known = set(theirs.manifest.checksums.values())
    same = {name for name, crc in model.manifest.checksums.items() if crc in known}
    describe_the_base = ("base.json", "config.json", "tokenizer.json", "adapter_config.json")
    assert {Path(name).name for name in same} <= set(describe_the_base)
    assert model.path("frames.yaml").read_bytes() != theirs.path("frames.yaml").read_bytes()


def test_its_wheel_is_small_and_whole_by_itself(tmp_path):
    site = unpacked_small_wheel(ROOT / "checkpoints" / "open", tmp_path)
    installed = Checkpoint.open(site / "gecnet_open")
    assert all(path.is_relative_to(tmp_path) for path in installed.files().values())
    assert len(ExampleBank.load(installed.folder).texts()) > 10_000


@pytest.mark.usefixtures("untraced")
def test_what_is_trained_from_it_has_its_terms_and_no_others(model, command, tmp_path):
    """The real base is too large to download, so a tiny tagger stands in for all that reads it."""
    parent = shutil.copytree(model.folder, tmp_path / "parent", ignore=lambda *_: ["tagger"])
    shutil.copytree(STORED / "tagger", parent / "tagger")
    manifest = model.manifest.model_copy(deep=True)
    manifest.components = [own for own in manifest.components if own.type != "masked-lm"]
    write_manifest(parent, manifest)
    (tmp_path / "recipe.yaml").write_text(tiny.RECIPE.format(epochs=1))
    corpus = tiny.write_m2(tmp_path / "own.m2", tiny.MARKED[::6])
    options = ["--config", tmp_path / "recipe.yaml", "--train", corpus, "--dev", corpus]
    command("train", "--from", parent, *options, "--out", tmp_path / "out")
    tuned = Checkpoint.open(tmp_path / "out")
    assert tuned.manifest.provenance["terms"] == model.manifest.provenance["terms"]
    assert tuned.manifest.checksums["lm.binary"] == model.manifest.checksums["lm.binary"]
    card = (tuned.folder / "README.md").read_text("utf-8")
    assert "CC BY-SA 4.0" in card and "non-commercial" not in card.lower()
