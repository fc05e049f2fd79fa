"""What a source or a scorer must do, and what it is given when it is loaded."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path
from typing import Any, Protocol, TypeVar, runtime_checkable

from gecnet.checkpoint import Checkpoint
from gecnet.sources.candidate import SentenceCandidates

Loaded = TypeVar("Loaded")
Features = Mapping[str, float]

PARSE = "parse"  # the one name in `requires` that is not a component's


class ParseOf(IntEnum):
    """Which parse of a sentence a component asks for. Of several requests, the highest holds."""

    NOTHING = 0
    LIKELY = 1  # that of its likely correction, carried back; the messages can use it too
    WRITTEN = 2  # that of its words as they stand, whatever the taggers guess


@dataclass(slots=True)
class Finding:
    """What a scorer yields for a candidate when it has more to say than features.

    Attributes:
        features: the numbers that the ensemble weighs.
        vetoes: the names of reasons that forbid the edit, whatever its score.
        prior: the least confidence of the edit, unless the checkpoint has measured a prior for one
            of these features. Only from 0.5 does it pass a model's own thresholds.
        disputed: the evidence is so much against the edit that no scorer's prior holds.
        exempt: the edit need not reach the threshold.
        notes: values for the edit's `evidence`, of which gecnet shows those that it knows.
    """

    features: Features = field(default_factory=dict)
    vetoes: Sequence[str] = ()
    prior: float = 0.0
    disputed: bool = False
    exempt: bool = False
    notes: Mapping[str, Any] | None = None


@runtime_checkable
class Source(Protocol):
    """Proposes candidates. It is made as `Class(name, resources, **options)`.

    Its class may set `requires`, a tuple that says what must come before it: the types or names of
    other components, and "parse". With "parse", each sentence's `parse` is filled in. That is
    slow, so a method `parse_for(sentence)` may return a `ParseOf` that says where it is needed.
    """

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        """Call a sentence's `propose` for each correction that is worth weighing.

        Args:
            sentences: a batch, which may come from several essays.
        """


@runtime_checkable
class Scorer(Protocol):
    """Gives candidates named features. It is made as `Class(name, resources, **options)`.

    A scorer whose class sets `costly = True` is shown only the candidates that the other scorers
    leave in doubt. It may set `requires`, as a source may.
    """

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterable[Features | Finding]:
        """Yield the features, or a `Finding`, for each candidate of each sentence, in order.

        The ensemble learns a weight for each feature's name. Keep the values within a few units
        of zero, and leave out a feature that does not apply.

        Args:
            sentences: a batch, which may come from several essays.
        """


@runtime_checkable
class Rewriter(Protocol):
    """An outside system that gecnet calls itself, once for each sentence."""

    def rewrite(self, sentences: Sequence[str]) -> Sequence[str | None]:
        """Return each sentence corrected, or None where the reply is of no use."""


@dataclass
class Resources:
    """What a checkpoint gives its sources and scorers.

    Attributes:
        device: where a network should run, as PyTorch names it.
        precision: `auto`, `int8`, `fp32`, `fp16` or `bf16`.
    """

    checkpoint: Checkpoint
    device: str = "cpu"
    precision: str = "auto"
    _loaded: dict[object, Any] = field(default_factory=dict)

    @property
    def candidate_floor(self) -> float:
        """The least probability at which a source should propose a candidate."""
        return self.checkpoint.manifest.candidate_floor

    def path(self, name: str) -> Path:
        """Return where a file of the checkpoint is.

        Args:
            name: its path inside the checkpoint, such as `vocabulary.tsv.gz`.
        """
        return self.checkpoint.path(name)

    def shared(self, load: Callable[["Resources"], Loaded]) -> Loaded:
        """Return `load(self)`, which runs only once however many components ask for it.

        Args:
            load: a function that reads something from the checkpoint.
        """
        if load not in self._loaded:
            self._loaded[load] = load(self)
        loaded: Loaded = self._loaded[load]
        return loaded
