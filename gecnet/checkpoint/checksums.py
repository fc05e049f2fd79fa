"""Notice a file that was damaged on the disk, in a checkpoint or in the cache."""

import json
import zlib
from collections.abc import Iterable
from pathlib import Path


def checksum(path: Path) -> str:
    crc = 0
    with path.open("rb") as file:
        while block := file.read(1 << 22):
            crc = zlib.crc32(block, crc)
    return f"{crc:08x}"


def record_checksums(record: Path, files: Iterable[Path]) -> None:
    """List files that will lie beside `record`."""
    record.write_text(json.dumps({path.name: checksum(path) for path in files}), encoding="utf-8")


def matches_record(record: Path) -> bool:
    try:
        listed = json.loads(record.read_bytes()).items()
        return bool(listed) and all(checksum(record.with_name(n)) == crc for n, crc in listed)
    except (OSError, ValueError, AttributeError):
        return False
