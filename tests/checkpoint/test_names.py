import hashlib
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from gecnet import GecnetError
from gecnet.checkpoint import find_model
from gecnet.checkpoint.shipped import default_checkpoint
from tests.loopback import serving

STORED = Path(__file__).parents[1] / "compatibility" / "format-1" / "checkpoint"
COMMIT = "0" * 40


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
    files = {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }
    digests = {name: hashlib.sha1(content).hexdigest() for name, content in files.items()}

    def answer(path):
        if (name := path.partition("/me/model/resolve/")[2].partition("/")[2]) in files:
            return files[name], {"X-Repo-Commit": COMMIT, "ETag": f'"{digests[name]}"'}
        if not path.startswith("/api/models/me/model"):
            return None
        tree = [
            {"type": "file", "path": n, "size": len(files[n]), "oid": digests[n]} for n in files
        ]
        about = {"id": "me/model", "sha": COMMIT, "siblings": [{"rfilename": n} for n in files]}
        return json.dumps(tree if "/tree/" in path else about).encode(), {}

    def correct(name, url):
        hub = {"HF_ENDPOINT": url, "HF_HOME": str(tmp_path / "hub"), "HF_HUB_OFFLINE": "0"}
        quiet = {"HF_HUB_DISABLE_TELEMETRY": "1", "no_proxy": "127.0.0.1"}
        command = [sys.executable, "-m", "gecnet", "correct", "-", "--model", name]
        options = {"capture_output": True, "text": True, "env": os.environ | hub | quiet}
        return subprocess.run(command, input="He walk to the park now.", **options)

    with serving(answer) as url:
        done, absent = correct("hf:me/model", url), correct("hf:me/absent", url)
    assert done.stdout == "He walks to the park now.", done.stderr
    assert not list((tmp_path / "hub").rglob("*.py"))
    assert "hf:me/absent: cannot fetch this model" in absent.stderr
    assert "Traceback" not in absent.stderr
