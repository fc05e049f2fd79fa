"""Turn files into text, whatever they were saved as. Every reader starts here."""

import bz2
import codecs
import gzip
import io
import logging
import lzma
import math
import os
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import chain, filterfalse
from pathlib import Path
from typing import IO, Any

from gecnet.errors import GecnetError, error_at

log = logging.getLogger(__name__)

MAX_LINE_CHARACTERS = 20_000_000

COMPRESSIONS: dict[str, Callable[..., Any]] = {".xz": lzma.open, ".gz": gzip.open, ".bz2": bz2.open}
# With any further code page in this list, the library misreads some files that are in cp1252.
_ENCODINGS = ["utf_16", "utf_32", "cp1252"]
_UNMARKED = ["utf_16_le", "utf_16_be"]  # any bytes fit these, so they need a NUL at the start
_BINARY_SIGNATURES = (b"%PDF-", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff", b"\xd0\xcf\x11\xe0")
_CONTROLS = re.compile(r"\0+|[\x01-\x06\x0e-\x19\x1c-\x1f]")  # a crash leaves runs of NULs
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_UTF8 = "utf-8-sig"
_MIXED = "UTF-8 mixed with another encoding; save the file as UTF-8"
_NAME_IT = "save the file as UTF-8, or set GECNET_ENCODING"
_BLOCK = 1 << 20


def content_suffix(path: Path) -> str:
    """Return the suffix that says what a file holds: `.jsonl` for `essays.JSONL.gz`."""
    inner = path.with_suffix("") if path.suffix.lower() in COMPRESSIONS else path
    return inner.suffix.lower()


def decode(data: bytes, name: str) -> str:
    encoding = _encoding_of(io.BytesIO(data), name)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = _MIXED if encoding == _UTF8 else f"not valid {encoding}; {_NAME_IT}"
        raise error_at(name, line, cause) from None


def read_text(path: Path, *, max_bytes: int = MAX_LINE_CHARACTERS) -> str:
    """Read a whole file, with its line ends as they are."""
    with open_bytes(path) as file:
        return decode(read_bounded(file, str(path), max_bytes), str(path))


def read_bounded(file: IO[bytes], name: str, max_bytes: int, opening: bytes = b"") -> bytes:
    data = opening + file.read(max(0, max_bytes + 1 - len(opening)))
    if len(data) > max_bytes:
        raise GecnetError(f"{name}: larger than the limit of {max_bytes:,} bytes")
    return data


def read_lines(path: Path, *, keep_ends: bool = False, lenient: bool = False) -> Iterator[str]:
    """Stream a file's lines. LF, CRLF and CR end a line; other Unicode separators do not.

    With `lenient`, stray bytes in UTF-8 are let through for `stray_bytes` to find.
    """
    with open_bytes(path) as file:
        encoding = _encoding_of(file, str(path))
        file.seek(0)
        errors = "surrogateescape" if encoding == _UTF8 else "strict"
        text = io.TextIOWrapper(file, encoding, errors, newline="")
        number = 0
        try:
            while line := text.readline(MAX_LINE_CHARACTERS + 1):
                number += 1
                if len(line) > MAX_LINE_CHARACTERS:
                    raise error_at(path, number, f"longer than {MAX_LINE_CHARACTERS:,} characters")
                if not (lenient or line.isascii()) and _STRAY_BYTE.search(line):
                    raise error_at(path, number, _MIXED)
                yield line if keep_ends else line.rstrip("\r\n")
        except UnicodeError:
            cause = f"not valid {encoding} at or after this line; {_NAME_IT}"
            raise error_at(path, number + 1, cause) from None


def opening_line(path: Path) -> str:
    """Return the start of the first line that is not blank, however long that line is."""
    with open_bytes(path) as file:
        encoding = _encoding_of(file, str(path))
        file.seek(0)
        text = io.TextIOWrapper(file, encoding, "replace")
        return next(filter(None, map(str.strip, iter(lambda: text.readline(1000), ""))), "")


def stray_bytes(text: str, path: Path, line: int) -> GecnetError | None:
    if "\0" in text:
        return error_at(path, line, "this row has a NUL byte, so it is damaged")
    return error_at(path, line, _MIXED) if _STRAY_BYTE.search(text) else None


@contextmanager
def open_bytes(path: Path) -> Iterator[IO[bytes]]:
    try:
        with COMPRESSIONS.get(path.suffix.lower(), open)(path, "rb") as file:
            yield file
    except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
        raise GecnetError(f"{path}: {getattr(error, 'strerror', None) or error}") from None


def _encoding_of(file: IO[bytes], name: str) -> str:
    opening = file.read(_BLOCK)
    blocks = chain([opening], iter(lambda: file.read(_BLOCK), b""))
    sample = next(filterfalse(bytes.isascii, blocks), opening)
    if opening.startswith(_BINARY_SIGNATURES):
        raise GecnetError(f"{name}: this is a binary file, not text")
    if b"\0" in opening[:4]:
        encoding = _guessed(opening, _ENCODINGS + _UNMARKED, name)
    else:
        encoding = _UTF8 if _is_utf8(sample) else _guessed(sample, _ENCODINGS, name)
    text = opening.decode(encoding, "replace")
    if len(_CONTROLS.findall(text)) > 2 + len(text) / 50 or text.count("\0") > 0.9 * len(text):
        raise GecnetError(f"{name}: this is a binary file, not text")
    return encoding


def _is_utf8(sample: bytes) -> bool:
    """The library is not asked, as it takes some short UTF-8, and all damaged UTF-8, for cp1252."""
    text, _ = codecs.utf_8_decode(sample, "surrogateescape", len(sample) < _BLOCK)
    strays, wide = len(_STRAY_BYTE.findall(text)), len(text) - len(text.encode("ascii", "ignore"))
    return not strays or 2 * strays < wide or sample.startswith(codecs.BOM_UTF8)


def _guessed(sample: bytes, encodings: list[str], name: str) -> str:
    from charset_normalizer import from_bytes

    # Learners' text can look like noise to it, so no reading is ruled out for that.
    best = from_bytes(sample, threshold=math.inf, cp_isolation=encodings).best()
    if best and best.bom:
        return best.encoding
    if stated := os.environ.get("GECNET_ENCODING"):
        try:
            b"a".decode(stated, "ignore")
        except LookupError:
            raise GecnetError(f"GECNET_ENCODING: no text encoding is named {stated!r}") from None
        return stated
    if best is None:
        raise GecnetError(f"{name}: this is a binary file, or in another code page; {_NAME_IT}")
    _warn(name, best.encoding)
    return best.encoding


@lru_cache(maxsize=100)  # a file is read several times, and once is enough to say so
def _warn(name: str, encoding: str) -> None:
    log.warning("%s is not UTF-8; reading it as %s. If that is wrong, %s", name, encoding, _NAME_IT)
