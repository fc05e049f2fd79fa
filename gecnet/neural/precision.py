"""Put a PyTorch network on a device, in the number format that suits it."""

from collections.abc import Callable
from typing import Any, TypeVar

import torch
from torch.overrides import TorchFunctionMode

from gecnet.neural.failures import DeviceError, is_device_failure
from gecnet.neural.hardware import allowed_cores

Network = TypeVar("Network", bound=torch.nn.Module)

_DTYPES = {"fp32": torch.float32, "fp16": torch.float16, "bf16": torch.bfloat16}
_HALVES = (torch.float16, torch.bfloat16)


def placed(network: Network, device: str, precision: str) -> Network:
    keep_within_allowed_cores()
    # A rotary frequency is multiplied by a position, and so would its rounding be.
    frequencies = [
        (module, name, buffer)
        for module in network.modules()
        for name, buffer in module.named_buffers(recurse=False)
        if name.endswith("inv_freq")
    ]
    try:
        network.to(device, _dtype_for(device, precision))
        for module, name, buffer in frequencies:
            setattr(module, name, buffer.to(device))
    except RuntimeError as error:
        if not is_device_failure(error):
            raise
        raise DeviceError.caused_by(error) from None
    return network


class InFullPrecision(TorchFunctionMode):
    """Compute in fp32 within this. Each weight is widened as it is used, so it takes no room."""

    def __torch_function__(
        self, function: Callable[..., Any], types: Any, arguments: Any = (), named: Any = None
    ) -> Any:
        widened = {name: _widened(value) for name, value in (named or {}).items()}
        return function(*map(_widened, arguments), **widened)


def _widened(value: Any) -> Any:
    return value.float() if isinstance(value, torch.Tensor) and value.dtype in _HALVES else value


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
