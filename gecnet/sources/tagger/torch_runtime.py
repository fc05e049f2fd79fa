"""The network in PyTorch, on whatever device and at whatever precision its weights are."""

import numpy as np
import torch

from gecnet.errors import GecnetError
from gecnet.sources.precision import MEMORY_IS_FULL
from gecnet.sources.tagger.encoding import Batch
from gecnet.sources.tagger.network import TaggerNetwork
from gecnet.sources.tagger.runtime import Proposals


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
                raise GecnetError(MEMORY_IS_FULL) from None
        # Only out here has the exception let go of the tensors that it refers to.
        self.batch_tokens = min(self.batch_tokens, batch.ids.size // 2)
        middle = len(batch.ids) // 2
        halves = (Batch._make(array[rows] for array in batch) for rows in np.s_[:middle, middle:])
        return Proposals(*map(np.concatenate, zip(*map(self, halves), strict=True)))

    @torch.no_grad()
    def on_device(self, batch: Batch) -> tuple[torch.Tensor, ...]:
        device = self.network.hidden.weight.device
        return self.network.propose(*(torch.from_numpy(array).to(device) for array in batch))
