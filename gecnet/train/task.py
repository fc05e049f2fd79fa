"""What a component gives the training loop: a network, batches and a loss."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, NamedTuple

import torch

from gecnet.neural.adapters import RATE_FACTOR, is_adapter
from gecnet.train.blocks import Blocks, Share
from gecnet.train.recipe import Stage


class DevScore(NamedTuple):
    name: str
    value: float
    is_loss: bool = False

    @property
    def merit(self) -> float:
        return -self.value if self.is_loss else self.value


class Task(ABC):
    """The weights of `network` that require a gradient learn, and only those are saved.

    `origin` and `data_of` are compared by their `repr` when a stage resumes, so they hold no path.
    """

    name: str  # the component's
    network: torch.nn.Module
    origin: list[object]  # all that settles the network before its first stage

    @abstractmethod
    def data_of(self, stage: Stage) -> list[object]:
        """Return values that change whenever the stage's data does."""

    @abstractmethod
    def blocks(self, stage: Stage, share: Share) -> Blocks[Any]: ...

    @abstractmethod
    def loss(self, content: Any) -> torch.Tensor:
        """Return the sum over a batch, so that its items count alike in a batch of any size."""

    @abstractmethod
    def dev_score(self) -> DevScore:
        """Score the network as it is now, to choose among a stage's weights."""

    def extra_batches(self, stage: Stage, number: int) -> Sequence[Any]:
        """Return contents to learn from beside a step's own. No two steps have one `number`."""
        return ()

    def rate_factor(self, stage: Stage, weight: str) -> tuple[str, float]:
        """Return the part that a weight belongs to, and its multiple of the learning rate."""
        if is_adapter(weight):
            return "adapter", RATE_FACTOR
        return ("encoder", 1) if weight.startswith("encoder.") else ("head", stage.head_rate_factor)

    def set_dropout(self, rate: float) -> None:
        for name, module in self.network.named_modules():
            if isinstance(module, torch.nn.Dropout):
                # Dropping attention weights costs a CPU much more than it gives.
                module.p = 0.0 if name.endswith(("self.dropout", "attn.dropout")) else rate
