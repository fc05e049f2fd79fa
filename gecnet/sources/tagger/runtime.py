"""What a runtime of the network takes and gives."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from gecnet.sources.tagger.encoding import Batch

# Whenever the network or its export changes, raise this and run `python -m training.graphs`.
GRAPH_VERSION = 5


class Proposals(NamedTuple):
    actions: NDArray[np.int64]  # [..., slots, word or gap, rank]
    probabilities: NDArray[np.float32]
    keep: NDArray[np.float32]  # [..., slots, word or gap]

    @staticmethod
    def joined(parts: Sequence["Proposals"]) -> "Proposals":
        return Proposals(*map(np.concatenate, zip(*parts, strict=True))) if parts[1:] else parts[0]


class Runtime(Protocol):
    on_gpu: bool

    @property
    def batch_tokens(self) -> int:
        """The most subwords that a batch should hold, padding included."""

    def map(self, batches: Iterable[Batch]) -> Iterator[Proposals]:
        """Yield each batch's result, in order. It may take some batches ahead."""
