"""Train a baseline from a user's corpora, tune it, and save it as a checkpoint."""

import json
import logging
import shutil
import zlib
from collections.abc import Iterable, Sequence
from functools import cached_property, partial
from itertools import islice
from pathlib import Path

from gecnet import __version__, checkpoint
from gecnet.benchmark.baselines.catalogue import entry_named
from gecnet.benchmark.baselines.records import Learner
from gecnet.benchmark.baselines.system import SETTINGS, Data, Settings
from gecnet.benchmark.baselines.tuning import Goal
from gecnet.checkpoint.manifest import baseline_settings
from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.errors import GecnetError
from gecnet.evaluation.scoring import count_errors, types_in
from gecnet.formats.annotated import corrections
from gecnet.formats.atomic import replacing
from gecnet.formats.corpus import AnnotatedCorpus, NativeCorpus
from gecnet.sources.ngram.model import LanguageModel
from gecnet.text.parsing import parse
from gecnet.train.data.annotated import Example
from gecnet.train.data.corpora import Corpora
from gecnet.train.data.dev import DevSet
from gecnet.train.data.native import file_digest
from gecnet.train.recipe import Recipe, Stage
from gecnet.train.resources.building import mined_resources

log = logging.getLogger(__name__)

_MEASURES = "measures.json"


class BaselineTrainer:
    """Baselines share the parsed corpora, and those that differ only in deciding share weights."""

    def __init__(
        self,
        train: Sequence[AnnotatedCorpus],
        dev: Sequence[AnnotatedCorpus],
        native: Sequence[NativeCorpus],
        *,
        lm: Path | None,
        work: Path,
    ) -> None:
        stages = [Stage(name="baseline", data="synthetic")]
        self._recipe = Recipe(train=list(train), dev=list(dev), native=list(native), stages=stages)
        self._lm = lm or default_checkpoint() / checkpoint.LANGUAGE_MODEL
        self._work = work

    def check(self, name: str) -> None:
        for role in (*entry_named(name).needs, "dev"):
            if not getattr(self._recipe, role):
                raise GecnetError(f"the baseline {name} needs {role} data, and none is given")
        LanguageModel(self._lm)

    @cached_property
    def key(self) -> str:
        """This changes whenever anything that the baselines learn from does."""
        lines = [text.parse_lines for text in self._recipe.native]
        inputs = (__version__, self.corpora.digests, lines, file_digest(self._lm))
        return f"{zlib.crc32(repr(inputs).encode()):08x}"

    @cached_property
    def corpora(self) -> Corpora:
        return Corpora.load(self._recipe, self._work / "cache")

    @cached_property
    def data(self) -> Data:
        mined = partial(mined_resources, self.corpora, self._work)
        return Data(self.corpora.edited_parses, lambda: self._train, self._lm, mined, self.weights)

    def train(self, name: str, out: Path) -> None:
        entry, weights = entry_named(name), self.weights(name)
        settings = Settings(name=name, measures=read_measures(weights))
        log.info("Tuning %s on %s dev sentences", name, f"{len(self._dev):,}")
        errors = count_errors(self._dev_set.typed, types_in(entry.groups))
        entry.system(weights, settings).tune(self._dev, Goal(errors))
        provenance = {"data": self.corpora.digests, "inputs": self.key}
        manifest = checkpoint.Manifest(
            gecnet=__version__, baseline=name, provenance=provenance, **baseline_settings()
        )
        out.absolute().parent.mkdir(parents=True, exist_ok=True)
        with replacing(out) as folder:
            shutil.copytree(weights, folder, ignore=shutil.ignore_patterns(_MEASURES))
            (folder / SETTINGS).write_text(settings.model_dump_json(indent=1) + "\n", "utf-8")
            checkpoint.write_manifest(folder, manifest)

    def weights(self, name: str) -> Path:
        entry = entry_named(name)
        kept = self._work / "cache" / f"{entry.weights}-{self.key}"
        if not kept.exists():
            log.info("Training %s", name)
            with replacing(kept) as folder:
                folder.mkdir(parents=True)
                measures = entry.system.learn(self.data, folder, Settings(name=name).variant)
                (folder / _MEASURES).write_text(json.dumps(measures))
            for measure, value in measures.items():
                log.info("%s, %s: %s", name, measure, f"{round(value, 3):,}")
        return kept

    @cached_property
    def _train(self) -> list[Learner]:
        log.info("Parsing the learners' sentences")
        return parsed_as_written(self.corpora.training_examples())

    @cached_property
    def _dev(self) -> list[Learner]:
        return parsed_as_written(e for essay in self.corpora.dev_essays() for e in essay)

    @cached_property
    def _dev_set(self) -> DevSet:
        return DevSet(self.corpora.dev_essays())


def read_measures(weights: Path) -> dict[str, float]:
    measures: dict[str, float] = json.loads((weights / _MEASURES).read_bytes())
    return measures


def parsed_as_written(examples: Iterable[Example]) -> list[Learner]:
    learners, remaining = [], iter(examples)
    while batch := list(islice(remaining, 5000)):
        # A sentence with no edit was parsed when its corpus was read.
        parses = parse(e.tokens for e in batch if e.tokens != e.corrected.words)
        learners += [
            Learner(
                e.corrected if e.tokens == e.corrected.words else next(parses), corrections(e.edits)
            )
            for e in batch
        ]
    return learners
