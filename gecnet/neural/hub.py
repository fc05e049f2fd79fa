"""Fetch files from the Hugging Face hub, having said how large they are, and check pinned ones."""

import hashlib
import logging
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel, Field, NonNegativeInt

from gecnet.errors import GecnetError, first_line

log = logging.getLogger(__name__)


class Pin(BaseModel):
    """What a file must be."""

    sha256: str = Field(pattern=r"^[0-9a-f]{64}$")
    size: NonNegativeInt  # bytes

    @classmethod
    def of(cls, path: Path) -> "Pin":
        try:
            status = path.stat()
            digest = _sha256(path.resolve(), status.st_size, status.st_mtime_ns)
        except OSError as error:
            raise GecnetError(f"{path}: {error.strerror}") from None
        return cls(sha256=digest, size=status.st_size)

    def check(self, path: Path, what: str, advice: str) -> None:
        if Pin.of(path).sha256 != self.sha256:
            cause = f"this is not {what}, or it is damaged; its SHA-256 differs"
            raise GecnetError(f"{path}: {cause}, so {advice}")


def fetch_pinned(
    repository: str, revision: str, files: Mapping[str, Pin], *, otherwise: str
) -> Path:
    """Return the folder of the hub's cache that holds these files. Once they are there, the hub is
    not asked again. `otherwise` tells the user how to do without it."""
    from huggingface_hub import hf_hub_download, try_to_load_from_cache

    paths = {name: try_to_load_from_cache(repository, name, revision=revision) for name in files}
    missing = [name for name, path in paths.items() if not isinstance(path, str)]
    size = sum(files[name].size for name in missing)
    if missing:
        _announce(repository, size)
    for name in missing:
        try:
            paths[name] = hf_hub_download(repository, name, revision=revision)
        except Exception as error:  # the hub's client raises its own errors and its HTTP library's
            need = f"this model needs {repository} ({_readable(size)}) from the hub"
            raise GecnetError(f"{need}, {_failure(error)}; {otherwise}") from None
    for name, pin in files.items():
        path = Path(str(paths[name]))
        advice = f"delete {path.resolve()} to download it again"
        pin.check(path, f"the {name} of {repository}", advice)
    return path.parent


def fetch_snapshot(repository: str, revision: str | None, patterns: Sequence[str]) -> Path:
    """Return a folder with the files that match. Its name is the commit that they are from."""
    from huggingface_hub import snapshot_download
    from huggingface_hub.utils import tqdm

    class Silent(tqdm):
        def __init__(self, *arguments: Any, **options: Any) -> None:
            super().__init__(*arguments, **options | {"disable": True})

    wanted: dict[str, Any] = {"revision": revision, "allow_patterns": list(patterns)}
    size = 0
    with suppress(Exception):  # the cache may still serve, and otherwise the download says why not
        listed = snapshot_download(repository, **wanted, dry_run=True, tqdm_class=Silent)
        size = sum(file.file_size for file in listed if file.will_download)
    if size:
        _announce(repository, size)
    try:
        return Path(snapshot_download(repository, **wanted, tqdm_class=None if size else Silent))
    except Exception as error:
        raise GecnetError(f"{repository}: cannot fetch this model: {first_line(error)}") from None


def _announce(repository: str, size: int) -> None:
    from huggingface_hub import constants

    if not constants.HF_HUB_OFFLINE:
        log.warning(
            "Downloading %s (%s) from the Hugging Face hub; this happens once",
            repository,
            _readable(size),
        )


def _failure(error: Exception) -> str:
    from huggingface_hub.errors import LocalEntryNotFoundError

    if isinstance(error, LocalEntryNotFoundError):
        return "which cannot be reached"
    return f"and the download failed ({first_line(error)})"


def _readable(size: int) -> str:
    return f"{size / 1e9:.1f} GB" if size >= 1e9 else f"{max(1, round(size / 1e6))} MB"


@cache
def _sha256(path: Path, *_version: int) -> str:
    """A large file takes seconds, and several components may name it."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
