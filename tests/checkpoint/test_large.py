import shutil
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.sdist import SdistBuilder
from hatchling.builders.wheel import WheelBuilder

import gecnet
from gecnet.checkpoint import Checkpoint, earlier_default, find_model, shipped
from gecnet.neural.base import read_base
from gecnet.train.data.native import file_digest
from tests import tiny
from tests.checkpoint.wheels import built_wheel, unpacked_small_wheel
from tests.training_fixtures import untraced  # noqa: F401
from training.sharing import as_variant
from training.small import assemble_small

ROOT = Path(__file__).parents[2]
STORED = ROOT / "tests" / "compatibility" / "format-1" / "checkpoint"


@pytest.fixture
def no_checkout(tmp_path, monkeypatch):
    monkeypatch.setattr(shipped, "_PACKAGE", tmp_path / "site" / "gecnet")
    monkeypatch.chdir(tmp_path)


def test_the_large_model_corrects_and_explains():
    large = gecnet.load("large", device="cpu")
    result = large.correct("My neighbour have two dog. We are waiting the train. It was late.")
    assert (
        result.corrected == "My neighbour has two dogs. We are waiting for the train. It was late."
    )
    assert "neighbour" in result.edits[0].message and all(edit.message for edit in result.edits)


def test_the_default_models_parent_is_assembled_from_the_shipped_ones(tmp_path):
    assemble_small(tmp_path / "small")
    digest = file_digest(tmp_path / "small/tagger/model.safetensors")
    assert digest == earlier_default.WEIGHTS_DIGESTS[1]
    assert "synthetic" in Checkpoint.open(tmp_path / "small").manifest.provenance["tokens"]


def test_without_its_package_the_error_says_how_to_get_it(command, no_checkout, monkeypatch):
    monkeypatch.setattr(shipped, "find_spec", lambda _: None)  # a developer may have it installed
    Path("essay.txt").write_text("Hello.")
    printed = command("correct", "essay.txt", "--model", "large-lm", status=1).err
    assert "gecnet-large" in printed and "pip install" in printed


def test_its_wheel_holds_both_models_whole(tmp_path, no_checkout, monkeypatch):
    wheel = built_wheel(ROOT / "checkpoints" / "large", tmp_path)
    with zipfile.ZipFile(wheel) as archive:
        assert max(member.file_size for member in archive.infolist()) < 90_000_000
        archive.extractall(tmp_path / "site")
    monkeypatch.syspath_prepend(tmp_path / "site")
    large, with_lm = (Checkpoint.open(find_model(name)) for name in ("large", "large-lm"))
    assert large.folder == tmp_path / "site" / "gecnet_large"
    assert with_lm.path("tagger") == large.path("tagger")
    assert "causal-lm" in [component.type for component in with_lm.manifest.components]


@pytest.mark.parametrize("builder", [WheelBuilder, SdistBuilder])
def test_gecnets_own_packages_leave_it_out(builder):
    paths = [Path(file.path) for file in builder(str(ROOT)).recurse_included_files()]
    assert ROOT / "checkpoints" / "default" / "manifest.json" in paths
    packaged = [ROOT / "checkpoints" / name for name in ("large", "xl", "open")]
    assert not [path for path in paths if any(map(path.is_relative_to, packaged))]


def test_the_wheel_of_xl_is_small_and_finds_the_rest_in_large(tmp_path):
    site = unpacked_small_wheel(ROOT / "checkpoints" / "xl", tmp_path)
    xl = Checkpoint.open(site / "gecnet_xl")
    assert xl.manifest == Checkpoint.open(find_model("xl"), verify=False).manifest
    assert xl.path("scorers/large") == find_model("large") / "tagger"
    assert read_base(xl.path("tagger")).name == "FacebookAI/roberta-large"


@pytest.mark.usefixtures("untraced")
def test_what_is_trained_from_a_variant_is_whole_by_itself(command, tmp_path):
    base = shutil.copytree(STORED, tmp_path / "base")
    (tmp_path / "refit.yaml").write_text("stages: []")
    options = ["--config", tmp_path / "refit.yaml", "--dev", tiny.write_m2(tmp_path / "dev.m2")]
    command("train", *options, "--from", base, "--out", base / "variant")
    as_variant(base / "variant")
    assert not (base / "variant" / "tagger").exists()
    command("train", *options, "--from", base / "variant", "--out", tmp_path / "own")
    shutil.rmtree(base)
    assert tiny.has_learnt(tmp_path / "own")
