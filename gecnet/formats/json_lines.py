"""JSON objects from a file, with the line on which each starts."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from gecnet.errors import GecnetError, error_at, raising
from gecnet.formats.decoding import opening_line, read_lines, read_text, stray_bytes

_MAX_DOCUMENT_BYTES = 500_000_000
_BETWEEN_VALUES = re.compile(r"[\s,\ufeff]*")


def read_objects(path: Path) -> Iterator[tuple[int, dict[str, Any]]]:
    return raising(objects_or_errors(path))


def objects_or_errors(path: Path) -> Iterator[tuple[int, dict[str, Any]] | GecnetError]:
    """Read JSON Lines as a stream. A file that is one array, or indented, is read whole."""
    first = opening_line(path)
    values = _whole(path) if first.startswith("[") or first == "{" else _by_line(path)
    for number, value in values:
        if isinstance(value, GecnetError):
            yield value
        elif isinstance(value, dict):
            yield number, value
        else:
            yield error_at(path, number, f"expected a JSON object, found {type(value).__name__}")


def _by_line(path: Path) -> Iterator[tuple[int, Any]]:
    for number, line in enumerate(read_lines(path, lenient=True), 1):
        if content := line.strip().lstrip("\ufeff"):
            try:
                yield number, stray_bytes(content, path, number) or json.loads(content)
            except (ValueError, RecursionError) as error:
                yield number, error_at(path, number, _cause(error))


def _whole(path: Path) -> Iterator[tuple[int, Any]]:
    text = re.sub(r"\r\n?", "\n", read_text(path, max_bytes=_MAX_DOCUMENT_BYTES)).rstrip()
    position, end = 0, len(text)
    if text.lstrip().startswith("["):
        if not text.endswith("]"):
            raise error_at(path, text.count("\n") + 1, "the JSON array is not closed")
        position, end = text.index("[") + 1, end - 1
    decoder, number, counted = json.JSONDecoder(), 1, 0
    while (gap := _BETWEEN_VALUES.match(text, position)) and gap.end() < end:
        number, counted = number + text.count("\n", counted, gap.end()), gap.end()
        try:
            value, position = decoder.raw_decode(text, gap.end())
        except (ValueError, RecursionError) as error:
            raise error_at(path, getattr(error, "lineno", number), _cause(error)) from None
        yield number, value


def _cause(error: Exception) -> str:
    return f"not valid JSON ({getattr(error, 'msg', 'nested too deeply or too long a number')})"
