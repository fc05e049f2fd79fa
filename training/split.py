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
    folder.mkdir(parents=True, exist_ok=True)
    for held_out, name in ((False, "wi.train.json"), (True, "wi.held-out.json")):
        path, content = folder / name, b"\n".join(parts[held_out]) + b"\n"
        if not path.exists() or path.read_bytes() != content:  # another run may be reading it
            path.write_bytes(content)
