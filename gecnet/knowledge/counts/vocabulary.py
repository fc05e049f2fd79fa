"""How often native text has each word."""

import gzip
from collections.abc import Mapping
from pathlib import Path


def save_vocabulary(counts: Mapping[str, int], path: Path) -> None:
    rows = "".join(f"{word}\t{count}\n" for word, count in sorted(counts.items()))
    path.write_bytes(gzip.compress(rows.encode(), mtime=0))


def load_vocabulary(path: Path) -> dict[str, int]:
    fields = gzip.decompress(path.read_bytes()).decode().split()
    return dict(zip(fields[::2], map(int, fields[1::2]), strict=True))
