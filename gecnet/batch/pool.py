"""Workers in processes of their own, with a device server for each GPU."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from multiprocessing.queues import SimpleQueue
from typing import Self

from gecnet.batch.environment import ONE_THREAD, environment
from gecnet.batch.worker import EssayBatch, Outcome, Task, Worker
from gecnet.errors import GecnetError
from gecnet.neural.device_server import serve

SERVER_VARIABLE = "GECNET_DEVICE_SERVER"
BATCHES_AHEAD = 3  # for each worker; this bounds the memory

_CONTEXT = multiprocessing.get_context("spawn")  # CUDA and ONNX Runtime do not survive a fork

Seat = tuple[str, Connection | None]  # a worker's device, and its pipe to that device's server

_worker: Worker


class Pool:
    def __init__(self, task: Task, devices: Sequence[str]) -> None:
        """Have a worker for each item of `devices`."""
        self._servers: list[BaseProcess] = []
        by_device = [self._seats_at(d, devices.count(d)) for d in dict.fromkeys(devices)]
        # A short job starts only the first workers, so those are spread over the devices.
        most = max(map(len, by_device))
        self._seats = [own[turn] for turn in range(most) for own in by_device if turn < len(own)]
        unclaimed = _CONTEXT.SimpleQueue()
        for number in range(len(devices)):
            unclaimed.put(number)
        self._executor = ProcessPoolExecutor(
            len(devices), _CONTEXT, _start_worker, (task, self._seats, unclaimed)
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for server in self._servers:  # first, so that no worker is left waiting for a stuck device
            server.kill()
        self._executor.shutdown(cancel_futures=True)
        for server in self._servers:
            server.join()
        for _device, pipe in self._seats:
            if pipe:
                pipe.close()

    def map(self, batches: Iterable[EssayBatch]) -> Iterator[list[Outcome]]:
        ahead: deque[Future[list[Outcome]]] = deque()
        try:
            for batch in batches:
                with environment(ONE_THREAD):  # the first batch that needs a worker starts it
                    ahead.append(self._executor.submit(_work, batch))
                if len(ahead) >= BATCHES_AHEAD * len(self._seats):
                    yield ahead.popleft().result()
            while ahead:
                yield ahead.popleft().result()
        except BrokenProcessPool:
            raise GecnetError(
                "a worker was killed; if memory ran out, use fewer --workers"
            ) from None

    def _seats_at(self, device: str, count: int) -> list[Seat]:
        if not uses_server(device):
            return [(device, None)] * count
        near, far = zip(*(_CONTEXT.Pipe() for _ in range(count)), strict=True)
        server = _CONTEXT.Process(target=_start_server, args=(device, far), daemon=True)
        with environment(ONE_THREAD):
            server.start()
        self._servers.append(server)
        for pipe in far:  # or a worker would never learn of the server's death
            pipe.close()
        return [(device, pipe) for pipe in near]


def uses_server(device: str) -> bool:
    setting = os.environ.get(SERVER_VARIABLE, "")
    if setting not in ("", "0", "1"):
        raise GecnetError(f"{SERVER_VARIABLE} is 0 or 1, not {setting!r}")
    return setting == "1" if setting else device != "cpu"


def _start_server(device: str, workers: Sequence[Connection]) -> None:
    _follow_parent()
    if device != "cpu":
        # This takes seconds, while the workers start too. Loading will report any failure.
        with suppress(ImportError, RuntimeError):
            import torch
            import transformers.modeling_utils  # noqa: F401

            if device.startswith("cuda:"):  # or pinning memory would open a context on the first
                torch.cuda.set_device(device)
    serve(workers)


def _start_worker(task: Task, seats: Sequence[Seat], unclaimed: "SimpleQueue[int]") -> None:
    global _worker
    _follow_parent()
    _worker = Worker(task, *seats[unclaimed.get()])


def _follow_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides how to stop
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(batch: EssayBatch) -> list[Outcome]:
    return _worker(batch)
