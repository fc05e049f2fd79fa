"""The small install, as its wheel, in a process that cannot see what the wheel leaves out."""

import os
import subprocess
import sys
import zipfile
from email import message_from_bytes
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from tests.checkpoint.wheels import built_wheel

ROOT = Path(__file__).parents[2]
HEAVY = {"torch", "transformers", "onnxscript"}

PROGRAM = """
import sys
sys.modules.update(dict.fromkeys({absent!r}))
from fastapi.testclient import TestClient
import gecnet
from gecnet.checkpoint import find_model
from gecnet.cli.main import main
from gecnet.pipeline.loading import LoadOptions, load_pipeline
from gecnet.server.app import create_app
from gecnet.server.settings import Settings

assert gecnet.__file__.startswith({site!r})
for arguments in {commands!r}:
    try:
        main(arguments)
    except SystemExit:
        pass
with TestClient(create_app(load_pipeline(LoadOptions(find_model(None))), Settings())) as client:
    print(client.post("/v1/correct", json={{"text": "She have a cat."}}).json()["corrected"])
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lite")
    wheel = built_wheel(ROOT / "lite", folder)
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    return folder / "site"


def test_it_asks_for_the_server_and_for_pytorch_only_with_an_extra(site):
    (path,) = site.glob("gecnet-*.dist-info/METADATA")
    lines = list(map(Requirement, message_from_bytes(path.read_bytes()).get_all("Requires-Dist")))

    def wanted(extra):
        return {r.name for r in lines if not r.marker or r.marker.evaluate({"extra": extra})}

    assert {"onnxruntime", "spacy", "uvicorn"} <= wanted("") and not HEAVY & wanted("")
    assert wanted("train") >= HEAVY
    assert "gecnet.cli.main:main" in path.with_name("entry_points.txt").read_text()


def test_it_corrects_and_serves_and_says_what_needs_pytorch(site, tmp_path):
    (tmp_path / "essay.txt").write_text("He walk to school.\n")
    correct = ["correct", "essay.txt"]
    refused = [
        [*correct, "--precision", "fp32"],
        [*correct, "--device", "mps"],
        [*correct, "--model", str(ROOT / "tests/compatibility/format-1/checkpoint")],
        ["train", "--out", "model"],
    ]
    absent = [*HEAVY, "accelerate", "datasets", "sklearn", "scipy", "pandas", "matplotlib"]
    program = PROGRAM.format(absent=absent, site=str(site), commands=[correct, *refused])
    done = subprocess.run(
        [sys.executable, "-c", program],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(site), "GECNET_CACHE": str(tmp_path / "cache")},
        capture_output=True,
        text=True,
    )
    assert done.stdout.splitlines() == ["He walks to school.", "She has a cat."], done.stderr
    errors = [line for line in done.stderr.splitlines() if line.startswith("gecnet: error")]
    assert len(errors) == len(refused) and all("needs PyTorch" in line for line in errors), errors
