"""The network in PyTorch, on whatever device and at whatever precision its weights are."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator

import numpy as np
import torch

from gecnet.neural.batching import padded_rows
from gecnet.neural.halving import BatchBudget
from gecnet.neural.transfer import fetching, sent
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
        self.budget = BatchBudget(16_384 if self.on_gpu else 1024)

    @property
    def batch_tokens(self) -> int:
        return self.budget.subwords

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
        rows, length = batch.ids.shape
        if self.on_gpu and (padded := padded_rows(rows, length, self.batch_tokens)) > rows:
            # The extra rows repeat real ones, as attention over nothing at all can give NaN.
            batch = batch.rows(np.arange(padded) % rows)
        parts = self.budget.in_parts(
            lambda part: fetching(self.on_device(batch.rows(part))), *batch.ids.shape
        )

        def wait() -> Proposals:
            outputs = Proposals.joined([Proposals(*part()) for part in parts])
            return Proposals._make(array[:rows] for array in outputs)

        return wait
