"""A checkpoint folder: its manifest, and the check that its files are whole."""

import json
import zlib
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from gecnet.errors import GecnetError

FORMAT = 1

MANIFEST = "manifest.json"
MODEL_CARD = "README.md"
TAGGER = "tagger"
LANGUAGE_MODEL = "lm.binary"
COUNTS = "counts.npz"
VOCABULARY = "vocabulary.tsv.gz"
FRAMES = "frames.yaml"
ENSEMBLE = "ensemble.json"

_EDITABLE = (MANIFEST, MODEL_CARD, FRAMES)


class Manifest(BaseModel):
    format: int = FORMAT
    gecnet: str  # the version that wrote it
    baseline: str | None = None  # its name, if this is a classic system and has no tagger
    labels: dict[str, list[str]]
    provenance: dict[str, Any]
    checksums: dict[str, str] = {}  # CRC-32 of each file that is not meant to be edited

    @property
    def tagger_key(self) -> str:
        return "".join(crc for name, crc in self.checksums.items() if name.startswith(TAGGER))


def read_manifest(folder: Path) -> Manifest:
    """Open a checkpoint, or say in one line why it cannot be used."""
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
        manifest = Manifest.model_validate(content)
    except (OSError, ValueError, TypeError, KeyError, ValidationError):
        raise GecnetError(f"{path}: the manifest is damaged") from None
    if not (manifest.tagger_key or manifest.baseline):
        raise GecnetError(f"{path}: the manifest is damaged; it lists no tagger")
    for name, checksum in manifest.checksums.items():
        if not (folder / name).is_file():
            raise GecnetError(f"{folder / name}: this file of the checkpoint is missing")
        if _checksum(folder / name) != checksum:
            raise GecnetError(f"{folder / name}: damaged or changed since the checkpoint was saved")
    return manifest


def write_manifest(folder: Path, manifest: Manifest) -> None:
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    names = (path.relative_to(folder).as_posix() for path in files)
    manifest.checksums = {name: _checksum(folder / name) for name in names if name not in _EDITABLE}
    (folder / MANIFEST).write_text(manifest.model_dump_json(indent=1) + "\n", encoding="utf-8")


def _checksum(path: Path) -> str:
    crc = 0
    with path.open("rb") as file:
        while block := file.read(1 << 22):
            crc = zlib.crc32(block, crc)
    return f"{crc:08x}"
