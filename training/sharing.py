"""Leave out of a shipped model the files that another one ships."""

import filecmp
import shutil
from collections import defaultdict
from pathlib import Path

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, find_model
from gecnet.checkpoint.folder import LENDER, part_of

_LEAST_WORTH_BORROWING = 100_000  # bytes


def as_variant(folder: Path) -> None:
    """Remove the files that the checkpoint around this one has too."""
    manifest = Checkpoint.open(folder).manifest
    for name in [*manifest.checksums, checkpoint.FRAMES]:
        theirs = folder.parent / name
        if theirs.exists() and filecmp.cmp(folder / name, theirs, shallow=False):
            (folder / name).unlink()
    for path in sorted(folder.rglob("*"), reverse=True):
        if path.is_dir() and not any(path.iterdir()):
            path.rmdir()
    manifest.variant = True
    checkpoint.write_manifest(folder, manifest)


def borrow_from_large(folder: Path) -> None:
    """Remove each part that `large` has too, under any name."""
    own, lender = Checkpoint.open(folder), Checkpoint.open(find_model(LENDER))
    lent = {contents: part for part, contents in _parts(lender).items()}
    for part, contents in _parts(own).items():
        path = folder / part
        if contents in lent and path.is_dir():
            shutil.rmtree(path)
        elif contents in lent and path.stat().st_size >= _LEAST_WORTH_BORROWING:
            path.unlink()
        else:
            continue
        own.manifest.borrowed[part] = lent[contents]
    checkpoint.write_manifest(folder, own.manifest)


def _parts(opened: Checkpoint) -> dict[str, frozenset[tuple[str, str]]]:
    files = defaultdict(set)
    for name, crc in opened.manifest.checksums.items():
        files[part_of(name)].add((name.removeprefix(part_of(name)), crc))
    return {part: frozenset(own) for part, own in files.items()}
