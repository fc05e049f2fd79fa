"""Put a PyTorch network on a device, in the number format that suits it."""

from typing import TypeVar

import torch

from gecnet.errors import GecnetError
from gecnet.neural.hardware import allowed_cores

Network = TypeVar("Network", bound=torch.nn.Module)

MEMORY_IS_FULL = "the GPU's memory is full; use fewer --workers"

_DTYPES = {"fp32": torch.float32, "fp16": torch.float16, "bf16": torch.bfloat16}


def placed(network: Network, device: str, precision: str) -> Network:
    keep_within_allowed_cores()
    try:
        return network.to(device, _dtype_for(device, precision))
    except RuntimeError as error:
        if not is_out_of_memory(error):
            raise
        raise GecnetError(MEMORY_IS_FULL) from None


def is_out_of_memory(error: RuntimeError) -> bool:
    """Apple's GPU raises a plain error, and so does CUDA with no room even for a context."""
    return isinstance(error, torch.OutOfMemoryError) or "out of memory" in str(error)


def keep_within_allowed_cores() -> None:
    """PyTorch starts a thread for each of the host's cores, even in a small container."""
    if torch.get_num_threads() > allowed_cores():
        torch.set_num_threads(allowed_cores())


def _dtype_for(device: str, precision: str) -> torch.dtype:
    if precision != "auto":
        return _DTYPES[precision]
    if device == "cpu":
        return torch.float32
    if device == "mps":  # only recent versions of macOS have bf16
        return torch.float16
    # bf16 cannot overflow, as fp16 does in some large encoders, but needs Ampere or later.
    return torch.bfloat16 if torch.cuda.get_device_capability(device)[0] >= 8 else torch.float16
