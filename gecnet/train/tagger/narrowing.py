"""Take units out of a trained encoder's feed-forward layers, so that it runs faster.

The units that the others can best stand in for go first, and the rest are refitted to give the
layer's old output. This is the optimal brain surgeon of Hassibi and Stork (1993), for whole units.
"""

from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

import torch
from torch import Tensor, nn

from gecnet.errors import GecnetError
from gecnet.neural.transfer import sent
from gecnet.sources.tagger.encoding import Batch
from gecnet.sources.tagger.network import TaggerNetwork

_UP, _DOWN = ".intermediate.dense", ".output.dense"
_BATCHES = 60
_RIDGE = 1e-3  # of a unit's mean square, so that a small sample cannot give wild weights


class FeedForward(NamedTuple):
    up: nn.Linear
    down: nn.Linear


@torch.no_grad()
def narrow(network: TaggerNetwork, size: int, batches: Iterable[Batch]) -> None:
    """Keep `size` units in each layer, judged on the first of `batches`."""
    layers = feed_forward_layers(network.encoder, "feed_forward_size")
    if size > (present := layers[0].up.out_features):
        raise GecnetError(f"feed_forward_size is {size}, but the encoder has only {present} units")
    if size == present:
        return
    for (up, down), moments in zip(layers, _moments(network, layers, batches), strict=True):
        weight = torch.cat([down.weight, down.bias[:, None]], 1)
        kept, refitted = _without_least_needed(weight.cpu().double(), moments, size)
        up.weight.data, up.bias.data = up.weight[kept], up.bias[kept]
        refitted = refitted.to(down.weight)
        down.weight.data, down.bias.data = refitted[:, :-1].contiguous(), refitted[:, -1].clone()
        up.out_features = down.in_features = size
    network.encoder.config.intermediate_size = size


def feed_forward_layers(encoder: nn.Module, key: str) -> list[FeedForward]:
    """`key` is the one of a recipe that needs them."""
    modules = dict(encoder.named_modules())
    layers = [
        FeedForward(up, down)
        for name, up in modules.items()
        if name.endswith(_UP) and isinstance(up, nn.Linear)
        if isinstance(down := modules.get(name.replace(_UP, _DOWN)), nn.Linear)
    ]
    if not layers:
        raise GecnetError(f"{key} needs whole weights, in an encoder shaped like BERT")
    return layers


def _moments(
    network: TaggerNetwork, layers: Sequence[FeedForward], batches: Iterable[Batch]
) -> list[Tensor]:
    """Sum the products of each layer's activations. A last one, always 1, stands for the bias."""
    seen: list[Tensor] = []
    hooks = [down.register_forward_pre_hook(lambda _, x: seen.append(x[0])) for _, down in layers]
    sums = [torch.zeros(2 * [down.in_features + 1], dtype=torch.double) for _, down in layers]
    for batch in islice(batches, _BATCHES):
        ids, mask, *others = (sent(array, network.hidden.weight.device) for array in batch)
        network.eval()(ids, mask, *others)
        for total, activations in zip(sums, seen, strict=True):
            rows = nn.functional.pad(activations[mask.bool()], (0, 1), value=1)
            total += (rows.T @ rows).cpu()
        seen.clear()
    for hook in hooks:
        hook.remove()
    return sums


def _without_least_needed(weight: Tensor, moments: Tensor, size: int) -> tuple[Tensor, Tensor]:
    """Return the numbers of the units that stay, and their new weights followed by the bias."""
    ridge = _RIDGE * moments.diagonal()[:-1].mean() * torch.eye(len(moments))
    inverse = torch.linalg.inv(moments + ridge)
    stays = torch.ones(len(moments), dtype=torch.bool)
    for _ in range(len(moments) - 1 - size):
        costs = torch.where(stays, weight.square().sum(0) / inverse.diagonal(), torch.inf)
        unit = costs[:-1].argmin()
        stand_ins = inverse[unit] / inverse[unit, unit]
        weight.addr_(weight[:, unit].clone(), stand_ins, alpha=-1)
        inverse.addr_(inverse[:, unit].clone(), stand_ins, alpha=-1)
        stays[unit] = False
    return stays[:-1].nonzero()[:, 0], weight[:, stays]
