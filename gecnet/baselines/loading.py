"""Put a saved baseline into the pipeline, in the place of gecnet's sources and ensemble."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from gecnet.baselines.catalogue import entry_named
from gecnet.baselines.system import Baseline, read_settings
from gecnet.candidate import Candidate, Reading
from gecnet.corrector import Corrector
from gecnet.draft import Draft
from gecnet.ensemble.model import Ensemble
from gecnet.feedback.explainer import Explainer
from gecnet.feedback.results import ResultWriter
from gecnet.feedback.side_by_side import SideBySide
from gecnet.feedback.templates import Templates
from gecnet.text.parsing import Parse, parse_groups
from gecnet.usage.examples import ExampleBank
from gecnet.usage.table import HashedTable


@dataclass
class _Reader:
    baseline: Baseline
    on_gpu = False

    def read(self, essays: Sequence[Sequence[Draft]]) -> list[list[Reading]]:
        parses = parse_groups([[draft.tokens for draft in essay] for essay in essays])
        return [[self._reading(draft, next(parses)) for draft in essay] for essay in essays]

    def _reading(self, draft: Draft, parse: Parse) -> Reading:
        reading = Reading(draft.tokens, parse=parse)
        for found in sorted(self.baseline.suggest(parse), key=self.baseline.confidence):
            confidence = self.baseline.confidence(found)
            if confidence and draft.allows(found.change):
                reading.candidates[found.change] = Candidate(
                    found.change, found.kind, confidence, lm_delta=found.lm_delta, frame=found.frame
                )
        return reading


def read_baseline(folder: Path) -> Baseline:
    settings = read_settings(folder)
    return entry_named(settings.name).system(folder, settings)


def baseline_corrector(baseline: Baseline, messages: Path | None = None) -> Corrector:
    frames = {frame.id: frame for frame in baseline.frames}
    nothing = HashedTable(np.zeros(0, np.uint32), np.zeros(0, np.uint32))
    side_by_side = SideBySide(nothing, {}, ExampleBank({}, nothing))
    writer = ResultWriter(Explainer(Templates(messages), frames, nothing), side_by_side, frames)
    # An unfitted ensemble passes a candidate's own probability through, and accepts it at 0.5.
    return Corrector(_Reader(baseline), Ensemble(threshold=0.5 - 1e-9), writer, passes=1)
