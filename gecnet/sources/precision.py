"""Put a PyTorch network on a device, in the number format that suits it."""

from typing import TypeVar

import torch

from gecnet.errors import GecnetError

Network = TypeVar("Network", bound=torch.nn.Module)

MEMORY_IS_FULL = "the GPU's memory is full; use fewer --workers"

_DTYPES = {"fp32": torch.float32, "fp16": torch.float16, "bf16": torch.bfloat16}


def placed(network: Network, device: str, precision: str) -> Network:
    try:
        return network.to(device, _dtype_for(device, precision))
    except RuntimeError as error:  # with no room even for a context, it is no OutOfMemoryError
        if "out of memory" not in str(error):
            raise
        raise GecnetError(MEMORY_IS_FULL) from None


def _dtype_for(device: str, precision: str) -> torch.dtype:
    if precision != "auto":
        return _DTYPES[precision]
    if device == "cpu":
        return torch.float32
    # bf16 cannot overflow, as fp16 does in some large encoders, but needs Ampere or later.
    return torch.bfloat16 if torch.cuda.get_device_capability(device)[0] >= 8 else torch.float16
