"""Set aside the essays on which the ensemble is fitted."""

import json
import zlib
from collections.abc import Iterable
from pathlib import Path

HELD_OUT_PERCENT = 5


def split_write_and_improve(data: Path, folder: Path) -> None:
    """Split by writer, because one writer's submissions are often drafts of the same essay."""
    keyed = []
    for level in "ABC":
        for line in (data / "wi-locness" / f"{level}.train.json").read_bytes().splitlines():
            essay = json.loads(line)
            keyed.append((essay.get("userid") or essay["id"], line))
    write_split(keyed, HELD_OUT_PERCENT, folder, "wi")


def write_split(keyed: Iterable[tuple[str, bytes]], percent: int, folder: Path, name: str) -> None:
    """Hold out `percent` of the keys. Lines with one key stay together."""
    parts: dict[str, list[bytes]] = {"train": [], "held-out": []}
    for key, line in keyed:
        parts["held-out" if zlib.crc32(key.encode()) % 100 < percent else "train"].append(line)
    folder.mkdir(parents=True, exist_ok=True)
    for part, lines in parts.items():
        path, content = folder / f"{name}.{part}.json", b"\n".join(lines) + b"\n"
        if not path.exists() or path.read_bytes() != content:  # another run may be reading it
            path.write_bytes(content)
