import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

from gecnet.checkpoint import Checkpoint, find_model
from gecnet.cli.main import main
from gecnet.pipeline.interface import Corrector
from gecnet.pipeline.loading import LoadOptions, load_pipeline
from gecnet.sources.protocols import Resources
from tests.loopback import serving

os.environ["HF_HUB_OFFLINE"] = "1"
os.environ["OMP_NUM_THREADS"] = "1"  # the tests already run in a process for each core

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_runtest_setup(item):
    if item.get_closest_marker("cuda"):
        import torch

        if not torch.cuda.is_available():
            pytest.skip("needs CUDA")


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """GECNET_TEST_CACHE keeps the exported models from one run of the tests to the next."""
    kept = os.environ.get("GECNET_TEST_CACHE")
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if os.environ.get("PYTEST_XDIST_WORKER") else own  # by all the workers
    os.environ["GECNET_CACHE"] = kept or str(shared / "cache")


@pytest.fixture(scope="session")
def pipeline(private_cache):
    return load_pipeline(LoadOptions(find_model("default"), "cpu"))


@pytest.fixture(scope="session")
def corrector(pipeline):
    return Corrector(pipeline)


@pytest.fixture(scope="session")
def resources():
    return Resources(Checkpoint.open(find_model("default")))


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright  # a machine for the device check lacks it

    program = os.environ.get("CHROMIUM") or shutil.which("chromium")
    if not program:
        pytest.skip("needs chromium on PATH, or CHROMIUM")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=quiet)


@pytest.fixture
def command(capsys):
    """Run `gecnet` in this process, and return what it printed."""

    def run(*arguments, status=0):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        printed = capsys.readouterr()
        assert stopped.value.code == status, printed.err
        return printed

    return run


@pytest.fixture
def mirror(tmp_path, monkeypatch):
    """Return the replies still to be given for each archive's name. The last one repeats."""
    replies = {}

    def answer(path):
        own = replies.get(path.lstrip("/"), [None])
        return own.pop(0) if own[1:] else own[0]

    with serving(answer) as url:
        monkeypatch.setenv("GECNET_DATA_MIRROR", url)
        monkeypatch.setenv("GECNET_DATA", str(tmp_path / "data"))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        yield replies
