"""A recipe's corpora, checked and ready to train on."""

import logging
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from random import Random
from typing import Any

from datasets import Dataset

from gecnet.errors import GecnetError
from gecnet.formats.annotated import corrections
from gecnet.text.parsing import Parse
from gecnet.train.data import constructions
from gecnet.train.data.annotated import (
    Example,
    content_digest,
    earlier_digest,
    examples_of,
    iterate_examples,
    parsed_documents,
)
from gecnet.train.data.native import (
    file_digest,
    from_row,
    iterate_parses,
    iterate_words,
    parsed_paragraphs,
    unparsed_sentences,
)
from gecnet.train.data.teacher import Teacher, likeliest_examples
from gecnet.train.recipe import Recipe, Stage
from gecnet.train.synthetic.confusions import Confusions
from gecnet.train.synthetic.generator import ErrorGenerator

log = logging.getLogger(__name__)

# The generator's density at which it makes about as many errors as an intermediate learner.
LEARNER_DENSITY = 0.3

_ROWS_TO_MEASURE = 200
_RAW_DEV_WORDS, _RAW_DEV_SHARE = 20_000, 10  # at most these words, and one essay in this many


@dataclass(frozen=True)
class WeightedCorpus:
    name: str
    rows: Dataset
    weight: float
    unmarked_weight: float = 1.0


@dataclass
class Corpora:
    recipe: Recipe
    train: list[WeightedCorpus]
    dev: list[WeightedCorpus]
    native: list[WeightedCorpus]
    held_out: list[Dataset]  # native text that nothing else sees
    clean: list[Dataset]  # more of it, on which false alarms are counted
    digests: dict[str, list[str]]
    cache: Path
    raw: dict[str, list[WeightedCorpus]] = field(default_factory=dict)  # by stage
    raw_dev: list[Dataset] = field(default_factory=list)
    teachers: dict[str, dict[str, Any]] = field(default_factory=dict)  # each stage's provenance

    @classmethod
    def load(
        cls, recipe: Recipe, cache: Path, device: str = "auto", *, began_earlier: bool = False
    ) -> "Corpora":
        """`device` is where a teacher runs. A run that `began_earlier` is an earlier release's."""
        _check_names(recipe)
        digests = {
            "train": [content_digest(corpus) for corpus in recipe.train],
            "dev": [content_digest(corpus) for corpus in recipe.dev],
            "native": [file_digest(corpus.file()) for corpus in recipe.native],
        }
        if began_earlier:
            pairs = zip(recipe.train, digests["train"], strict=True)
            digests["train"] = [earlier_digest(corpus, digest, cache) for corpus, digest in pairs]
        sources: dict[str, list[WeightedCorpus]] = {role: [] for role in digests}
        for role, corpora in (("train", recipe.train), ("dev", recipe.dev)):
            for corpus, digest in zip(corpora, digests[role], strict=True):
                log.info("Reading %s", corpus.label)
                rows = parsed_documents(corpus, digest, cache)
                sources[role].append(
                    WeightedCorpus(corpus.label, rows, corpus.weight, corpus.unmarked_weight)
                )
        held_out, clean, settings = [], [], recipe.ensemble
        for text in settings.clean:
            log.info("Reading %s", text.label)
            rows = parsed_paragraphs(text.file(), cache, max_lines=text.parse_lines)
            clean.append(rows.select(_spread(settings.clean_words / len(settings.clean), rows)))
        for text in recipe.native:
            log.info("Reading %s", text.label)
            rows = parsed_paragraphs(text.file(), cache, max_lines=text.parse_lines)
            if recipe.synthetic_dev:
                size = _rows_with(recipe.synthetic_dev / len(recipe.native), rows)
                held_out.append(rows.take(size))
                rows = rows.skip(size)
            if settings.needs_clean and not settings.clean:
                spread = _spread(settings.clean_words / len(recipe.native), rows)
                clean.append(rows.select(spread))
                rows = rows.select(sorted(set(range(len(rows))) - set(spread)))
            sources["native"].append(WeightedCorpus(text.label, rows, text.weight))
        train, dev, native = sources.values()
        loaded = cls(recipe, train, dev, native, held_out, clean, digests, cache)
        for stage in recipe.stages:
            if stage.teacher:
                loaded._add_raw(stage, Teacher(stage.teacher, device, began_earlier=began_earlier))
        return loaded

    def _add_raw(self, stage: Stage, teacher: Teacher) -> None:
        self.raw[stage.name], digests = [], {}
        for corpus in stage.raw:
            log.info("Reading %s", corpus.label)
            rows, digests[corpus.label] = teacher.corrected(corpus, self.cache)
            if not self.recipe.has_dev:
                if len(rows) < 2:
                    raise GecnetError(f"{corpus.path}: one essay is too few to hold any out")
                words = _RAW_DEV_WORDS / len(stage.raw)
                size = min(_rows_with(words, rows), math.ceil(len(rows) / _RAW_DEV_SHARE))
                self.raw_dev.append(rows.take(size))
                rows = rows.skip(size)
            self.raw[stage.name].append(WeightedCorpus(corpus.label, rows, corpus.weight))
        known = teacher.checkpoint.manifest.provenance
        self.teachers[stage.name] = {"raw": digests, "terms": known.get("terms", [])}

    def for_stage(self, stage: Stage) -> list[WeightedCorpus]:
        """Synthetic errors go into the native text and the corrected side of the training text."""
        sources = [*self.native, *self.train, *self.constructions]
        if stage.teacher:  # other text comes in only where the stage weighs it
            sources = [*self.raw[stage.name], *(replace(s, weight=0.0) for s in sources)]
        elif stage.data == "annotated":  # and here, so do the constructions
            sources = [*self.train, *(replace(s, weight=0.0) for s in self.constructions)]
        return [replace(s, weight=stage.weights.get(s.name, s.weight)) for s in sources]

    def learnt_in(self, stages: Sequence[Stage]) -> set[str]:
        """Return the digests of the annotated corpora that any of these stages weighs."""
        names = {s.name for stage in stages for s in self.for_stage(stage) if s.weight}
        pairs = zip(self.train, self.digests["train"], strict=True)
        return {digest for source, digest in pairs if source.name in names}

    @cached_property
    def constructions(self) -> list[WeightedCorpus]:
        if not self.recipe.constructions:
            return []
        sources = self.native + self.train
        key = (self.digests["native"], self.digests["train"], [len(s.rows) for s in sources])
        log.info("Drawing the sentences of each construction")
        rows = constructions.construction_rows(
            self._edited_paragraphs, self.cache, key, self.recipe.constructions
        )
        return [WeightedCorpus(constructions.NAME, rows, 1.0)] if len(rows) else []

    def training_examples(self) -> Iterator[Example]:
        for source in self.train:
            yield from iterate_examples(source.rows)

    def dev_essays(self) -> Iterator[list[Example]]:
        for source in self.dev:
            yield from map(examples_of, source.rows)
        for rows in self.raw_dev:
            yield from map(likeliest_examples, rows)
        random = Random(self.recipe.seed)
        for rows in self.held_out:
            for row in rows:
                yield corrupted_examples(row, ErrorGenerator(), random, LEARNER_DENSITY)

    def dev_unmarked_weights(self) -> list[float]:
        """Return one for each annotated essay. Those come first in `dev_essays`."""
        return [source.unmarked_weight for source in self.dev for _ in range(len(source.rows))]

    @property
    def has_sound_dev(self) -> bool:
        """Where many errors are unmarked, a score would count right edits as false alarms."""
        return not self.dev or any(source.unmarked_weight == 1 for source in self.dev)

    def clean_essays(self) -> Iterator[list[Example]]:
        for row in (row for rows in self.clean for row in rows):
            yield [Example(list(parse.words), [], parse) for parse in from_row(row) if parse.words]

    def construction_essays(self) -> Iterator[list[Example]]:
        if each := self.recipe.ensemble.construction_sentences:
            parses = (parse for source in self.native for parse in iterate_parses(source.rows))
            errors = constructions.held_out_errors(
                parses, each, Random(self.recipe.seed), self.recipe.constructions
            )
            yield from ([example] for example in errors)

    def edited_parses(self) -> Iterator[Parse]:
        """Yield the native text, and the corrected side of the training text."""
        for source in self.native + self.train:
            yield from iterate_parses(source.rows)

    def _edited_paragraphs(self) -> Iterator[list[Parse]]:
        for source in self.native + self.train:
            for table in source.rows.with_format("arrow").iter(1000):
                yield from map(from_row, table.to_pylist())

    def language_model_text(self) -> Iterator[Sequence[str]]:
        for source in self.native + self.train:
            yield from iterate_words(source.rows)
        yield from self.unparsed_text()

    def unparsed_text(self) -> Iterator[Sequence[str]]:
        for text in self.recipe.native:
            if text.parse_lines:
                yield from unparsed_sentences(text.file(), self.cache, text.parse_lines)

    @cached_property
    def generator(self) -> ErrorGenerator:
        synthetic = any(stage.data == "synthetic" for stage in self.recipe.stages)
        confusions = None
        if synthetic and self.recipe.learn_confusions:
            examples = self.training_examples()
            confusions = Confusions((e.tokens, corrections(e.edits)) for e in examples)
        return ErrorGenerator(confusions, constructions=self.recipe.constructions)


