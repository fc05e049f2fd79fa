"""Find the checkpoints and recipes that come with gecnet."""

import os
from importlib.util import find_spec
from pathlib import Path

from gecnet.errors import GecnetError

_PACKAGE = Path(__file__).parent.parent


def shipped_folder(name: str) -> Path:
    """A wheel has the folder inside the package, and a checkout has it beside the package."""
    inside = _PACKAGE / name
    return inside if inside.is_dir() else _PACKAGE.parent / name


def default_checkpoint() -> Path:
    return shipped_folder("checkpoints") / "default"


def is_default(folder: Path) -> bool:
    return folder.resolve() == default_checkpoint().resolve()


def packaged_checkpoint(name: str) -> Path | None:
    """Return a checkout's own folder, or else that of the package `gecnet-NAME`."""
    package = find_spec(f"gecnet_{name}")  # finding it imports nothing
    installed = package.submodule_search_locations or () if package else ()
    folders = (shipped_folder("checkpoints") / name, *map(Path, installed))
    return next((folder for folder in folders if (folder / "manifest.json").is_file()), None)


def installed_checkpoint(name: str, need: str) -> Path:
    """`need` begins the error if the package is missing, and says what lies in it."""
    if (folder := packaged_checkpoint(name)) is None:
        raise GecnetError(
            f"{need} in the package gecnet-{name}; in a clone of gecnet, "
            f"run 'pip install ./checkpoints/{name}'"
        )
    return folder


def cache_folder() -> Path:
    """Return the place for what gecnet exports, converts or downloads."""
    if own := os.environ.get("GECNET_CACHE"):
        return Path(own)
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "gecnet"
