"""Find the checkpoints and recipes that come with gecnet."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).parent.parent


def shipped_folder(name: str) -> Path:
    """A wheel has the folder inside the package, and a checkout has it beside the package."""
    inside = _PACKAGE / name
    return inside if inside.is_dir() else _PACKAGE.parent / name


def default_checkpoint() -> Path:
    return shipped_folder("checkpoints") / "default"


def cache_folder() -> Path:
    """Return the place for what gecnet exports, converts or downloads."""
    if own := os.environ.get("GECNET_CACHE"):
        return Path(own)
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "gecnet"
