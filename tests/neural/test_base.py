import json
import logging
import shutil

import pytest

from gecnet import GecnetError
from gecnet.neural.base import VARIABLE, pin_base, read_base, write_base
from tests.neural.hub import COMMIT, NAME, hub_with


@pytest.fixture
def model(tmp_path):
    folder = tmp_path / "model"
    folder.mkdir()
    (folder / "config.json").write_text("{}")
    (folder / "model.safetensors").write_bytes(bytes(3_000_000))
    (folder / "pytorch_model.bin").write_bytes(b"a pickle")
    return folder


@pytest.fixture
def base(model, tmp_path, monkeypatch):
    """It is on the hub, which is out of reach, and not in the cache."""
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_OFFLINE", True)
    return pin_base(str(model)).model_copy(update={"name": NAME, "revision": COMMIT})


@pytest.fixture
def said(caplog, monkeypatch):
    monkeypatch.setattr(logging.getLogger("gecnet.neural"), "handlers", [caplog.handler])
    monkeypatch.setattr(logging.getLogger("gecnet.neural"), "propagate", False)
    return lambda: [text for text in caplog.messages if "Downloading" in text]


def test_a_name_is_pinned_to_its_commit_and_so_is_its_folder_in_the_cache(
    model, base, tmp_path, said, capsys
):
    with hub_with(model, tmp_path / "cache"):
        assert pin_base(NAME) == base
    assert list(base.files) == ["config.json", "model.safetensors"]
    assert len(said()) == 1 and "me/model (3 MB)" in said()[0]
    capsys.readouterr()
    assert pin_base(str(base.folder())) == pin_base(NAME, COMMIT) == base
    assert len(said()) == 1 and not capsys.readouterr().err


def test_a_download_is_announced_and_happens_once(model, base, tmp_path, said):
    with hub_with(model, tmp_path / "cache") as asked:
        folder = base.folder()
        assert asked and all(f"/resolve/{COMMIT}/" in path for path in asked)
        asked.clear()
        assert base.folder() == folder and not asked
    assert sorted(path.name for path in folder.iterdir()) == list(base.files)
    assert len(said()) == 1 and "me/model (3 MB)" in said()[0]


def test_offline_one_line_says_what_to_do(base, said):
    with pytest.raises(GecnetError, match=f"me/model .3 MB.*cannot be reached; set {VARIABLE}"):
        base.folder()
    assert not said()


def test_a_wrong_download_is_refused_and_the_advice_works(model, base, tmp_path):
    with hub_with(model, tmp_path / "cache"):
        blob = (base.folder() / "model.safetensors").resolve()
        blob.write_bytes(b"x" * 3_000_000)
        with pytest.raises(GecnetError, match=f"SHA-256 differs, so delete {blob}"):
            base.folder()
        blob.unlink()
        assert (base.folder() / "model.safetensors").read_bytes() == bytes(3_000_000)


@pytest.mark.parametrize("place", ["bases", "bases/model", "bases/me/model"])
def test_a_folder_stands_in_for_the_hub(model, base, tmp_path, monkeypatch, place):
    monkeypatch.setenv(VARIABLE, str(tmp_path / "bases"))
    with pytest.raises(GecnetError, match=f"{VARIABLE} is .*model.safetensors of me/model"):
        base.folder()
    copy = shutil.copytree(model, tmp_path / place)
    assert base.folder() == copy
    (copy / "model.safetensors").write_bytes(b"other weights")
    with pytest.raises(GecnetError, match=f"SHA-256 differs, so get that of revision {COMMIT}"):
        base.folder()


def test_a_base_that_was_a_folder_can_move(model, tmp_path, monkeypatch):
    base = pin_base(str(model))
    assert base.folder() == model
    moved = model.rename(tmp_path / "moved")
    with pytest.raises(GecnetError, match=f"which is gone; set {VARIABLE}"):
        base.folder()
    monkeypatch.setenv(VARIABLE, str(moved))
    assert base.folder() == moved


def test_a_pickle_cannot_be_a_base(model):
    (model / "model.safetensors").unlink()
    with pytest.raises(GecnetError, match=r"needs its weights in model\.safetensors"):
        pin_base(str(model))


@pytest.mark.parametrize(
    "change",
    [{"revision": "main"}, {"files": {}}, {"files": {"../x": {"sha256": "0" * 64, "size": 1}}}],
)
def test_a_base_that_is_not_pinned_to_its_own_files_is_refused(base, tmp_path, change):
    write_base(base, tmp_path)
    assert read_base(tmp_path) == base
    (tmp_path / "base.json").write_text(json.dumps(base.model_dump() | change))
    with pytest.raises(GecnetError, match="does not name a base model"):
        read_base(tmp_path)
