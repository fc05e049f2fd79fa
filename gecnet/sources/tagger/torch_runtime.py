"""The network in PyTorch, on whatever device and at whatever precision its weights are."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator

import numpy as np
import torch

from gecnet.errors import GecnetError
from gecnet.neural.precision import MEMORY_IS_FULL, is_out_of_memory
from gecnet.sources.tagger.encoding import Batch
from gecnet.sources.tagger.network import TaggerNetwork
from gecnet.sources.tagger.runtime import Proposals

_BATCHES_AHEAD = 2  # queued on the device while the host works on an earlier one's results

Pending = Callable[[], Proposals]  # waits for the device


class TorchRuntime:
    def __init__(self, network: TaggerNetwork) -> None:
        self.network = network
        self._device = network.hidden.weight.device
        self.on_gpu = self._device.type != "cpu"
        self.batch_tokens = 16_384 if self.on_gpu else 1024

    def __call__(self, batch: Batch) -> Proposals:
        return self._launch(batch)()

    def map(self, batches: Iterable[Batch]) -> Iterator[Proposals]:
        queued: deque[Pending] = deque()
        for batch in batches:
            queued.append(self._launch(batch))
            if len(queued) > _BATCHES_AHEAD:
                yield queued.popleft()()
        while queued:
            yield queued.popleft()()

    @torch.no_grad()
    def on_device(self, batch: Batch) -> tuple[torch.Tensor, ...]:
        return self.network.propose(*(sent(array, self._device) for array in batch))

    def _launch(self, batch: Batch) -> Pending:
        """Memory is allocated as work is queued, so a lack of it shows here and not later."""
        try:
            return _fetching(self.on_device(batch))
        except RuntimeError as error:
            if not is_out_of_memory(error):
                raise
            if len(batch.ids) == 1:
                raise GecnetError(MEMORY_IS_FULL) from None
        # Only out here has the exception let go of the tensors that it refers to.
        self.batch_tokens = min(self.batch_tokens, batch.ids.size // 2)
        middle = len(batch.ids) // 2
        halves = (Batch._make(array[rows] for array in batch) for rows in np.s_[:middle, middle:])
        joined = Proposals(*map(np.concatenate, zip(*map(self, halves), strict=True)))
        return lambda: joined


def sent(array: np.ndarray, device: torch.device) -> torch.Tensor:
    """From pinned memory, a copy to a CUDA card does not make the host wait for earlier work."""
    tensor = torch.from_numpy(array)
    if device.type == "cuda":
        return tensor.pin_memory().to(device, non_blocking=True)
    return tensor.to(device)


def _fetching(outputs: tuple[torch.Tensor, ...]) -> Pending:
    if not outputs[0].is_cuda:
        return lambda: Proposals(*(tensor.cpu().numpy() for tensor in outputs))
    # A plain copy, made later, would also wait for the batches that were queued after this one.
    copies = [tensor.to("cpu", non_blocking=True) for tensor in outputs]
    copied = torch.cuda.current_stream(outputs[0].device).record_event()

    def wait() -> Proposals:
        copied.synchronize()
        return Proposals(*(tensor.numpy() for tensor in copies))

    return wait
