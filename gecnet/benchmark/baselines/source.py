"""A saved baseline as a pipeline's only source and scorer."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from gecnet.benchmark.baselines.catalogue import entry_named
from gecnet.benchmark.baselines.system import Baseline, read_settings
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.sources.features import each_candidate, log_odds
from gecnet.sources.protocols import PARSE, Features, Resources


def read_baseline(folder: Path) -> Baseline:
    settings = read_settings(folder)
    return entry_named(settings.name).system(folder, settings)


class BaselineSource:
    requires = (PARSE,)

    def __init__(self, name: str, resources: Resources) -> None:
        self._name = name
        self.baseline = read_baseline(resources.checkpoint.folder)

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        for sentence in sentences:
            assert sentence.parse
            # Where two modules make one edit, the surer comes last and stays.
            for found in sorted(
                self.baseline.suggest(sentence.parse), key=self.baseline.confidence
            ):
                if confidence := self.baseline.confidence(found):
                    notes = {"lm_delta": found.lm_delta, "frame": found.frame}
                    sentence.candidates[found.edit] = Candidate(
                        found.edit, found.error_type, {self._name: confidence}, notes
                    )

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features]:
        for _, candidate in each_candidate(sentences):
            yield {"odds": log_odds(candidate.sources[self._name]) / 2}
