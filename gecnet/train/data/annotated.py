"""Annotated corpora, checked and parsed once and kept on disk."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from itertools import chain, islice, zip_longest
from pathlib import Path
from typing import Any, NamedTuple

import pyarrow as pa
from datasets import Dataset

from gecnet.errors import GecnetError
from gecnet.formats.annotated import AnnotatedDocument, GoldEdit, corrected_tokens
from gecnet.formats.atomic import replacing
from gecnet.formats.corpus import AnnotatedCorpus, read_documents
from gecnet.text.parsing import Parse, parse
from gecnet.train.data.native import PARSE_SCHEMA, from_row, to_row

_CACHE_VERSION = 1
_ROWS_AT_ONCE = 200
_SCHEMA = pa.schema([*PARSE_SCHEMA, ("sources", pa.list_(pa.string())), ("edits", pa.string())])

_Version = list[tuple[list[str], list[GoldEdit]]]  # a document's sentences, by one annotator


class Example(NamedTuple):
    tokens: list[str]
    edits: list[GoldEdit]
    corrected: Parse


def content_digest(corpus: AnnotatedCorpus) -> str:
    """Read the whole corpus, so that any fault in it shows before training starts."""
    digest, sentences = hashlib.sha256(), 0
    for document in read_documents(corpus):
        digest.update(repr(document).encode("utf-8", "replace"))
        sentences += sum(bool(sentence.tokens) for sentence in document)
    if not sentences:
        raise GecnetError(f"{corpus.path}: the corpus holds no sentences")
    return digest.hexdigest()[:16]


def earlier_digest(corpus: AnnotatedCorpus, digest: str, cache: Path) -> str:
    """Return the digest under which an earlier release cached this corpus, or else `digest`.

    That release may have cut raw text into other words or sentences, and its run needs those.
    """
    prefix = f"annotated-{_CACHE_VERSION}-"
    if (cache / f"{prefix}{digest}.arrow").exists():
        return digest
    for path in sorted(cache.glob(f"{prefix}*.arrow")):
        rows = Dataset.from_file(str(path))
        stored = ([example[:2] for example in examples_of(row)] for row in rows)
        present = (v for document in read_documents(corpus) for v in _by_annotator(document))
        if _differ_only_in_cuts(stored, present):
            return path.stem.removeprefix(prefix)
    return digest


def parsed_documents(corpus: AnnotatedCorpus, digest: str, cache: Path) -> Dataset:
    """Return a memory-mapped row for each document and annotator.

    A row has the columns of parsed native text, for its corrected side, and can be used as such.
    """
    path = cache / f"annotated-{_CACHE_VERSION}-{digest}.arrow"
    if not path.exists():
        cache.mkdir(parents=True, exist_ok=True)
        versions = (v for document in read_documents(corpus) for v in _by_annotator(document))
        with replacing(path) as partial, pa.ipc.new_stream(str(partial), _SCHEMA) as writer:
            while chunk := list(islice(versions, _ROWS_AT_ONCE)):
                parses = parse(corrected_tokens(*sentence) for v in chunk for sentence in v)
                rows = [
                    to_row(islice(parses, len(version)))
                    | {"sources": [" ".join(tokens) for tokens, _ in version]}
                    | {"edits": json.dumps([edits for _, edits in version])}
                    for version in chunk
                ]
                writer.write_table(pa.Table.from_pylist(rows, _SCHEMA))
    return Dataset.from_file(str(path))


def examples_of(row: dict[str, Any]) -> list[Example]:
    return [
        Example(source.split(), [_edit(*fields) for fields in edits], corrected)
        for source, edits, corrected in zip(
            row["sources"], json.loads(row["edits"]), from_row(row), strict=True
        )
    ]


def iterate_examples(documents: Dataset) -> Iterator[Example]:
    for row in documents:
        yield from examples_of(row)


def _edit(start: int, end: int, replacement: list[str] | None, code: str, _: object) -> GoldEdit:
    return GoldEdit(start, end, None if replacement is None else tuple(replacement), code)


def _differ_only_in_cuts(first: Iterable[_Version], second: Iterable[_Version]) -> bool:
    """Edits are counted in words, so they can be compared only where the words are the same."""

    def sentences(version: _Version) -> list[list[str]]:
        return [tokens for tokens, _ in version]

    def letters(version: _Version) -> str:
        return "".join(chain(*sentences(version)))

    def edits(version: _Version) -> list[tuple[int, int, str | None]]:
        own = (edit for _, marked in version for edit in marked)
        return [(start, end, new if new is None else "".join(new)) for start, end, new, *_ in own]

    for one, other in zip_longest(first, second, fillvalue=_Version()):
        if letters(one) != letters(other):
            return False
        if sentences(one) == sentences(other) and edits(one) != edits(other):
            return False
    return True


def _by_annotator(document: AnnotatedDocument) -> Iterator[_Version]:
    sentences = [sentence for sentence in document if sentence.tokens]
    for annotator in range(max((len(s.annotations) for s in sentences), default=0)):
        yield [
            (list(sentence.tokens), list(sentence.annotations[annotator]))
            for sentence in sentences
            if annotator < len(sentence.annotations)
        ]
