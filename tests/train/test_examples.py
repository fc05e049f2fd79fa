"""The examples of `docs/extending.md` run as they are written, on the default model."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def guide(tmp_path, monkeypatch):
    """Install the package that a section shows in `site`, and return its other commands."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)

    def commands(heading, most_lines):
        text = (ROOT / "docs" / "extending.md").read_text(encoding="utf-8").split(heading)[1]
        install, train, correct = (
            re.search(rf"^    {start} (.*)", text.replace("\\\n", ""), re.MULTILINE)[1].split()
            for start in ("pip install", "gecnet train", "gecnet correct")
        )
        (source,) = (path.read_text() for path in Path(*install).glob("*.py"))
        assert len(source.splitlines()) <= most_lines and source in text
        assert Path(*install, "recipe.yaml").read_text().split("\n", 1)[1] in text
        offline = ["--quiet", "--no-build-isolation", "--no-index", "--target", "site"]
        subprocess.run([sys.executable, "-m", "pip", "install", *offline, *install], check=True)
        return ["train", *train], ["correct", *correct]

    return commands


def test_a_scorer_is_installed_fitted_and_seen(command, guide, monkeypatch):
    train, correct = guide("## Add a scorer", most_lines=40)
    assert "type 'word-frequency', which is not installed" in command(*train, status=1).err
    with monkeypatch.context() as installed:
        installed.syspath_prepend(Path("site").absolute())
        command(*train)
        edits = json.loads(command(*correct).out)["edits"]
    assert any(edit["evidence"]["contributions"]["frequency"] for edit in edits)
    assert "install the package gecnet-word-frequency" in command(*correct, status=1).err


def test_a_scorer_is_trained_and_seen(command, guide, monkeypatch):
    train, correct = guide("## Train a scorer", most_lines=80)
    monkeypatch.syspath_prepend(Path("site").absolute())
    assert "judge: classifier alone has dev loss" in command(*train).err
    edits = json.loads(command(*correct).out)["edits"]
    assert any(edit["evidence"]["contributions"]["classifier"] for edit in edits)
