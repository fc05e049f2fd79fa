"""The pretrained model that a component names and does not hold, and where its files are."""

import hashlib
import os
import re
import shutil
from pathlib import Path, PurePath
from typing import Annotated

from pydantic import BaseModel, Field, ValidationError

from gecnet.checkpoint import BASE
from gecnet.errors import GecnetError
from gecnet.neural.hub import Pin, fetch_pinned, fetch_snapshot

VARIABLE = "GECNET_BASES"

_OWN_COPY = "base"  # a subfolder of the component
_FILES = ("config.json", "model*.safetensors", "model.safetensors.index.json")
_IN_HUB_CACHE = re.compile(r"models--(?P<name>[^/]+)/snapshots/(?P<commit>[0-9a-f]{40})$")


class Base(BaseModel):
    name: str = Field(min_length=1)  # on the hub if there is a revision, and otherwise a folder
    revision: str | None = Field(default=None, pattern=r"^[0-9a-f]{40}$")
    files: dict[Annotated[str, Field(pattern=r"^\w[\w.-]*$")], Pin] = Field(min_length=1)

    _own_copy: Path | None = None

    @property
    def identity(self) -> str:
        """It is the same wherever these files came from."""
        digests = sorted(pin.sha256 for pin in self.files.values())
        return hashlib.sha256("".join(digests).encode()).hexdigest()

    def folder(self) -> Path:
        """Return where the files are, having fetched them if need be, and checked them."""
        otherwise = f"set {VARIABLE} to a folder that has its {' and '.join(self.files)}"
        local = self._own_copy or self._stand_in()
        if not local and self.revision:
            return fetch_pinned(self.name, self.revision, self.files, otherwise=otherwise)
        if not (local := local or Path(self.name)).is_dir():
            raise GecnetError(f"this model's base was in {local}, which is gone; {otherwise}")
        advice = f"get that of revision {self.revision}" if self.revision else otherwise
        for name, pin in self.files.items():
            pin.check(local / name, f"the {name} that this model was trained on", advice)
        return local

    def _stand_in(self) -> Path | None:
        if not (given := os.environ.get(VARIABLE)):
            return None
        short = PurePath(self.name).name
        for place in (self.name if self.revision else short, short, "."):
            if all((Path(given, place) / name).is_file() for name in self.files):
                return Path(given, place)
        if not self.revision and Path(self.name).is_dir():  # it never came from the hub
            return None
        raise GecnetError(
            f"{VARIABLE} is {given}, but this model needs the {' and '.join(self.files)} of "
            f"{self.name} there, or in {Path(given, short)}"
        )


def pin_base(name: str, revision: str | None = None) -> Base:
    """Describe an encoder, on the hub or in a folder, as it is now."""
    folder = Path(name).resolve() if Path(name).is_dir() else fetch_snapshot(name, revision, _FILES)
    paths = [path for pattern in _FILES for path in sorted(folder.glob(pattern))]
    if not any(path.suffix == ".safetensors" for path in paths):
        raise GecnetError(
            f"{name}: a base for adapters needs its weights in model.safetensors, because "
            "loading a checkpoint unpickles nothing"
        )
    files = {path.name: Pin.of(path) for path in paths}
    if cached := _IN_HUB_CACHE.search(folder.as_posix()):
        return Base(name=cached["name"].replace("--", "/"), revision=cached["commit"], files=files)
    return Base(name=str(folder), files=files)


def write_base(base: Base, folder: Path) -> None:
    (folder / BASE).write_text(base.model_dump_json(indent=1) + "\n", encoding="utf-8")


def read_base(folder: Path) -> Base | None:
    """Return the base that the component in this folder names, if it names one."""
    if not (folder / BASE).is_file():
        return None
    try:
        base = Base.model_validate_json((folder / BASE).read_bytes())
    except ValidationError:
        raise GecnetError(f"{folder / BASE}: this does not name a base model") from None
    base._own_copy = folder / _OWN_COPY if (folder / _OWN_COPY).is_dir() else None
    return base


def copy_base_into(base: Base, folder: Path) -> None:
    """The component in this folder then needs nothing from outside it."""
    source = base.folder()
    if source != folder / _OWN_COPY:
        (folder / _OWN_COPY).mkdir()
        for name in base.files:
            shutil.copyfile(source / name, folder / _OWN_COPY / name)
