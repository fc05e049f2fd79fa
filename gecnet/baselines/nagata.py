"""Nagata, Vilenius and Whittaker 2014: error case frames, alone or in union with a classifier."""

import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from gecnet import checkpoint
from gecnet.baselines.madnani import CLASSIFIER, Madnani
from gecnet.baselines.system import Baseline, Data, Learner, Settings, Suggestion
from gecnet.candidate import Reading
from gecnet.frames.file import read_frames
from gecnet.frames.native import Attestation
from gecnet.frames.source import FrameSource
from gecnet.rules.spelling import Speller
from gecnet.text import parsing
from gecnet.text.parsing import Parse
from gecnet.usage.table import HashedTable
from gecnet.usage.vocabulary import load_vocabulary

if TYPE_CHECKING:
    from gecnet.baselines.tuning import Goal


class Nagata(Baseline):
    def __init__(self, folder: Path, settings: Settings) -> None:
        super().__init__(folder, settings)
        self.frames = read_frames(folder / checkpoint.FRAMES)
        active = None
        if settings.variant:
            active = Attestation(HashedTable.load(folder / checkpoint.COUNTS))
        self._source = FrameSource(self.frames, active=active)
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
        reading = Reading(parse.words, [1.0, 1.0] * (len(respelt) + 1), parse=sounder)
        self._source.propose(reading)
        for change, candidate in reading.candidates.items():
            yield Suggestion(change, candidate.kind, "frames", 1.0, frame=candidate.frame)
        if self._classifier:
            yield from self._classifier.suggest(parse)

    def tune(self, dev: Sequence[Learner], goal: "Goal") -> None:
        """A frame has no threshold, and the classifier is tuned alone before the union."""
        if self._classifier:
            self._classifier.tune(dev, goal)
            self.settings.thresholds = self._classifier.settings.thresholds
