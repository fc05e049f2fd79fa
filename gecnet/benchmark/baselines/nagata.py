"""Nagata, Vilenius and Whittaker 2014: error case frames, alone or in union with a classifier."""

import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from gecnet import checkpoint
from gecnet.benchmark.baselines.madnani import CLASSIFIER, Madnani
from gecnet.benchmark.baselines.records import Learner, Suggestion
from gecnet.benchmark.baselines.system import Baseline, Data, Settings
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.counts.vocabulary import load_vocabulary
from gecnet.knowledge.frames.file import read_frames
from gecnet.knowledge.frames.native import Attestation
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.frames.proposing import FrameProposer
from gecnet.sources.spelling.speller import Speller
from gecnet.text import parsing
from gecnet.text.parsing import Parse

if TYPE_CHECKING:
    from gecnet.benchmark.baselines.tuning import Goal


class Nagata(Baseline):
    def __init__(self, folder: Path, settings: Settings) -> None:
        super().__init__(folder, settings)
        self.frames = read_frames(folder / checkpoint.FRAMES)
        active = None
        if settings.variant:
            active = Attestation(HashedTable.load(folder / checkpoint.COUNTS))
        self._source = FrameProposer(self.frames, active=active)
        self._speller = Speller(load_vocabulary(folder / checkpoint.VOCABULARY))
        self._classifier = None
        if settings.variant == "hybrid":
            self._classifier = Madnani(folder, Settings(name="madnani-classifier"))

    @classmethod
    def learn(cls, data: Data, folder: Path, variant: str) -> dict[str, float]:
        mined = data.mined()
        for name in (checkpoint.FRAMES, checkpoint.COUNTS, checkpoint.VOCABULARY):
            shutil.copyfile(mined / name, folder / name)
        if variant == "hybrid":
            shutil.copyfile(data.weights("madnani") / CLASSIFIER, folder / CLASSIFIER)
        return {"frames": len(read_frames(folder / checkpoint.FRAMES))}

    def suggest(self, parse: Parse) -> Iterator[Suggestion]:
        respelt = self._speller.respelt(parse.words)
        sounder = parse if respelt == parse.words else next(parsing.parse([respelt]))
        sentence = SentenceCandidates(parse.words, parse=sounder)
        self._source.propose(sentence)
        for edit, candidate in sentence.candidates.items():
            yield Suggestion(
                edit, candidate.error_type, "frames", 1.0, frame=candidate.notes["frame"]
            )
        if self._classifier:
            yield from self._classifier.suggest(parse)

    def tune(self, dev: Sequence[Learner], goal: "Goal") -> None:
        """A frame has no threshold, and the classifier is tuned alone before the union."""
        if self._classifier:
            self._classifier.tune(dev, goal)
            self.settings.thresholds = self._classifier.settings.thresholds
