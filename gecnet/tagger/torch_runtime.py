"""The network in PyTorch, on whatever device and at whatever precision its weights are."""

import numpy as np
import torch

from gecnet.errors import GecnetError
from gecnet.tagger.encoding import Batch
from gecnet.tagger.network import TaggerNetwork
from gecnet.tagger.runtime import Proposals

_FULL = "the GPU's memory is full; use fewer --workers"
_DTYPES = {"fp32": torch.float32, "fp16": torch.float16, "bf16": torch.bfloat16}


class TorchRuntime:
    def __init__(self, network: TaggerNetwork) -> None:
        self.network = network
        self.on_gpu = network.hidden.weight.device.type != "cpu"
        self.batch_tokens = 16_384 if self.on_gpu else 1024

    def __call__(self, batch: Batch) -> Proposals:
        try:
            return Proposals(*(tensor.cpu().numpy() for tensor in self.on_device(batch)))
        except torch.OutOfMemoryError:
            if len(batch.ids) == 1:
                raise GecnetError(_FULL) from None
        # Only out here has the exception let go of the tensors that it refers to.
        self.batch_tokens = min(self.batch_tokens, batch.ids.size // 2)
        middle = len(batch.ids) // 2
        halves = (Batch._make(array[rows] for array in batch) for rows in np.s_[:middle, middle:])
        return Proposals(*map(np.concatenate, zip(*map(self, halves), strict=True)))

    @torch.no_grad()
    def on_device(self, batch: Batch) -> tuple[torch.Tensor, ...]:
        device = self.network.hidden.weight.device
        return self.network.propose(*(torch.from_numpy(array).to(device) for array in batch))


def placed(network: TaggerNetwork, device: str, precision: str) -> TaggerNetwork:
    try:
        return network.to(device, _dtype_for(device, precision))
    except RuntimeError as error:  # with no room even for a context, it is no OutOfMemoryError
        if "out of memory" not in str(error):
            raise
        raise GecnetError(_FULL) from None


def _dtype_for(device: str, precision: str) -> torch.dtype:
    if precision != "auto":
        return _DTYPES[precision]
    if device == "cpu":
        return torch.float32
    # bf16 cannot overflow, as fp16 does in some large encoders, but needs Ampere or later.
    return torch.bfloat16 if torch.cuda.get_device_capability(device)[0] >= 8 else torch.float16
