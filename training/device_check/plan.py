"""The check's parts, their order, and how large they are on each device."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).parents[2]

Figures = dict[str, Any]


class Part(NamedTuple):
    function: str  # as MODULE.NAME. It takes a `Check`, a folder of its own, and the arguments
    arguments: tuple[object, ...] = ()
    is_timed: bool = False
    in_short: bool = False


_INPUTS = {
    "machine": Part("inputs.describe_machine", in_short=True),
    "text": Part("inputs.make_text", in_short=True),
}
# The most wanted figures come first, in case the time runs out.
PARTS = _INPUTS | {
    "tests": Part("marked_tests.run_tests"),
    "agreement-default": Part("agreement.compare", ("default",), in_short=True),
    "agreement-large": Part("agreement.compare", ("large",)),
    "agreement-xl": Part("agreement.compare", ("xl",)),
    "train-resume": Part("learning.kill_and_resume"),
    "train-out-of-memory": Part("learning.run_out_of_memory"),
    "stand-ins": Part("stand_ins.make_stand_ins", in_short=True),
    "correct-default-all": Part("jobs.correct", ("default", "all"), True, in_short=True),
    "correct-large-all": Part("jobs.correct", ("large", "all"), True),
    "correct-xl-all": Part("jobs.correct", ("xl", "all"), True),
    "correct-default-one": Part("jobs.correct", ("default", "one"), True),
    "correct-roberta-large": Part("jobs.correct", ("roberta-large", "all"), True),
    "train-adapters": Part("learning.speed", (32,), True, in_short=True),
    "train-whole": Part("learning.speed", (None,), True),
    "correct-roberta-base": Part("jobs.correct", ("roberta-base", "all"), True),
    "correct-large-one": Part("jobs.correct", ("large", "one"), True),
    "gector": Part("stand_ins.time_gector", (), True),
    "correct-default-unserved": Part("jobs.correct", ("default", "unserved"), True),
}


def rounds(*, short: bool, only: Sequence[str] | None = None) -> list[list[str]]:
    """On a GPU the parts of a round run side by side. One that is timed has a round to itself."""
    chosen = [
        name
        for name, part in PARTS.items()
        if name not in _INPUTS and (part.in_short or not short)
        if not only or name.startswith(tuple(only))
    ]
    untimed = [name for name in chosen if not PARTS[name].is_timed]
    needs_one = {"correct-roberta-large", "correct-roberta-base", "train-adapters", "train-whole"}
    if needs_one & set(chosen) and "stand-ins" not in untimed:
        untimed.append("stand-ins")
    timed = [[name] for name in chosen if PARTS[name].is_timed]
    return list(filter(None, [list(_INPUTS), untimed, *timed]))


class Size(NamedTuple):
    text: int  # distinct words, which a longer job repeats
    compared: int  # words
    one_worker: int
    all_workers: int
    slower: int  # a model other than `default` gets this many times fewer words
    shrunk: bool  # whether the stand-ins are tiny
    batch_tokens: int
    steps: int  # of a timed training run


_SIZES = {
    "cuda": Size(60_000, 20_000, 120_000, 2_400_000, 1, False, 4096, 300),
    "cpu": Size(4000, 400, 2500, 15_000, 5, True, 128, 20),
    "short": Size(1500, 100, 1000, 1000, 10, True, 128, 5),
}


@dataclass(frozen=True)
class Check:
    device: str
    size_name: str
    work: Path
    essays: str | None

    @property
    def size(self) -> Size:
        return _SIZES[self.size_name]

    @property
    def patience(self) -> float:
        """Seconds for one part, so that one that hangs on a GPU leaves time for the others."""
        return 180 if self.device == "cuda" else 1800

    def words_for(self, model: str, words: int) -> int:
        return words if model == "default" else words // self.size.slower

    def to_json(self) -> str:
        return json.dumps(asdict(self), default=str)

    @classmethod
    def from_json(cls, text: str) -> "Check":
        fields = json.loads(text)
        return cls(**fields | {"work": Path(fields["work"])})


class Failed(Exception):
    """A part ran, and what it found is wrong."""

    def __init__(self, cause: str, figures: Figures | None = None) -> None:
        super().__init__(cause)
        self.figures = figures or {}


class Skipped(Exception):
    """A part needs a model that is not installed."""
