"""Tell what a stream holds, when it has no file name to say so."""

import codecs
import csv
import re
from itertools import pairwise

from gecnet.formats.tables import DELIMITERS, column_key

_JSON_OBJECT = re.compile(r'\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:')
_PREAMBLE = re.compile(r"\A(?://|#|```).*[\r\n]")
_TITLE_LINES = 10  # above a header
_LONGEST_HEADING = 4  # words in a column's name; more is prose


def table_suffix(opening: bytes, column: str) -> str | None:
    """Return the suffix of the table format, or None for the text of one essay."""
    if opening.startswith((b"PAR1\x15", b"PK\x03\x04")):
        return ".parquet" if opening.startswith(b"PAR1") else ".xlsx"
    is_wide = opening.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = opening.decode("utf-16" if is_wide else "utf-8-sig", "replace").lstrip()
    rest = _PREAMBLE.sub("", text)
    if _JSON_OBJECT.match(text) or (_JSON_OBJECT.match(rest) and f'"{column}":' in rest[:10_000]):
        return ".jsonl"
    lines = re.split(r"\r\n?|\n", text.rstrip(), maxsplit=_TITLE_LINES + 2)[: _TITLE_LINES + 2]
    # Alone on its line, only the column's exact name is no essay's title.
    if lines[1:] and lines[0] in (column, f'"{column}"'):
        return ".csv"
    for number, (header, row) in enumerate(pairwise(lines)):
        for delimiter in DELIMITERS:
            # Further down, it could be a line of an essay, so a row must follow it.
            if _is_header(header, delimiter, column) and (not number or delimiter in row):
                return ".tsv" if delimiter == "\t" else ".csv"
    return None


def _is_header(line: str, delimiter: str, column: str) -> bool:
    names = next(csv.reader([line[:10_000]], delimiter=delimiter, skipinitialspace=True))
    is_prose = line.endswith((".", "!", "?")) or any(
        len(name.split()) > _LONGEST_HEADING for name in names
    )
    return bool(names[1:]) and not is_prose and column_key(column) in map(column_key, names)
