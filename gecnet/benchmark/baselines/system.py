"""What the baselines share: their settings, their data and their interface."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from gecnet.benchmark.baselines.records import Learner, Suggestion
from gecnet.benchmark.baselines.tuning import Goal
from gecnet.errors import GecnetError
from gecnet.knowledge.frames.frame import Frame
from gecnet.text.parsing import Parse

SETTINGS = "baseline.json"

_HELD_OUT = 40  # one native sentence in this many


class Settings(BaseModel):
    format: Literal[1] = 1
    name: str
    thresholds: dict[str, float] = {}
    lm_margins: dict[str, float] = {}
    weights: dict[str, float] = {}  # of a combination
    measures: dict[str, float] = {}  # taken in training

    @property
    def variant(self) -> str:
        return self.name.partition("-")[2]


def read_settings(folder: Path) -> Settings:
    try:
        return Settings.model_validate_json((folder / SETTINGS).read_bytes())
    except ValidationError:
        raise GecnetError(f"{folder / SETTINGS}: damaged, or from a newer gecnet") from None


@dataclass
class Data:
    edited: Callable[[], Iterator[Parse]]
    learners: Callable[[], Sequence[Learner]]
    lm: Path
    mined: Callable[[], Path]  # a folder with frames and native counts
    weights: Callable[[str], Path]  # another baseline's

    def split(self) -> tuple[Iterator[Parse], list[Parse]]:
        """Return edited text to learn from, and a list that reading it fills with the rest."""
        held_out: list[Parse] = []

        def training() -> Iterator[Parse]:
            for number, parse in enumerate(self.edited(), 1):
                if number % _HELD_OUT:
                    yield parse
                else:
                    held_out.append(parse)

        return training(), held_out


class Baseline(ABC):
    filters_by_lm = False
    frames: Sequence[Frame] = ()

    def __init__(self, folder: Path, settings: Settings) -> None:
        self.settings = settings

    @classmethod
    @abstractmethod
    def learn(cls, data: Data, folder: Path, variant: str) -> dict[str, float]:
        """Save the weights in `folder`, and return what was measured on the way."""

    @abstractmethod
    def suggest(self, parse: Parse) -> Iterator[Suggestion]:
        """Yield every suggestion, however low its score."""

    def tune(self, dev: Sequence[Learner], goal: Goal) -> None:
        self.settings.thresholds, self.settings.lm_margins = goal.best_rules(
            [(learner, s) for learner in dev for s in self.suggest(learner.parse)],
            with_lm=self.filters_by_lm,
        )

    def confidence(self, suggestion: Suggestion) -> float:
        """Stretch the score so that the module's threshold falls at 0.5."""
        module, score = suggestion.module, suggestion.score
        if suggestion.lm_delta < self.settings.lm_margins.get(module, -float("inf")):
            return 0.0
        threshold = self.settings.thresholds.get(module, 0.5)
        if score < threshold:
            return 0.5 * score / threshold
        return 0.5 + 0.5 * (score - threshold) / max(1 - threshold, 1e-9)
