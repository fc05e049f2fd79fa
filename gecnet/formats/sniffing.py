"""Tell what a pipe holds from how it opens, as it has no file name to say so."""

import codecs
import re
from itertools import pairwise, product

from gecnet.formats.tables import DELIMITERS, column_key, split_header

_JSON_OBJECT = re.compile(r'(?:\[\s*)?\{\s*"[^"\n]*"\s*:')
_LINES_TO_TRY = 12  # an export may have a title above its header


def table_suffix(opening: bytes, column: str) -> str | None:
    """Return the suffix of the table format, or None for the text of one essay."""
    if opening.startswith((b"PAR1\x15", b"PK\x03\x04")):
        return ".parquet" if opening.startswith(b"PAR1") else ".xlsx"
    is_wide = opening.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = opening.decode("utf-16" if is_wide else "utf-8-sig", "replace").strip()
    lines = re.split(r"[\r\n]+", text, maxsplit=_LINES_TO_TRY)[:_LINES_TO_TRY]
    second = "".join(lines[1:2])  # the first may be a comment
    if _JSON_OBJECT.match(text) or (_JSON_OBJECT.match(second) and f'"{column}":' in second):
        return ".jsonl"
    # Alone on its line, only the column's exact name is no essay's title.
    if lines[1:] and lines[0] in (column, f'"{column}"'):
        return ".csv"
    for (line, below), delimiter in product(pairwise(lines), DELIMITERS):
        if _is_header(line, delimiter, column) and (line is lines[0] or delimiter in below):
            return ".tsv" if delimiter == "\t" else ".csv"
    return None


def _is_header(line: str, delimiter: str, column: str) -> bool:
    names = split_header(line, delimiter)
    is_prose = line.endswith((".", "!", "?")) or any(len(name.split()) > 4 for name in names)
    return bool(names[1:]) and not is_prose and column_key(column) in map(column_key, names)
