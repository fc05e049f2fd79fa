"""Fixtures that keep a test's training runs short. A folder's `conftest.py` imports them."""

import shutil
from contextlib import contextmanager
from dataclasses import replace
from functools import wraps
from pathlib import Path

import pytest

from gecnet.checkpoint import shipped
from gecnet.sources.tagger.source import TaggerSource
from gecnet.sources.verifier.scorer import VerifierScorer

ROOT = Path(__file__).parents[1]


class Killed(BaseException):
    """Like a signal, it passes every handler that would tidy up."""


@pytest.fixture
def untraced(monkeypatch):
    """Run taggers in PyTorch unless int8 is asked for, as each new shape takes long to trace."""

    def in_pytorch(make):
        @wraps(make)  # its options are checked against its signature
        def made(source, name, resources, **options):
            if (resources.device, resources.precision) == ("cpu", "auto"):
                resources = replace(resources, precision="fp32")
            make(source, name, resources, **options)

        return made

    for kind in (TaggerSource, VerifierScorer):
        monkeypatch.setattr(kind, "__init__", in_pytorch(kind.__init__))


@pytest.fixture
def tiny_default(tmp_path_factory, monkeypatch):
    """Let a tiny model stand in for the default one, whose other parts a run copies and reads."""
    package = tmp_path_factory.mktemp("package")
    stored = ROOT / "tests" / "compatibility" / "format-1" / "checkpoint"
    shutil.copytree(stored, package / "checkpoints" / "default")
    shutil.copytree(ROOT / "configs", package / "configs")
    monkeypatch.setattr(shipped, "_PACKAGE", package)


@pytest.fixture
def killed(monkeypatch):
    """Return a context in which a run is stopped as soon as it has saved that much of a stage."""
    from gecnet.train import loop

    @contextmanager
    def after(stage, share):
        save = loop.save_stage

        def save_and_stop(path, progress, *others, **groups):
            save(path, progress, *others, **groups)
            if path.stem == stage and share <= progress.done < 1:
                raise Killed

        with monkeypatch.context() as patched, pytest.raises(Killed):
            patched.setattr(loop, "save_stage", save_and_stop)
            yield

    return after
