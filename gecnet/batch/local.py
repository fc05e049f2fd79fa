"""Run a job on this machine: in this process, or in a worker for each core."""

import sys
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from gecnet.batch.inputs import Item
from gecnet.batch.pool import BATCHES_AHEAD, Pool
from gecnet.batch.worker import EssayBatch, Outcome, Task, Worker, essay_batches
from gecnet.errors import GecnetError
from gecnet.neural.hardware import resolve_device, usable_cores, usable_memory

_BATCHES_WORTH_WORKERS = 6  # below this, starting them takes longer than it saves
_BYTES_FOR_A_WORKER = 1_500_000_000
_MOST_WORKERS_ON_WINDOWS = 61  # it can wait on no more handles


def run_locally(
    task: Task, items: Iterator[tuple[int, Item]], device: str, gpus: int, workers: int | None
) -> Iterator[Outcome]:
    if gpus:
        resolve_device(f"cuda:{gpus - 1}")
    devices = [f"cuda:{number}" for number in range(gpus)] or [resolve_device(device)]
    # Even with a GPU, the time goes on the host's work, so a job is measured in a CPU's batches.
    pieces = essay_batches(items, on_gpu=False)
    first = list(islice(pieces, _BATCHES_WORTH_WORKERS))
    if workers is None:
        fitting = max(len(devices), min(usable_cores(), usable_memory() // _BYTES_FOR_A_WORKER))
        workers = fitting if len(first) == _BATCHES_WORTH_WORKERS else 1
    elif workers < gpus:
        raise GecnetError(f"--gpus {gpus} needs at least {gpus} --workers")
    if sys.platform == "win32":
        workers = min(workers, _MOST_WORKERS_ON_WINDOWS)
    if not first:  # with no essay at all, a wrong model or option is still refused
        return iter(Worker(task, devices[0])([]))
    pieces = chain(first, pieces)
    if devices != ["cpu"]:
        pieces = _enlarged(pieces, workers)
    if workers == 1:
        return chain.from_iterable(map(Worker(task, devices[0]), pieces))
    return _in_processes(task, pieces, [devices[n % len(devices)] for n in range(workers)])


def _enlarged(pieces: Iterator[EssayBatch], workers: int) -> Iterator[EssayBatch]:
    """Make a GPU's larger batches, unless they would be too few to give each worker one."""
    first = list(islice(pieces, BATCHES_AHEAD * workers))
    if workers > 1 and len(first) < BATCHES_AHEAD * workers:
        return iter(first)
    return essay_batches(chain.from_iterable(chain(first, pieces)), on_gpu=True)


def _in_processes(
    task: Task, pieces: Iterable[EssayBatch], devices: list[str]
) -> Iterator[Outcome]:
    with Pool(task, devices) as pool:
        yield from chain.from_iterable(pool.map(pieces))
