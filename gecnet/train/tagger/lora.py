"""Low-rank adapters (LoRA, Hu et al. 2022) on the encoder, merged into it when training ends.

This does not use `peft`, whose 8-bit layers are made for GPUs.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import torch
from torch import Tensor, nn

from gecnet.neural.int8_product import Int8Product, rounded

RATE_FACTOR = 8  # adapters learn best at about ten times the rate of whole matrices


class FrozenLinear(torch.autograd.Function):
    """A frozen layer needs only two products: its output, and its input's gradient."""

    @staticmethod
    def forward(context: Any, rows: Tensor, forward: Int8Product, backward: Int8Product) -> Tensor:
        context.product = backward
        return forward(rows)

    @staticmethod
    def backward(context: Any, *gradients: Tensor) -> tuple[Tensor, None, None]:
        return context.product(gradients[0]), None, None


class AdaptedLinear(nn.Module):
    def __init__(self, base: nn.Linear, rank: int, *, int8: bool) -> None:
        super().__init__()
        self.base = base
        self.lora_down = nn.Linear(base.in_features, rank, bias=False).weight
        self.lora_up = nn.Parameter(torch.zeros(base.out_features, rank))
        weight = base.weight.requires_grad_(False)
        if int8:  # the adapter learns beside the rounded matrix, so it is merged into that one
            weight.copy_(rounded(weight))
        self._products = (Int8Product(weight), Int8Product(weight.T)) if int8 else None

    def forward(self, states: Tensor) -> Tensor:
        rows = states.reshape(-1, self.base.in_features)
        if self._products:
            outputs = FrozenLinear.apply(rows, *self._products)
            outputs = outputs if self.base.bias is None else outputs.add_(self.base.bias)
        else:
            outputs = self.base(rows)
        low_rank = nn.functional.linear(rows, self.lora_down)
        outputs = outputs.addmm_(low_rank, self.lora_up.T.to(low_rank.dtype))
        return outputs.view(*states.shape[:-1], -1)

    @torch.no_grad()
    def merged(self) -> nn.Linear:
        self.base.weight.addmm_(self.lora_up, self.lora_down).requires_grad_(True)
        return self.base


def is_adapter(parameter_name: str) -> bool:
    return parameter_name.endswith((".lora_down", ".lora_up"))


@contextmanager
def adapters(encoder: nn.Module, rank: int | None, *, int8: bool) -> Iterator[None]:
    """Inside, the encoder's matrices are frozen and adapters learn in their place."""
    layers = {
        name: AdaptedLinear(module, rank, int8=int8)
        for name, module in encoder.named_modules()
        if rank and isinstance(module, nn.Linear)
    }
    for name, layer in layers.items():
        encoder.set_submodule(name, layer)
    yield
    for name, layer in layers.items():
        encoder.set_submodule(name, layer.merged())
