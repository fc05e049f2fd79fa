"""The M2 format of the CoNLL and BEA shared tasks."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from pathlib import Path

from gecnet.errors import GecnetError, error_at
from gecnet.formats.annotated import AnnotatedSentence, GoldEdit, in_order
from gecnet.formats.decoding import read_lines

_NONE = "-NONE-"
_UNCORRECTED = ("UNK", "Um")
# ERRANT keeps extra white space as a token, which it writes between the usual single spaces.
_TOKEN = re.compile(r"\S+|(?:^|(?<=\S ))\s+(?= \S)|(?<=\S )\s+$")


def read_m2(path: Path) -> Iterator[AnnotatedSentence]:
    tokens: list[str] | None = None
    edits: dict[str, list[GoldEdit]] = {}
    for number, raw in enumerate(read_lines(path), 1):
        line = raw.lstrip().lstrip("\ufeff")
        kind, rest = line[:2].rstrip(), line[2:]
        if "\0" in line:
            raise error_at(path, number, "this line has a NUL byte, so it is damaged")
        if kind == "S":
            if tokens is not None:
                yield _sentence(tokens, edits)
            tokens, edits = _TOKEN.findall(rest), {}
        elif kind == "A" and tokens is not None:
            try:
                annotator, edit = _parse_edit(rest, tokens)
            except ValueError as error:
                raise error_at(path, number, str(error)) from None
            edits.setdefault(annotator, []).extend([edit] if edit else [])
        elif kind == "A":
            raise error_at(path, number, "an A line comes before any S line")
        elif line:
            raise error_at(path, number, f"an M2 line starts with 'S ' or 'A ', not {line[:20]!r}")
    if tokens is None:
        raise GecnetError(f"{path}: the file holds no sentences")
    yield _sentence(tokens, edits)


def m2_block(tokens: Sequence[str], edits: Iterable[GoldEdit]) -> str:
    rows = [(f"{e.start} {e.end}", e.type, " ".join(e.replacement or ())) for e in edits]
    lines = [
        f"A {span}|||{error_type}|||{correction}|||REQUIRED|||{_NONE}|||0\n"
        for span, error_type, correction in rows or [("-1 -1", "noop", _NONE)]
    ]
    return f"S {' '.join(tokens)}\n{''.join(lines)}\n"


def _sentence(tokens: list[str], edits: dict[str, list[GoldEdit]]) -> AnnotatedSentence:
    """Leave out the tokens of white space, and count the edits without them."""
    places = list(accumulate((not token.isspace() for token in tokens), initial=0))
    annotations = [
        [
            edit._replace(start=places[edit.start], end=places[edit.end])
            for edit in in_order(own)
            if edit.replacement or not "".join(tokens[edit.start : edit.end]).isspace()
            if edit.replacement or not edit.type.endswith("SPACE")
        ]
        for own in edits.values()
    ]
    return AnnotatedSentence(
        [token for token in tokens if not token.isspace()], annotations or [[]]
    )


def _parse_edit(line: str, tokens: list[str]) -> tuple[str, GoldEdit | None]:
    fields = [field.strip() for field in line.split("|||")]
    if len(fields) != 6:
        raise ValueError(f"an A line has 6 fields separated by |||, and this has {len(fields)}")
    span, error_type, correction, _, _, annotator = fields
    try:
        start, end = map(int, span.split())
    except ValueError:
        raise ValueError(f"the span {span!r} is not two whole numbers") from None
    if not annotator.isdecimal():
        raise ValueError(f"the annotator {annotator!r} is not a whole number")
    if error_type == "noop" or (start, end) == (-1, -1):
        return annotator, None
    if not 0 <= start <= end <= len(tokens):
        raise ValueError(f"the span {start} {end} is out of range for {len(tokens)} tokens")
    if error_type == "U:SPACE" and not "".join(tokens[start:end]).isspace():
        raise ValueError("this deletes a space that the S line has lost, so its edits have shifted")
    first, *others = (tuple(option.replace(_NONE, "").split()) for option in correction.split("||"))
    if error_type in _UNCORRECTED:  # never applied, but MaxMatch's scorer credits the field
        return annotator, GoldEdit(start, end, None, error_type, (first, *others))
    return annotator, GoldEdit(start, end, first, error_type, tuple(others))
