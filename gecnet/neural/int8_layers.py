"""A frozen model's large matrices in 8 bits, for a CPU.

A few channels of its activations are far larger than the rest, and rounding to their scale would
wipe the others out. So activations and weights are first rotated alike, which spreads those
channels and leaves the product as it was. That halves the error.
"""

import math
from functools import cache

import torch
from torch import Tensor, nn

from gecnet.neural.int8_product import Int8Product

_LEAST_WEIGHTS = 50_000  # a smaller product gains nothing
_ROTATED_TOGETHER = 64  # channels; a power of two
_ROW_STEP = 8  # oneDNN keeps a kernel for each shape, and all of them would take hundreds of MB


class Int8Linear(nn.Module):
    def __init__(self, layer: nn.Linear) -> None:
        super().__init__()
        self.bias = layer.bias
        self.product = Int8Product(_rotated(layer.weight.detach()))

    def forward(self, states: Tensor) -> Tensor:
        rows = _rotated(states)
        padded = nn.functional.pad(rows, (0, 0, 0, -len(rows) % _ROW_STEP))
        outputs = self.product(padded)[: len(rows)].view(*states.shape[:-1], -1)
        return outputs if self.bias is None else outputs.add_(self.bias)


def round_to_int8(model: nn.Module) -> None:
    """Change the model in place. It can no longer be trained or saved."""
    # The output layer needs the most room to convert, so it goes first.
    for name, layer in reversed(list(model.named_modules())):
        if type(layer) is nn.Linear and layer.weight.numel() >= _LEAST_WEIGHTS:
            model.set_submodule(name, Int8Linear(layer))
    for weight in model.parameters():  # or the few that are left would keep the whole file mapped
        weight.data = weight.data.clone()


def _rotated(values: Tensor) -> Tensor:
    """Return [rows, channels]."""
    channels = values.shape[-1]
    size = math.gcd(channels, _ROTATED_TOGETHER)
    return (values.reshape(-1, size) @ _hadamard(size)).view(-1, channels)


@cache
def _hadamard(size: int) -> Tensor:
    if size == 1:
        return torch.ones(1, 1)
    return torch.kron(torch.tensor([[1, 1], [1, -1]]) / math.sqrt(2), _hadamard(size // 2))
