"""Set aside the Write & Improve essays on which the ensemble is fitted."""

import json
import zlib
from pathlib import Path

HELD_OUT_PERCENT = 5


def split_write_and_improve(data: Path, folder: Path) -> None:
    """Split by writer, because one writer's submissions are often drafts of the same essay."""
    parts: dict[bool, list[bytes]] = {False: [], True: []}
    for level in "ABC":
        for line in (data / "wi-locness" / f"{level}.train.json").read_bytes().splitlines():
            essay = json.loads(line)
            writer = essay.get("userid") or essay["id"]
            parts[zlib.crc32(writer.encode()) % 100 < HELD_OUT_PERCENT].append(line)
    write_if_changed(folder / "wi.train.json", parts[False])
    write_if_changed(folder / "wi.held-out.json", parts[True])


def write_if_changed(path: Path, lines: list[bytes]) -> None:
    """Another run may be reading the file."""
    content = b"\n".join(lines) + b"\n"
    if not path.exists() or path.read_bytes() != content:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
