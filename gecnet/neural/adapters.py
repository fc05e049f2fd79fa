"""Low-rank adapters (LoRA, Hu et al. 2022), which learn beside an encoder's frozen matrices.

This does not use `peft`, whose 8-bit layers are made for GPUs.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import torch
from torch import Tensor, nn

from gecnet.errors import GecnetError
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
    """Saved training stages depend on the names and the order of these parameters."""

    def __init__(self, base: nn.Linear, rank: int) -> None:
        super().__init__()
        self.base = base
        self.lora_down = nn.Linear(base.in_features, rank, bias=False).weight
        self.lora_up = nn.Parameter(torch.zeros(base.out_features, rank))
        self._products: tuple[Int8Product, Int8Product] | None = None
        base.weight.requires_grad_(False)

    @property
    def weight(self) -> Tensor | None:
        """T5 looks at a layer's weight, to match its type."""
        return getattr(self.base, "weight", None)

    @property
    def rank(self) -> int:
        return len(self.lora_down)

    def learn_in_int8(self, wanted: bool) -> None:
        self._products = None
        if wanted:
            weight = rounded(self.base.weight)
            self._products = Int8Product(weight), Int8Product(weight.T)

    def forward(self, states: Tensor) -> Tensor:
        rows = states.reshape(-1, states.shape[-1])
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
        """An adapter that learnt beside the rounded matrix is merged into that one."""
        weight = rounded(self.base.weight) if self._products else self.base.weight
        self.base.weight = nn.Parameter(weight.addmm(self.lora_up, self.lora_down))
        return self.base


def is_adapter(parameter_name: str) -> bool:
    return parameter_name.endswith((".lora_down", ".lora_up"))


def adapted_layers(encoder: nn.Module) -> dict[str, AdaptedLinear]:
    return {name: m for name, m in encoder.named_modules() if isinstance(m, AdaptedLinear)}


def unadapted_name(parameter_name: str) -> str:
    """Return what it would be called with no adapter on its layer."""
    return re.sub(r"\.base\.(weight|bias)$", r".\1", parameter_name)


def unadapted_weights(network: nn.Module) -> dict[str, Tensor]:
    weights = network.state_dict().items()
    return {unadapted_name(name): weight for name, weight in weights if not is_adapter(name)}


def add_adapters(encoder: nn.Module, rank: int) -> None:
    """Put one on each linear layer. An encoder that has adapters already keeps those."""
    if ranks := {layer.rank for layer in adapted_layers(encoder).values()}:
        if ranks != {rank}:
            raise GecnetError(f"lora_rank is {rank}, but this model's adapters have {min(ranks)}")
        return
    for name, module in list(encoder.named_modules()):
        if isinstance(module, nn.Linear):
            encoder.set_submodule(name, AdaptedLinear(module, rank))


def merge_adapters(encoder: nn.Module) -> None:
    for name, layer in adapted_layers(encoder).items():
        encoder.set_submodule(name, layer.merged())


@contextmanager
def adapters(
    encoder: nn.Module, rank: int | None, *, int8: bool, merge: bool = True
) -> Iterator[None]:
    """Inside, adapters learn in place of the encoder's matrices: its own, or new ones of `rank`.

    With `int8`, the frozen matrices are multiplied in 8 bits meanwhile. Unless the adapters are
    merged at the end, those matrices are never changed.
    """
    if rank:
        add_adapters(encoder, rank)
    layers = adapted_layers(encoder).values()
    for layer in layers:
        layer.learn_in_int8(int8)
    yield
    if merge:
        merge_adapters(encoder)
    for layer in layers:
        layer.learn_in_int8(False)