def corrupted_examples(
    row: dict[str, Any], generator: ErrorGenerator, random: Random, density: float = 1.0
) -> list[Example]:
    if constructions.COLUMN in row:
        return constructions.construction_examples(row, generator, random, density)
    parses = (parse for parse in from_row(row) if parse.words)
    return [Example(*generator.corrupt(parse, random, density), parse) for parse in parses]


def mean_words(rows: Dataset) -> float:
    sample = rows[:: max(1, len(rows) // _ROWS_TO_MEASURE)]["words"]
    return sum(sentence.count(" ") + 1 for row in sample for sentence in row) / len(sample)


def _rows_with(words: float, rows: Dataset) -> int:
    return min(math.ceil(words / mean_words(rows)), len(rows) // 2)


def _spread(words: float, rows: Dataset) -> range:
    """Choose rows from all through the file, which may be sorted."""
    size = _rows_with(words, rows)
    return range(0, len(rows), len(rows) // max(size, 1))[:size]


def _check_names(recipe: Recipe) -> None:
    names = {corpus.label for corpus in (*recipe.train, *recipe.native)}
    names |= {constructions.NAME} if recipe.constructions else set()
    for stage in recipe.stages:
        if unknown := stage.weights.keys() - names - {corpus.label for corpus in stage.raw}:
            raise GecnetError(
                f"stage {stage.name!r} weighs {min(unknown)!r}, "
                f"but the corpora are named {', '.join(sorted(names))}"
            )
        if not (recipe.train or stage.raw or (stage.data == "synthetic" and recipe.native)):
            flag = "--train" if stage.data == "annotated" else "--native"
            raise GecnetError(f"stage {stage.name!r} has no text to train on: give {flag}")
