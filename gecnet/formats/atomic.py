"""Write a file or folder so that a reader sees the old one or the new one, never a half."""

import os
import shutil
import stat
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a name beside `path`; what is written there becomes `path` if the block succeeds."""
    path = Path(os.path.realpath(path))  # write through a link instead of replacing it
    if path.exists() and not (path.is_file() or path.is_dir()):
        yield path  # a device or a pipe cannot be renamed over
        return
    partial = path.with_name(f".{path.name[:100]}.{uuid.uuid4().hex[:8]}.partial")
    try:
        yield partial
        if path.is_file():
            shutil.copymode(path, partial)
        partial.replace(path)
    finally:
        if partial.is_dir():
            shutil.rmtree(partial)
        else:
            partial.unlink(missing_ok=True)


def is_same_file(one: Path | int, other: Path | int) -> bool:
    """Say whether two names or descriptors lead to one regular file, through any kind of link."""
    try:
        first, second = os.stat(one), os.stat(other)  # noqa: PTH116 - Path takes no descriptor
    except OSError:
        return False
    return stat.S_ISREG(first.st_mode) and os.path.samestat(first, second)
