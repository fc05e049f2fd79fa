"""A cheap head that picks the slots at which the other heads are worth running."""

from collections.abc import Callable

import torch
from torch import Tensor, nn

Ranked = tuple[Tensor, Tensor, Tensor]  # actions, their probabilities, and that of no change

_NEIGHBOURS = 3  # the word before, the word itself, and the next
# The log-odds of no change to the word and to its gap, and one that opens the gate above 0.
_OUTPUTS = 3


class Gate(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        # Each word is multiplied once, for all three of the slots that it stands by.
        self.weight = nn.Parameter(torch.zeros(width, _NEIGHBOURS * _OUTPUTS))
        self.bias = nn.Parameter(torch.zeros(_OUTPUTS))

    def forward(self, words: Tensor) -> Tensor:
        before, own, after = (words @ self.weight).float().split(_OUTPUTS, -1)
        return before[:, :-2] + own[:, 1:-1] + after[:, 2:] + self.bias

    def propose(
        self,
        heads: Callable[[Tensor, Tensor, Tensor], Ranked],
        words: Tensor,
        slot_flags: Tensor,
        choices: Tensor,
    ) -> Ranked:
        """A slot that stays shut has no actions, and the gate's own estimate of no change."""
        logits = self(words)
        is_open = logits[..., -1] > 0
        slots, places = _slots_to_run(is_open)
        first_words = slots + slots // choices.shape[1] * (_NEIGHBOURS - 1)
        around = first_words.unsqueeze(1) + torch.arange(_NEIGHBOURS, device=slots.device)
        neighbourhood = _rows(words, around.flatten()).view(1, -1, _NEIGHBOURS * words.shape[2])
        ranked = heads(neighbourhood, _rows(slot_flags, slots), _rows(choices, slots))
        actions, probabilities, keep = (
            _rows(own, places).view(*choices.shape, *own.shape[2:]) for own in ranked
        )
        is_open = is_open.unsqueeze(-1)
        return (
            actions * is_open.unsqueeze(-1),
            probabilities * is_open.unsqueeze(-1),
            torch.where(is_open, keep, logits[..., :-1].sigmoid()),
        )


def _slots_to_run(is_open: Tensor) -> tuple[Tensor, Tensor]:
    """Return their numbers, and where among them each slot finds its result."""
    if not is_open.is_cpu:  # to count the open ones, the host would have to wait for the device
        every = torch.arange(is_open.numel(), device=is_open.device)
        return every, every
    counted = is_open.flatten().long()
    # The first slot always runs, since the heads cannot take an empty batch.
    return torch.cat([counted.new_zeros(1), counted.nonzero().flatten()]), counted.cumsum(0)


def _rows(values: Tensor, slots: Tensor) -> Tensor:
    return values.flatten(0, 1).index_select(0, slots).unsqueeze(0)
