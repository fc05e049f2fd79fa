"""Turn what a user gives as `--model` into a folder."""

from os import PathLike
from pathlib import Path

from gecnet.checkpoint.shipped import default_checkpoint

ModelName = str | PathLike[str] | None


def find_model(name: ModelName) -> Path:
    """A file or folder wins over a model of the same name."""
    if name is None:
        return default_checkpoint()
    path = Path(name)
    if not path.exists() and str(name) == "default":
        return default_checkpoint()
    return path
