"""Correct learner English, and explain each correction."""

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gecnet.errors import GecnetError

if TYPE_CHECKING:
    from gecnet.corrector import Corrector
    from gecnet.result import Edit, Result

__version__ = "0.1.0"
__all__ = ["Corrector", "Edit", "GecnetError", "Result", "__version__", "load"]

_LAZY = {"Corrector": "gecnet.corrector", "Edit": "gecnet.result", "Result": "gecnet.result"}


def load(
    path: str | PathLike[str] | None = None,
    *,
    device: str = "auto",
    precision: str = "auto",
    frames: str | PathLike[str] | None = None,
    messages: str | PathLike[str] | None = None,
    active_frames: bool = False,
    union: bool = False,
) -> "Corrector":
    """Load a checkpoint or baseline folder, or the shipped model.

    Args:
        device: auto, cpu, cuda or cuda:N.
        precision: auto is int8 on a CPU and half precision on a GPU; or int8, fp32, fp16, bf16.
        frames: a file of your own error case frames, laid over the checkpoint's.
        messages: a file that rewords or translates the feedback.
        active_frames: also generate frames from each essay as it is corrected.
        union: accept every frame's correction, as well as those that the ensemble accepts.

    Raises:
        GecnetError: a file is missing or damaged, or the device is not there.
    """
    from gecnet import checkpoint
    from gecnet.assembly import load_corrector
    from gecnet.shipped import default_checkpoint

    folder = default_checkpoint() if path is None else Path(path)
    wording = None if messages is None else Path(messages)
    manifest = checkpoint.read_manifest(folder)
    if manifest.baseline:
        from gecnet.baselines.loading import baseline_corrector, read_baseline

        if frames or active_frames or union:
            raise GecnetError(f"{folder} is a baseline, so it takes no options about frames")
        return baseline_corrector(read_baseline(folder), wording)
    return load_corrector(
        folder,
        manifest,
        device=device,
        precision=precision,
        frames=None if frames is None else Path(frames),
        messages=wording,
        active_frames=active_frames,
        union=union,
    )


def __getattr__(name: str) -> Any:
    """Import the classes on first use, so that `gecnet --help` need not wait for NumPy."""
    if name not in _LAZY:
        raise AttributeError(f"module 'gecnet' has no attribute {name!r}")
    from importlib import import_module

    return getattr(import_module(_LAZY[name]), name)
