"""Tell what a stream holds, when it has no file name to say so."""

import codecs
import csv
import re

from gecnet.formats.tables import DELIMITERS, column_key

_JSON_OBJECT = re.compile(r'\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:')
_LONGEST_HEADING = 4  # words in a column's name; more is prose


def table_suffix(opening: bytes, column: str) -> str | None:
    """Return the suffix of the table format, or None for the text of one essay."""
    if opening.startswith((b"PAR1\x15", b"PK\x03\x04")):
        return ".parquet" if opening.startswith(b"PAR1") else ".xlsx"
    is_wide = opening.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = opening.decode("utf-16" if is_wide else "utf-8-sig", "replace").lstrip()
    if _JSON_OBJECT.match(text):
        return ".jsonl"
    header, *rows = re.split(r"\r\n?|\n", text.rstrip(), maxsplit=1)
    if not rows or header.endswith((".", "!", "?")):
        return None
    for delimiter in DELIMITERS:
        names = next(csv.reader([header[:10_000]], delimiter=delimiter, skipinitialspace=True))
        if all(len(name.split()) <= _LONGEST_HEADING for name in names):
            # Alone on its line, only the column's exact name is no essay's title.
            if names == [column] or (names[1:] and column_key(column) in map(column_key, names)):
                return ".tsv" if delimiter == "\t" else ".csv"
    return None
