"""A model's candidates on the training text, each marked right or wrong and kept on disk."""

import hashlib
import json
import logging
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import pyarrow as pa
from datasets import Dataset, concatenate_datasets

from gecnet.evaluation.scoring import is_right
from gecnet.formats.annotated import GoldEdit
from gecnet.formats.atomic import replacing
from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.components import Components
from gecnet.pipeline.grouping import groups_of
from gecnet.pipeline.loading import LoadOptions, load_components, open_resources
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.sources.protocols import Source
from gecnet.sources.registry import component_class
from gecnet.text.discourse import discourses
from gecnet.text.token_edits import TokenEdit
from gecnet.train.data.annotated import Example
from gecnet.train.data.dev import DevSet
from gecnet.train.ensemble.labelled import marks_beside

log = logging.getLogger(__name__)

Essay = Sequence[Example]

_CACHE_VERSION = 1
_SHARD_SENTENCES = 1000
_SCHEMA = pa.schema(
    [("words", pa.list_(pa.string())), ("candidates", pa.string()), ("tokens", pa.int64())]
)


class Judged(NamedTuple):
    sentence: SentenceCandidates
    right: list[bool]  # for each of its candidates


class Proposer:
    """The sources of a checkpoint, which are loaded only if some text is new to the cache."""

    def __init__(
        self, options: LoadOptions, floor: float, identity: object, without: Collection[str] = ()
    ) -> None:
        """`identity` changes whenever the sources do, and `without` names those to leave out."""
        self._options, self._floor, self._without = options, floor, without
        self._digest = _digest([identity, floor, sorted(without)])

    def judged(
        self, name: str, essays: Iterable[Essay], cache: Path, unmarked_weight: float = 1.0
    ) -> tuple[Dataset, str]:
        """Return a row for each essay with candidates, and a digest. An interrupted run goes on."""
        folder = cache / f"candidates-{_CACHE_VERSION}-{self._digest}"
        folder.mkdir(parents=True, exist_ok=True)
        keys, done = [], 0
        for shard in groups_of(_SHARD_SENTENCES, filter(None, essays), len):
            texts = [[(example.tokens, example.edits) for example in essay] for essay in shard]
            keys.append(_digest([texts, unmarked_weight]))
            done += sum(map(len, shard))
            if not (path := folder / f"{keys[-1]}.arrow").exists():
                rows = self._rows(shard, unmarked_weight, Random(keys[-1]))
                table = pa.Table.from_pylist([row for row in rows if row["tokens"]], _SCHEMA)
                with replacing(path) as partial, pa.ipc.new_stream(str(partial), _SCHEMA) as writer:
                    writer.write_table(table)
                log.info("Found the candidates of %s sentences of %s", f"{done:,}", name)
        shards = [Dataset.from_file(str(folder / f"{key}.arrow")) for key in keys]
        rows = concatenate_datasets(shards or [Dataset(_SCHEMA.empty_table())])
        return rows, _digest([self._digest, keys])

    @cached_property
    def _sources(self) -> Components:
        resources = open_resources(self._options)
        manifest = resources.checkpoint.manifest
        manifest.candidate_floor = self._floor
        manifest.components = [
            own
            for own in manifest.components
            if own.name not in self._without and issubclass(component_class(own), Source)
        ]
        return load_components(resources, self._options)

    def _rows(
        self, essays: Sequence[Essay], unmarked_weight: float, random: Random
    ) -> Iterator[dict[str, Any]]:
        states = [state for essay in DevSet(essays).states() for state in essay]
        proposed = iter(self._sources.propose(states))
        for essay in essays:
            pairs = list(zip(essay, proposed, strict=False))
            found = [
                [
                    [*edit, own.error_type, own.sources, is_right(tokens, edit, gold)]
                    for edit, own in sentence.candidates.items()
                    if _is_known(edit, gold, random.random() < unmarked_weight)
                ]
                for (tokens, gold, _), sentence in pairs
            ]
            words = [sentence.tokens for _, sentence in pairs]
            yield {
                "words": [" ".join(tokens) for tokens in words],
                "candidates": json.dumps(found, default=float),
                "tokens": sum(len(a) * len(b) for a, b in zip(words, found, strict=True)),
            }


def judged_sentences(row: dict[str, Any]) -> Iterator[Judged]:
    """Yield those of a row's sentences that have candidates."""
    words = [sentence.split() for sentence in row["words"]]
    found = json.loads(row["candidates"])
    for tokens, discourse, own in zip(words, discourses(words), found, strict=True):
        sentence = SentenceCandidates(tokens, discourse=discourse)
        for start, end, replacement, error_type, sources, _ in own:
            edit = TokenEdit(start, end, tuple(replacement))
            sentence.candidates[edit] = Candidate(edit, ErrorType(error_type), sources)
        if own:
            yield Judged(sentence, [right for *_, right in own])


def _is_known(edit: TokenEdit, gold: Sequence[GoldEdit], trusts_unmarked: bool) -> bool:
    """Say whether the annotators' marks tell if a candidate is right."""
    touched = marks_beside(edit, gold)
    return all(own.replacement is not None for own in touched) if touched else trusts_unmarked


def _digest(values: list[object]) -> str:
    return hashlib.sha256(ascii(values).encode()).hexdigest()[:16]
