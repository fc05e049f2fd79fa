"""Edited text, parsed once and kept on disk for the error generator, the frames and the counts."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

import pyarrow as pa
from datasets import Dataset, concatenate_datasets

from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing
from gecnet.formats.decoding import read_lines
from gecnet.text.parsing import Parse, parse
from gecnet.text.segment import split_sentences

_CACHE_VERSION = 1
_SHARD_LINES = 5000
_COLUMNS = ("words", "tags", "heads", "deps")
PARSE_SCHEMA = pa.schema([(name, pa.list_(pa.string())) for name in _COLUMNS])


def file_digest(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()[:16]
    except OSError as error:
        raise GecnetError(f"{path}: {error.strerror}") from None


def parsed_paragraphs(path: Path, cache: Path, *, max_lines: int | None = None) -> Dataset:
    """Return one memory-mapped row for each line of `path`. An interrupted parse resumes."""
    folder = cache / f"native-{_CACHE_VERSION}-{file_digest(path)}"
    folder.mkdir(parents=True, exist_ok=True)
    lines = islice(_paragraphs(path), max_lines)
    shards: list[Dataset] = []
    while chunk := list(islice(lines, _SHARD_LINES)):
        shard = folder / f"{len(shards):06}-{len(chunk)}.arrow"
        if not shard.exists():
            _write_shard(chunk, shard)
        shards.append(Dataset.from_file(str(shard)))
    if not shards:
        raise GecnetError(f"{path}: the file holds no text")
    return concatenate_datasets(shards)


def unparsed_sentences(path: Path, cache: Path, first_line: int) -> Iterator[list[str]]:
    """Yield the tokens of what follows the parsed lines. It is cut up only once."""
    kept = cache / f"tokens-{_CACHE_VERSION}-{file_digest(path)}-{first_line}.txt"
    if not kept.exists():
        with replacing(kept) as partial, partial.open("w", encoding="utf-8") as file:
            for line in islice(_paragraphs(path), first_line, None):
                file.writelines(" ".join(own.tokens) + "\n" for own in split_sentences(line))
    with kept.open(encoding="utf-8") as file:
        yield from map(str.split, file)


def to_row(parses: Iterable[Parse]) -> dict[str, list[str]]:
    sentences = list(parses)
    return {
        name: [" ".join(map(str, getattr(sentence, name))) for sentence in sentences]
        for name in _COLUMNS
    }


def from_row(row: dict[str, Any]) -> list[Parse]:
    return [
        Parse(words.split(), tags.split(), list(map(int, heads.split())), deps.split())
        for words, tags, heads, deps in zip(*(row[name] for name in _COLUMNS), strict=True)
    ]


def iterate_parses(paragraphs: Dataset) -> Iterator[Parse]:
    for table in paragraphs.select_columns(list(_COLUMNS)).with_format("arrow").iter(1000):
        for row in table.to_pylist():
            yield from from_row(row)


def iterate_words(paragraphs: Dataset) -> Iterator[list[str]]:
    for table in paragraphs.select_columns(["words"]).with_format("arrow").iter(1000):
        yield from (sentence.split() for row in table["words"].to_pylist() for sentence in row)


def _paragraphs(path: Path) -> Iterator[str]:
    return (line for line in read_lines(path) if line.strip())


def _write_shard(lines: Sequence[str], shard: Path) -> None:
    paragraphs = [[sentence.tokens for sentence in split_sentences(line)] for line in lines]
    parses = parse(tokens for paragraph in paragraphs for tokens in paragraph)
    rows = [to_row(islice(parses, len(paragraph))) for paragraph in paragraphs]
    with replacing(shard) as partial, pa.ipc.new_stream(str(partial), PARSE_SCHEMA) as writer:
        writer.write_table(pa.Table.from_pylist(rows, PARSE_SCHEMA))
