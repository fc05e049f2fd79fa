"""Turn what a user gives as `--model` into a folder."""

import re
from os import PathLike
from pathlib import Path

from gecnet.checkpoint.shipped import default_checkpoint, installed_checkpoint, packaged_checkpoint
from gecnet.errors import GecnetError, first_line

ModelName = str | PathLike[str] | None

# Each one's package, without "gecnet-", and its place there.
PACKAGED = {
    "large": ("large", "."),
    "large-lm": ("large", "with-lm"),
    "xl": ("xl", "."),
    "open": ("open", "."),
}

_HUB = "hf:"
_HUB_NAME = re.compile(r"hf:([\w.-]+/[\w.-]+)(?:@(\S+))?")
# What a checkpoint can hold. Whatever else is in the repository is not fetched.
_FILES = "json safetensors binary npz gz xz yaml md gguf model txt".split()


def find_model(name: ModelName) -> Path:
    """A file or folder wins over a model of the same name."""
    if name is None:
        return default_checkpoint()
    if Path(name).exists():
        return Path(name)
    if str(name).startswith(_HUB):
        return _from_hub(str(name))
    if str(name) in PACKAGED:
        package, place = PACKAGED[str(name)]
        return installed_checkpoint(package, f"the model {name} is") / place
    return default_checkpoint() if str(name) == "default" else Path(name)


def shipped_name(folder: Path) -> str | None:
    """Say which of gecnet's own models a folder holds."""
    places = {"default": default_checkpoint()}
    for name, (package, place) in PACKAGED.items():
        if installed := packaged_checkpoint(package):
            places[name] = installed / place
    return next((name for name, p in places.items() if p.resolve() == folder.resolve()), None)


def _from_hub(name: str) -> Path:
    from huggingface_hub import snapshot_download

    if not (match := _HUB_NAME.fullmatch(name)):
        raise GecnetError(
            f"{name}: write a model on the hub as hf:OWNER/NAME or hf:OWNER/NAME@REVISION"
        )
    try:
        patterns = [f"*.{suffix}" for suffix in _FILES]
        return Path(snapshot_download(match[1], revision=match[2], allow_patterns=patterns))
    except Exception as error:  # the hub's client raises its own errors and its HTTP library's
        raise GecnetError(f"{name}: cannot fetch this model: {first_line(error)}") from None
