"""A checkpoint's files, and the check that they are whole."""

import json
from dataclasses import dataclass
from pathlib import Path

from gecnet.checkpoint.checksums import checksum
from gecnet.checkpoint.manifest import FORMAT, Manifest, migrated
from gecnet.checkpoint.shipped import installed_checkpoint
from gecnet.errors import GecnetError

MANIFEST = "manifest.json"
MODEL_CARD = "README.md"
TAGGER = "tagger"
SCORERS = "scorers"  # a folder for each scorer that a recipe added, if it has files
BASE = "base.json"  # in the folder of a component that names a pretrained model and lacks it
LANGUAGE_MODEL = "lm.binary"
COUNTS = "counts.npz"
VOCABULARY = "vocabulary.tsv.gz"
FRAMES = "frames.yaml"
ENSEMBLE = "ensemble.json"

LENDER = "large"  # the one model from which others may borrow, because its files never change

_EDITABLE = (MANIFEST, MODEL_CARD, FRAMES)


@dataclass(frozen=True)
class Checkpoint:
    folder: Path
    manifest: Manifest
    base: "Checkpoint | None" = None  # of a variant

    @classmethod
    def open(cls, folder: Path, *, verify: bool = True) -> "Checkpoint":
        """Open a checkpoint, or say in one line why it cannot be used."""
        manifest = _read_manifest(folder)
        base = cls.open(folder.resolve().parent, verify=verify) if manifest.variant else None
        opened = cls(folder, manifest, base)
        if not (opened.checksum_of(TAGGER) or manifest.baseline):
            raise GecnetError(f"{folder / MANIFEST}: the manifest is damaged; it lists no tagger")
        for name, expected in manifest.checksums.items() if verify else ():
            path = opened._own_or_borrowed(name)
            if not path.is_file():
                raise GecnetError(f"{path}: this file of the checkpoint is missing")
            if checksum(path) != expected:
                raise GecnetError(f"{path}: damaged or changed since the checkpoint was saved")
        return opened

    def path(self, name: str) -> Path:
        own = self._own_or_borrowed(name)
        return self.base.path(name) if self.base and not own.exists() else own

    def checksum_of(self, subfolder: str) -> str:
        """Return a key that changes whenever a file in the subfolder does."""
        checksums = self.manifest.checksums.items()
        own = "".join(crc for name, crc in checksums if name.startswith(f"{subfolder}/"))
        return self.base.checksum_of(subfolder) if self.base and not own else own

    def files(self) -> dict[str, Path]:
        """Return where each file is. A variant inherits all of a component's files, or none."""
        names = (MODEL_CARD, FRAMES, *self.manifest.checksums)
        own = {name: path for name in names if (path := self._own_or_borrowed(name)).is_file()}
        replaced = set(map(part_of, own))
        inherited = self.base.files().items() if self.base else ()
        return {name: path for name, path in inherited if part_of(name) not in replaced} | own

    def _own_or_borrowed(self, name: str) -> Path:
        part = part_of(name)
        if part not in self.manifest.borrowed:
            return self.folder / name
        lender = installed_checkpoint(LENDER, f"parts of {self.folder} are")
        return lender / (self.manifest.borrowed[part] + name.removeprefix(part))


def checkpoint_around(subfolder: Path) -> Path | None:
    return next((place for place in subfolder.parents if (place / MANIFEST).is_file()), None)


def write_manifest(folder: Path, manifest: Manifest) -> None:
    variants = [path.parent for path in folder.glob(f"*/{MANIFEST}")]
    files = [path for path in folder.rglob("*") if path.is_file() and path.parent not in variants]
    names = (path.relative_to(folder).as_posix() for path in sorted(files))
    own = {name: checksum(folder / name) for name in names if name not in _EDITABLE}
    lent = {n: crc for n, crc in manifest.checksums.items() if part_of(n) in manifest.borrowed}
    manifest.checksums = own | lent
    manifest.format = FORMAT
    (folder / MANIFEST).write_text(manifest.model_dump_json(indent=1) + "\n", encoding="utf-8")


def part_of(name: str) -> str:
    """Return the file or the component's folder that a file belongs to."""
    return "/".join(name.split("/")[: 2 if name.startswith(f"{SCORERS}/") else 1])


def _read_manifest(folder: Path) -> Manifest:
    path = folder / MANIFEST
    if not path.is_file():
        cause = f"it has no {MANIFEST}" if folder.is_dir() else "there is no such folder"
        raise GecnetError(f"{folder} is not a gecnet checkpoint: {cause}")
    try:
        content = json.loads(path.read_bytes())
        if content["format"] > FORMAT:
            raise GecnetError(
                f"{folder} has checkpoint format {content['format']}, and this gecnet reads up to "
                f"{FORMAT}; upgrade gecnet"
            )
        return migrated(content)
    except (OSError, ValueError, TypeError, KeyError):
        raise GecnetError(f"{path}: the manifest is damaged") from None
