"""A saved tagger as a source of candidates and of evidence."""

import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, find_model
from gecnet.errors import GecnetError
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.features import each_candidate, log_odds, with_type_terms
from gecnet.sources.protocols import Features, Resources
from gecnet.sources.spelling.source import as_meant, load_speller
from gecnet.sources.tagger.description import read_description, read_encoder
from gecnet.sources.tagger.labels import DERIVE, SPELL
from gecnet.sources.tagger.serving import own_or_served_runtime
from gecnet.sources.tagger.tagger import Tagger
from gecnet.text.stopwatch import timed


class TaggerSource:
    def __init__(self, name: str, resources: Resources, model: str = checkpoint.TAGGER) -> None:
        folder, speller = resources.path(model), resources.shared(load_speller)
        description = read_description(folder)
        runtime = own_or_served_runtime(
            folder,
            device=resources.device,
            precision=resources.precision,
            cache_key=resources.checkpoint.checksum_of(model),
        )
        # Without the speller as a source, nothing would correct the words that it hides.
        components = resources.checkpoint.manifest.components
        self._speller = speller if any(own.type == "speller" for own in components) else None
        self.tagger = Tagger(
            name,
            read_encoder(folder, description),
            description.labels,
            runtime,
            resources.candidate_floor,
            {SPELL: speller.spellings, DERIVE: speller.derivations},
        )

    @staticmethod
    def bundle(options: dict[str, Any], folder: Path, subfolder: str) -> dict[str, Any]:
        """Copy the tagger of the checkpoint that a recipe names."""
        if "model" not in options:
            raise GecnetError("a second tagger needs `model`, the checkpoint to take it from")
        other = Checkpoint.open(find_model(options["model"]))
        if other.manifest.baseline:
            raise GecnetError(f"{other.folder} is a baseline, which has no tagger")
        shutil.copytree(
            other.path(checkpoint.TAGGER), folder / subfolder, copy_function=shutil.copyfile
        )
        return {"model": subfolder}

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        if self._speller:
            with timed("speller"):
                sentences = [as_meant(sentence, self._speller) for sentence in sentences]
        self.tagger.propose(sentences)

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features]:
        name = self.tagger.name
        for sentence, candidate in each_candidate(sentences):
            probability = candidate.sources.get(name, 0.0)
            if candidate.systems and not probability:
                probability = self.tagger.faint_probability(sentence, candidate.edit)
            odds = log_odds(probability)
            keep = log_odds(sentence.notes[name].at(candidate.edit))
            graded = {"odds": odds / 2, "sure": max(0.0, odds) / 2, "keep": keep / 2}
            yield with_type_terms(graded, candidate.error_type)
