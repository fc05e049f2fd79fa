"""Raw essays with a teacher's corrections, made once and kept on disk.

A teacher gives each candidate edit a probability. A student may have other labels, so those
probabilities are kept as `DRAWS` corrections of each sentence, of which each edit is in its share.
"""

import hashlib
import json
import logging
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice
from pathlib import Path
from random import Random
from typing import Any

import pyarrow as pa
from datasets import Dataset, concatenate_datasets

from gecnet.checkpoint import FRAMES, Checkpoint, earlier_default, find_model
from gecnet.checkpoint.shipped import is_default
from gecnet.errors import GecnetError
from gecnet.formats.annotated import GoldEdit
from gecnet.formats.atomic import replacing
from gecnet.formats.corpus import RawCorpus
from gecnet.formats.essays import essay_files, read_essays
from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.document import Document
from gecnet.pipeline.grouping import groups_of
from gecnet.pipeline.loading import LoadOptions, load_pipeline
from gecnet.pipeline.options import Options
from gecnet.sources.candidate import SentenceCandidates
from gecnet.text.parsing import Parse, parse
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import TokenEdit, apply_edits
from gecnet.train.data.annotated import Example
from gecnet.train.data.native import file_digest

log = logging.getLogger(__name__)

DRAWS = 8
COLUMN = "draws"

_CACHE_VERSION = 1
_SHARD_CHARACTERS = 100_000
_SCHEMA = pa.schema([("words", pa.list_(pa.string())), (COLUMN, pa.string())])


class Teacher:
    def __init__(self, name: str, device: str, *, began_earlier: bool = False) -> None:
        """A run that `began_earlier` keeps the corrections of its own release's default model."""
        self.checkpoint = Checkpoint.open(find_model(name))
        self._device = device
        self._is_replaced = began_earlier and is_default(self.checkpoint.folder)

    @cached_property
    def digest(self) -> str:
        if self._is_replaced:
            return earlier_default.TEACHER_DIGEST
        base, frames = self.checkpoint.base, self.checkpoint.path(FRAMES)
        manifests = [own.manifest for own in (self.checkpoint, base) if own]
        # The checksums cover borrowed files too, and runs of earlier releases have no such key.
        settings = [m.model_dump(exclude={"provenance", "borrowed"}) for m in manifests]
        return _digest([settings, frames.exists() and file_digest(frames)])

    def corrected(self, corpus: RawCorpus, cache: Path) -> tuple[Dataset, str]:
        """Return a row for each essay, and their digest. An interrupted run goes on."""
        folder = cache / f"teacher-{_CACHE_VERSION}-{self.digest}"
        folder.mkdir(parents=True, exist_ok=True)
        # Every essay is read first, so that a bad row shows before hours of work.
        keys = [_digest(texts) for texts in _shards(corpus)]
        for number, (key, texts) in enumerate(zip(keys, _shards(corpus), strict=True), 1):
            if not (path := folder / f"{key}.arrow").exists():
                table = pa.Table.from_pylist(self._rows(texts), _SCHEMA)
                with replacing(path) as partial, pa.ipc.new_stream(str(partial), _SCHEMA) as writer:
                    writer.write_table(table)
                log.info("The teacher has read %d%% of %s", 100 * number / len(keys), corpus.label)
        shards = [Dataset.from_file(str(folder / f"{key}.arrow")) for key in keys]
        if not any(map(len, shards)):
            raise GecnetError(f"{corpus.path}: there is no English text here")
        return concatenate_datasets(shards), _digest([self.digest, keys])

    @cached_property
    def _pipeline(self) -> Pipeline:
        return load_pipeline(LoadOptions(self.checkpoint.folder, self._device))

    def _rows(self, texts: Sequence[str]) -> list[dict[str, Any]]:
        components, ensemble = self._pipeline.components, self._pipeline.ensemble
        essays = [[s for s in Document(text, Options()).states if s.is_english] for text in texts]
        sentences = components.propose([state for essay in essays for state in essay])
        components.score(sentences, ensemble.is_in_doubt)
        for candidate in (c for sentence in sentences for c in sentence.candidates.values()):
            candidate.confidence = ensemble.confidence(candidate)
        drawn = iter(_with_tags(sentences))
        return [
            {
                "words": [" ".join(state.tokens) for state in essay],
                COLUMN: json.dumps(list(islice(drawn, len(essay)))),
            }
            for essay in essays
            if essay
        ]


def draw(sentence: SentenceCandidates) -> Counter[tuple[TokenEdit, ...]]:
    """Count the corrections that result from `DRAWS` evenly spaced values between 0 and 1.

    Each edit owns a range as wide as its confidence. Rivals' ranges do not overlap.
    """
    ranges: dict[TokenEdit, tuple[float, float]] = {}
    for candidate in sorted(sentence.candidates.values(), key=lambda c: (-c.confidence, c.edit)):
        taken = (high for other, (_, high) in ranges.items() if _are_rivals(candidate.edit, other))
        low = max(taken, default=0.0)
        ranges[candidate.edit] = (low, low + candidate.confidence)
    # A random offset rounds a confidence up as often as it rounds it down.
    offset = Random(zlib.crc32(ascii(list(sentence.tokens)).encode())).random()
    values = ((number + offset) / DRAWS for number in range(DRAWS))
    return Counter(
        tuple(sorted(edit for edit, (low, high) in ranges.items() if low <= value < high))
        for value in values
    )


def draws_of(row: dict[str, Any]) -> list[list[tuple[Example, int]]]:
    """Return each sentence's distinct corrections, with how often each was drawn."""
    return [
        [(_example(words.split(), edits, tags), times) for times, edits, tags in draws]
        for words, draws in zip(row["words"], json.loads(row[COLUMN]), strict=True)
    ]


def likeliest_examples(row: dict[str, Any]) -> list[Example]:
    """Return each sentence's middle draw, which has the edits that are likelier than not."""
    return [[e for e, times in own for _ in range(times)][DRAWS // 2] for own in draws_of(row)]


def _example(tokens: list[str], edits: list[list[Any]], tags: str) -> Example:
    placed = [TokenEdit(start, end, tuple(words)) for start, end, words in edits]
    corrected = replace(Parse.blank(apply_edits(tokens, placed)), tags=tags.split())
    return Example(tokens, [GoldEdit(*edit) for edit in placed], corrected)


def _with_tags(sentences: Sequence[SentenceCandidates]) -> list[list[Any]]:
    """The labels of a correction depend on the word classes of its result."""
    drawn = [
        [(times, post_processed(s.tokens, edits)) for edits, times in draw(s).items()]
        for s in sentences
    ]
    parses = parse(
        apply_edits(sentence.tokens, edits)
        for sentence, own in zip(sentences, drawn, strict=True)
        for _, edits in own
    )
    return [[[*pair, " ".join(next(parses).tags)] for pair in own] for own in drawn]


def _are_rivals(first: TokenEdit, second: TokenEdit) -> bool:
    return first[:2] == second[:2] or (first.start < second.end and second.start < first.end)


def _shards(corpus: RawCorpus) -> Iterator[list[str]]:
    essays = (e for path in essay_files([corpus.path]) for e in read_essays(path, corpus.column))
    return groups_of(_SHARD_CHARACTERS, (e.text for e in islice(essays, corpus.rows)), len)


def _digest(values: Iterable[object]) -> str:
    return hashlib.sha256(ascii(list(values)).encode()).hexdigest()[:16]
