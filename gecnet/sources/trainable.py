"""What a scorer must do for `gecnet train` to train it."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Protocol, runtime_checkable

from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.protocols import Scorer

if TYPE_CHECKING:
    import torch


@runtime_checkable
class TrainableScorer(Scorer, Protocol):
    """A scorer with a network, which learns in each stage of a recipe that names it.

    It is made like any other scorer. Its constructor loads what `save` wrote from
    `resources.path(f"scorers/{name}")`, or starts afresh if that is not there. For training,
    `resources.precision` is `fp32`, and the loop adds mixed precision.
    """

    def network_to_train(self) -> "torch.nn.Module":
        """Return the network that `loss` uses. This is called once, before the first stage.

        The weights that require a gradient learn. Those of a submodule named `encoder` do so at the
        stage's `learning_rate`, and the others at `head_rate_factor` times that. The frozen ones
        are not saved with the stage, so they must be the same each time that the scorer is made.
        """

    def loss(
        self, sentences: Sequence[SentenceCandidates], right: "torch.Tensor"
    ) -> "torch.Tensor":
        """Return the loss of a batch, summed over its candidates.

        Args:
            sentences: a batch, from several essays. Each has at least one candidate.
            right: 1.0 for each candidate that the annotators made and 0.0 for each other one, in
                the order of `score`. It is on the network's device.
        """

    def save(self, folder: Path) -> None:
        """Write the trained weights.

        Args:
            folder: the scorer's own in the new checkpoint. It holds any files that it had before.
        """
