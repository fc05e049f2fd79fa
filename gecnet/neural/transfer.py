"""Copy to a device and back without making the host wait for the work that is queued there."""

from collections.abc import Callable, Sequence

import numpy as np
import torch
from torch import Tensor


def sent(values: np.ndarray | Tensor, device: torch.device) -> Tensor:
    """From pinned memory, a copy to a CUDA card does not wait for earlier work."""
    tensor = torch.as_tensor(values)
    if device.type == "cuda":
        return tensor.pin_memory().to(device, non_blocking=True)
    return tensor.to(device)


def fetching(tensors: Sequence[Tensor]) -> Callable[[], list[np.ndarray]]:
    """Start to copy these to the host, and return a function that waits for them."""
    if not tensors[0].is_cuda:
        return lambda: [tensor.cpu().numpy() for tensor in tensors]
    # A plain copy, made later, would also wait for the batches that were queued after this one.
    copies = [tensor.to("cpu", non_blocking=True) for tensor in tensors]
    copied = torch.cuda.current_stream(tensors[0].device).record_event()

    def wait() -> list[np.ndarray]:
        copied.synchronize()
        return [tensor.numpy() for tensor in copies]

    return wait
