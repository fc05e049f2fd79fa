"""Turn files into text, whatever they were saved as. Every reader starts here."""

import bz2
import codecs
import gzip
import io
import logging
import lzma
import os
import re
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import chain
from pathlib import Path
from typing import IO, Any

from gecnet.errors import GecnetError, error_at
from gecnet.formats.code_pages import likeliest_pages

log = logging.getLogger(__name__)

MAX_LINE_CHARACTERS = 20_000_000

COMPRESSIONS: dict[str, Callable[..., Any]] = {".xz": lzma.open, ".gz": gzip.open, ".bz2": bz2.open}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY_SIGNATURES = (b"%PDF-", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff", b"\xd0\xcf\x11\xe0")
_CONTROL_BYTES = re.compile(rb"[\x01-\x06\x0e-\x19\x1c-\x1f]")
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_NULS = re.compile(rb"\0+")
_MIXED = "UTF-8 mixed with another encoding; save the file as UTF-8"
_NAME_IT = "save the file as UTF-8, or set GECNET_ENCODING"
_BLOCK = 1 << 20


def content_suffix(path: Path) -> str:
    """Return the suffix that says what a file holds: `.jsonl` for `essays.JSONL.gz`."""
    inner = path.with_suffix("") if path.suffix.lower() in COMPRESSIONS else path
    return inner.suffix.lower()


def decode(data: bytes, name: str) -> str:
    encoding = _detect_encoding(io.BytesIO(data), name)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise error_at(name, line, f"not valid {encoding}; save the file as UTF-8") from None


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
        encoding = _detect_encoding(file, str(path), lenient=lenient)
        file.seek(0)
        errors = "surrogateescape" if lenient and encoding.startswith("utf-8") else "strict"
        text = io.TextIOWrapper(file, encoding, errors, newline="")
        number = 0
        try:
            while line := text.readline(MAX_LINE_CHARACTERS + 1):
                number += 1
                if len(line) > MAX_LINE_CHARACTERS:
                    raise error_at(path, number, f"longer than {MAX_LINE_CHARACTERS:,} characters")
                yield line if keep_ends else line.rstrip("\r\n")
        except UnicodeError:
            cause = f"not valid {encoding} at or after this line; save the file as UTF-8"
            raise error_at(path, number + 1, cause) from None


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


def _detect_encoding(file: IO[bytes], name: str, *, lenient: bool = False) -> str:
    block = file.read(_BLOCK)
    for mark, encoding in _MARKS:
        if block.startswith(mark):
            return encoding
    for encoding, high_bytes in (("utf-16-le", block[1::2]), ("utf-16-be", block[::2])):
        if high_bytes.count(0) > 0.7 * len(high_bytes) and block.count(0) < 0.6 * len(block):
            return encoding
    controls = len(_CONTROL_BYTES.findall(block))
    has_text = block.count(0) < 0.9 * len(block)  # a crash can leave a long run of NULs in a row
    nuls = len(_NULS.findall(block)) if has_text else block.count(0)
    is_noisy = controls > 2 + len(block) / 50 or nuls > 2 + len(block) / 100
    if is_noisy or block.startswith(_BINARY_SIGNATURES):
        raise GecnetError(f"{name}: this is a binary file, not text")

    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    line, wide = 1, 0
    while block:
        following = file.read(_BLOCK)
        text = decoder.decode(block, final=not following)
        strays = len(_STRAY_BYTE.findall(text))
        wide += len(text) - len(text.encode("ascii", "ignore")) - strays
        if first := _STRAY_BYTE.search(text):
            if wide <= strays:  # in a code page, few bytes make UTF-8 by chance
                rest = iter(lambda: file.read(_BLOCK), b"")
                return _guess_code_page(chain([block, following], rest), name)
            if lenient:
                break
            raise error_at(name, line + text.count("\n", 0, first.start()), _MIXED)
        line += block.count(b"\n")
        block = following
    return "utf-8"


def _guess_code_page(blocks: Iterable[bytes], name: str) -> str:
    if stated := os.environ.get("GECNET_ENCODING"):
        try:
            b"a".decode(stated, "ignore")
        except LookupError:
            raise GecnetError(f"GECNET_ENCODING: no text encoding is named {stated!r}") from None
        return stated
    encoding, *rivals = likeliest_pages(blocks)
    if rivals:
        raise GecnetError(f"{name}: this could be {' or '.join((encoding, *rivals))}; {_NAME_IT}")
    _warn(name, encoding)
    return encoding


@lru_cache(maxsize=100)  # a file is read several times, and once is enough to say so
def _warn(name: str, encoding: str) -> None:
    log.warning("%s is not UTF-8; reading it as %s. If that is wrong, %s", name, encoding, _NAME_IT)
