"""Read parallel text: each source with all of its references."""

import re
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from gecnet.errors import GecnetError, error_at, raising
from gecnet.formats import tables
from gecnet.formats.decoding import content_suffix, read_lines
from gecnet.formats.delimited import records
from gecnet.formats.hub_datasets import dataset_rows

Columns = Sequence[str] | None  # the source's, and then each reference's

USUAL_COLUMNS = (
    ("source", "target"),
    ("src", "tgt"),
    ("original", "corrected"),
    ("text", "corrected"),
    ("incorrect", "correct"),
    ("input", "output"),
    ("sentence", "corrections"),
)
_TOKEN_AND_LABEL = re.compile(r'\S+\t *"?[ci]"?', re.IGNORECASE)
_LINES_TO_JUDGE = 200
_SPACED_MARK = re.compile(r"\s[,.!?](?!\S)")
_ATTACHED_MARK = re.compile(r"[a-z]{2}(?:[,!?](?!\S)|\.\s*$)")


class Pair(NamedTuple):
    source: str
    references: list[str]


def pairs_from_files(source: Path, targets: Sequence[Path]) -> Iterator[Pair]:
    for target in targets:
        lengths = [_length_without_trailing_blanks(path) for path in (source, target)]
        if lengths[0] != lengths[1]:
            longer, shorter = (source, target) if lengths[0] > lengths[1] else (target, source)
            cause = f"this line has no partner, as {shorter} has only {min(lengths)} lines"
            raise error_at(longer, min(lengths) + 1, cause)
    rows = zip(*map(read_lines, (source, *targets)), strict=False)
    for number, (written, *references) in enumerate(rows, 1):
        for path, line in zip((source, *targets), (written, *references), strict=True):
            if "\0" in line:
                raise error_at(path, number, "this line has a NUL byte, so it is damaged")
        for target, reference in zip(targets, references, strict=True):
            if bool(written.strip()) != bool(reference.strip()):
                empty, other = (source, target) if reference.strip() else (target, source)
                raise error_at(empty, number, f"empty, but the same line of {other} is not")
        if written.strip():
            yield Pair(written, references)


def pairs_from_table(path: Path, columns: Columns) -> Iterator[Pair]:
    return _gathered(lambda: _table_rows(path, columns))


def pairs_from_dataset(name: str, columns: Columns, split: str | None) -> Iterator[Pair]:
    def rows() -> Iterator[Pair]:
        for number, row in enumerate(dataset_rows(name, split), 1):
            cells = {tables.column_key(key): value for key, value in row.items()}
            yield from _pair(cells, columns, f"{name}, row {number}")

    return _gathered(rows)


def looks_tokenized(pairs: Iterable[Pair]) -> bool:
    """Tokenised text has a space before nearly every comma and closing mark."""
    texts = [text for pair in pairs for text in (pair.source, *pair.references)]
    spaced = sum(len(_SPACED_MARK.findall(text)) for text in texts)
    attached = sum(len(_ATTACHED_MARK.findall(text)) for text in texts)
    return spaced > 9 * attached and not any("\n" in text.strip() for text in texts)


def _table_rows(path: Path, columns: Columns) -> Iterator[Pair]:
    wanted = [columns] if columns else USUAL_COLUMNS
    if not columns and content_suffix(path) == ".tsv" and tables.find_header(path, wanted) is None:
        _refuse_token_labels(path)
        for line, cells in raising(records(path, "\t", 2)):
            if len(cells) < 2 or any(map(str.strip, cells[2:])):
                shape = "without a header, a row is a source, a tab and a target"
                raise error_at(path, line, f"{len(cells)} cell(s); {shape}")
            yield from _pair(
                dict(zip(wanted[0], cells, strict=False)), None, f"{path}, line {line}"
            )
        return
    for row in raising(tables.read_rows(path, wanted)):
        yield from _pair(row.cells, columns, f"{path}, line {row.line}")


def _refuse_token_labels(path: Path) -> None:
    lines = list(islice(filter(str.strip, read_lines(path)), _LINES_TO_JUDGE))
    if sum(bool(_TOKEN_AND_LABEL.fullmatch(line.strip())) for line in lines) > len(lines) / 2:
        raise GecnetError(
            f"{path}: this is MultiGED's format, a token and c or i on each line, which holds no "
            "corrections; give the same corpus as M2 or as sentence pairs"
        )


def _pair(cells: Mapping[str, Any], columns: Columns, place: str) -> Iterator[Pair]:
    """Yield nothing for a row that is blank throughout."""
    wanted = [columns] if columns else USUAL_COLUMNS
    options = ([tables.column_key(name) for name in names] for names in wanted)
    keys = next((keys for keys in options if all(key in cells for key in keys)), None)
    if keys is None:
        raise GecnetError(
            f"{place}: no columns {' and '.join(wanted[0])} among {', '.join(cells)}; "
            "name them as PATH,columns=SOURCE:TARGET"
        )
    source, *targets = (cells[key] for key in keys)
    listed = (text for cell in targets for text in (cell if isinstance(cell, list) else [cell]))
    references = list(filter(_is_text, listed))
    if _is_text(source) and references:
        yield Pair(source, references)
    elif _is_text(source) or references:
        raise GecnetError(f"{place}: {keys[_is_text(source)]!r} holds no text")


def _is_text(cell: object) -> bool:
    return isinstance(cell, str) and bool(cell.strip())


def _gathered(read: Callable[[], Iterator[Pair]]) -> Iterator[Pair]:
    """Make one pair of the rows that give one sentence's references, wherever they stand.

    A sentence can also simply occur twice. So where most sources have four rows, one with eight
    is two sentences; and where most have one, only neighbours that differ are joined.
    """
    rows_of = Counter(hash(row.source.strip()) for row in read())
    frequencies = Counter(rows_of.values())
    usual = max(frequencies, key=lambda rows: (frequencies[rows], rows), default=1)
    return _by_source(read(), rows_of, usual) if usual > 1 else _neighbours_joined(read())


def _neighbours_joined(rows: Iterable[Pair]) -> Iterator[Pair]:
    last = None
    for row in rows:
        is_same = last and last.source.strip() == row.source.strip()
        if last and is_same and len(row.references) == 1 and row.references != last.references:
            last.references.extend(row.references)
            continue
        if last:
            yield last
        last = row
    if last:
        yield last


def _by_source(rows: Iterable[Pair], rows_of: Counter[int], usual: int) -> Iterator[Pair]:
    waiting: deque[tuple[int, Pair]] = deque()
    opened: dict[int, list[Pair]] = {}
    left, previous = rows_of.copy(), None
    for row in rows:
        key = hash(row.source.strip())
        own = opened.setdefault(key, [])
        sentences = rows_of[key] // usual if rows_of[key] % usual == 0 else 1
        continues = key == previous and len(own[-1].references) < usual
        if len(own) < sentences and not continues:
            own.append(row)
            waiting.append((key, row))
        else:
            min(own, key=lambda pair: len(pair.references)).references.extend(row.references)
        left[key] -= 1
        previous = key
        while waiting and not left[waiting[0][0]]:
            opened.pop(waiting[0][0], None)
            yield waiting.popleft()[1]


def _length_without_trailing_blanks(path: Path) -> int:
    return max((n for n, line in enumerate(read_lines(path), 1) if line.strip()), default=0)
