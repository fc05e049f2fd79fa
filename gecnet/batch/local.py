"""Run a job on this machine: in this process, or in a worker for each core."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import chain, islice
from multiprocessing.queues import SimpleQueue

from gecnet.batch.environment import ONE_THREAD, environment
from gecnet.batch.inputs import Item
from gecnet.batch.worker import EssayBatch, Outcome, Task, Worker, essay_batches
from gecnet.errors import GecnetError
from gecnet.neural.hardware import resolve_device, usable_cores, usable_memory

_BATCHES_WORTH_WORKERS = 6  # below this, starting them takes longer than it saves
_WORKERS_FOR_A_GPU = 8  # each has a CUDA context of its own
_BYTES_FOR_A_WORKER = 1_500_000_000
_MOST_WORKERS_ON_WINDOWS = 61  # it can wait on no more handles
_BATCHES_AHEAD = 3  # for each worker; this bounds the memory

_worker: Worker


def run_locally(
    task: Task, items: Iterator[tuple[int, Item]], device: str, gpus: int, workers: int | None
) -> Iterator[Outcome]:
    if gpus:
        resolve_device(f"cuda:{gpus - 1}")
    devices = [f"cuda:{number}" for number in range(gpus)] or [resolve_device(device)]
    on_gpu = devices != ["cpu"]
    pieces = essay_batches(items, on_gpu=on_gpu)
    first = list(islice(pieces, _BATCHES_WORTH_WORKERS))
    if workers is None:
        most = _WORKERS_FOR_A_GPU * len(devices) if on_gpu else usable_cores()
        fitting = max(
            len(devices), min(most, usable_cores(), usable_memory() // _BYTES_FOR_A_WORKER)
        )
        workers = fitting if len(first) == _BATCHES_WORTH_WORKERS else 1
    elif workers < gpus:
        raise GecnetError(f"--gpus {gpus} needs at least {gpus} --workers")
    if sys.platform == "win32":
        workers = min(workers, _MOST_WORKERS_ON_WINDOWS)
    if workers == 1:
        worker = Worker(task, devices[0])
        # With no essay at all, a wrong model or option is still refused.
        return chain.from_iterable(map(worker, chain(first or [[]], pieces)))
    spread = [devices[number % len(devices)] for number in range(workers)]
    return _in_processes(task, chain(first, pieces), spread)


def _in_processes(
    task: Task, pieces: Iterator[EssayBatch], devices: list[str]
) -> Iterator[Outcome]:
    context = multiprocessing.get_context("spawn")  # CUDA and ONNX Runtime do not survive a fork
    unclaimed = context.SimpleQueue()
    for device in devices:
        unclaimed.put(device)
    pool = ProcessPoolExecutor(len(devices), context, _start, (task, unclaimed))
    ahead: deque[Future[list[Outcome]]] = deque()
    try:
        for batch in pieces:
            with environment(ONE_THREAD):  # a worker is started by the first batch that needs it
                ahead.append(pool.submit(_work, batch))
            if len(ahead) >= _BATCHES_AHEAD * len(devices):
                yield from ahead.popleft().result()
        while ahead:
            yield from ahead.popleft().result()
    except BrokenProcessPool:
        raise GecnetError("a worker was killed; if memory ran out, use fewer --workers") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(task: Task, unclaimed: "SimpleQueue[str]") -> None:
    global _worker
    _worker = Worker(task, unclaimed.get())
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides how to stop
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(batch: EssayBatch) -> list[Outcome]:
    return _worker(batch)
