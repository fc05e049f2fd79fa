import shutil
from pathlib import Path

import pytest

from gecnet import GecnetError
from gecnet.checkpoint import find_model
from gecnet.checkpoint.shipped import default_checkpoint
from tests import tiny
from tests.neural.hub import NAME, hub_with

STORED = Path(__file__).parents[1] / "compatibility" / "format-1" / "checkpoint"


def test_a_folder_wins_over_a_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert find_model("default") == default_checkpoint()
    (tmp_path / "default").mkdir()
    assert find_model("default") == Path("default")
    with pytest.raises(GecnetError, match="hf:OWNER/NAME"):
        find_model("hf:nameless")


def test_a_checkpoint_loads_from_the_hub(tmp_path):
    folder = shutil.copytree(STORED, tmp_path / "repository")
    (folder / "run_me.py").write_text("raise SystemExit")
    with hub_with(folder, tmp_path / "hub"):
        assert tiny.has_learnt(f"hf:{NAME}", precision="fp32")
        with pytest.raises(GecnetError, match="hf:me/absent: cannot fetch this model"):
            find_model("hf:me/absent")
    assert list((tmp_path / "hub").rglob("manifest.json"))
    assert not list((tmp_path / "hub").rglob("*.py"))
