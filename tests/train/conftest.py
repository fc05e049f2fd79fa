import shutil
import subprocess
import sys

import pytest

from tests.training_fixtures import ROOT, killed, tiny_default, untraced  # noqa: F401


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """Return a folder in which pip has installed the examples' scorers."""
    folder = tmp_path_factory.mktemp("installed")
    packages = [path.parent for path in ROOT.glob("examples/*/pyproject.toml")]
    copies = [shutil.copytree(package, folder / package.name) for package in packages]
    offline = ["--quiet", "--no-build-isolation", "--no-index", "--target", folder / "site"]
    subprocess.run([sys.executable, "-m", "pip", "install", *offline, *copies], check=True)
    return folder / "site"


@pytest.fixture
def installed(site, monkeypatch):
    monkeypatch.syspath_prepend(site)
