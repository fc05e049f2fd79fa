"""Multiply by a frozen matrix in 8 bits, which a CPU does about twice as fast as in floats."""

from functools import cache

import torch
from torch import Tensor

_ZERO = 128  # activations are unsigned, which is what the fast kernels take
_WEIGHT_LEVELS = 63  # more would overflow on a processor without VNNI
_LEAST = 1e-30


class Int8Product:
    """`rows @ weight.T`, with a scale for each row and for each column of the result."""

    def __init__(self, weight: Tensor) -> None:
        self._scales = _scales(weight)
        self._zeros = torch.zeros(len(weight), dtype=torch.long)
        whole = (weight / self._scales.unsqueeze(1)).round_().to(torch.int8).contiguous()
        self._packed = torch.ops.onednn.qlinear_prepack(whole, None)

    def __call__(self, rows: Tensor) -> Tensor:
        exact = rows.to(torch.float32, copy=True)  # bf16 has too few digits to round by
        reach = torch.maximum(exact.amax(1, keepdim=True), -exact.amin(1, keepdim=True))
        step = (reach.clamp_min(_LEAST) / (_ZERO - 1)).to(rows.dtype)
        # The cast truncates, so half a step is added first. Only by way of int16 is it vectorised.
        whole = exact.mul_(1 / step.float()).add_(_ZERO + 0.5).to(torch.int16).to(torch.uint8)
        operands = (whole, 1.0, _ZERO, self._packed, self._scales, self._zeros, None)
        product = torch.ops.onednn.qlinear_pointwise(*operands, 1.0, 0, rows.dtype, "none", [], "")
        return product.mul_(step)


def rounded(weight: Tensor) -> Tensor:
    """Return the matrix that an `Int8Product` of `weight` really multiplies by."""
    scales = _scales(weight).unsqueeze(1)
    return (weight / scales).round() * scales


def _scales(weight: Tensor) -> Tensor:
    return weight.abs().amax(1).clamp_min(_LEAST) / _WEIGHT_LEVELS


@cache
def int8_works() -> bool:
    """These kernels are in the x86 builds of torch, and are not a promised part of it."""
    weight = torch.linspace(-1, 1, 64 * 64).reshape(64, 64)
    try:
        return torch.allclose(Int8Product(weight)(weight), weight @ weight.T, atol=1.0)
    except (AttributeError, RuntimeError):
        return False
