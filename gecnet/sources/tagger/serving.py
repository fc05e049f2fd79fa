"""The tagger's runtime in a device server, and a worker's stand-in for it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path

import numpy as np

from gecnet.neural.batching import most_rows
from gecnet.neural.device_server import Remote, has_server
from gecnet.sources.tagger.encoding import Batch
from gecnet.sources.tagger.opening import open_runtime
from gecnet.sources.tagger.runtime import Proposals, Runtime


def own_or_served_runtime(folder: Path, *, device: str, precision: str, cache_key: str) -> Runtime:
    if has_server():
        return _RemoteRuntime(Remote(partial(_served, folder, device, precision, cache_key)))
    return open_runtime(folder, device=device, precision=precision, cache_key=cache_key)


class ServedRuntime:
    def __init__(self, runtime: Runtime) -> None:
        self._runtime = runtime
        self.facts = (runtime.batch_tokens, runtime.on_gpu)

    def answer(self, batches: Sequence[Batch]) -> list[Proposals]:
        """Run batches of one length as one. A result may so have more slots than its batch."""
        by_length: dict[int, list[int]] = defaultdict(list)
        for number, batch in enumerate(batches):
            by_length[batch.ids.shape[1]].append(number)
        cuts = [self._cut(Batch.joined([batches[n] for n in own])) for own in by_length.values()]
        results = self._runtime.map(batch for cut in cuts for batch in cut)
        answers: dict[int, Proposals] = {}
        for own, cut in zip(by_length.values(), cuts, strict=True):
            whole = Proposals.joined(list(islice(results, len(cut))))
            ends = np.cumsum([len(batches[number].ids) for number in own[:-1]], dtype=int)
            parts = map(Proposals, *(np.split(array, ends) for array in whole))
            answers.update(zip(own, parts, strict=True))
        return [answers[number] for number in range(len(batches))]

    def _cut(self, batch: Batch) -> list[Batch]:
        rows, length = batch.ids.shape
        size = most_rows(length, self._runtime.batch_tokens)
        return [batch.rows(slice(start, start + size)) for start in range(0, rows, size)]


class _RemoteRuntime:
    def __init__(self, remote: Remote) -> None:
        self._remote = remote
        self.batch_tokens, self.on_gpu = remote.facts

    def map(self, batches: Iterable[Batch]) -> Iterator[Proposals]:
        yield from self._remote.answer(list(batches))


def _served(folder: Path, device: str, precision: str, key: str) -> ServedRuntime:
    return ServedRuntime(open_runtime(folder, device=device, precision=precision, cache_key=key))
