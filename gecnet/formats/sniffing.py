"""Tell what a pipe holds from how it opens, as it has no file name to say so."""

import codecs
import re

from gecnet.formats.tables import DELIMITERS, column_key, split_header

_JSON_OBJECT = re.compile(r'(?:\[\s*)?\{\s*"[^"\n]*"\s*:')


def table_suffix(opening: bytes, column: str) -> str | None:
    """Return the suffix of the table format, or None for the text of one essay."""
    if opening.startswith((b"PAR1\x15", b"PK\x03\x04")):
        return ".parquet" if opening.startswith(b"PAR1") else ".xlsx"
    is_wide = opening.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = opening.decode("utf-16" if is_wide else "utf-8-sig", "replace").strip()
    if _JSON_OBJECT.match(text):
        return ".jsonl"
    first, *rest = re.split(r"[\r\n]", text, maxsplit=1)
    if not rest or first.rstrip().endswith((".", "!", "?")):
        return None
    for delimiter in DELIMITERS:
        names = split_header(first, delimiter)
        # Alone on its line, only the column's exact name is no essay's title.
        if column_key(column) in map(column_key, names) and (names[1:] or names == [column]):
            return ".tsv" if delimiter == "\t" else ".csv"
    return None
