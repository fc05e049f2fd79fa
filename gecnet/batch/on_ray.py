"""Run a job on Ray Data, with one model for each actor."""

import logging
import os
import pickle  # only between this job's own processes
import site
import traceback
from base64 import b64decode, b64encode
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from gecnet.batch.environment import environment
from gecnet.batch.inputs import Item
from gecnet.batch.worker import Outcome, Task, Worker, essay_batches
from gecnet.checkpoint.shipped import cache_folder
from gecnet.errors import GecnetError, wants_tracebacks
from gecnet.neural.hardware import resolve_device, usable_cores
from gecnet.pipeline.grouping import groups_of

LOCAL = "local"

# Ray Data takes a list, not a stream, and its actors load the model anew for each list.
_BYTES_AT_ONCE = 500_000_000
_BATCHES_IN_A_BLOCK = 4
_GPU_SHARE = 0.25


class _Actor:
    def __init__(self, task: Task, device: str) -> None:
        # The worker resolves `auto` as this node's PyTorch sees it.
        self._worker = Worker(task, device)

    def __call__(self, batch: dict[str, Any]) -> dict[str, Any]:
        return {"number": batch["number"], "done": list(map(self._done, batch["essays"]))}

    def _done(self, essays: str) -> str:
        done: list[Outcome] | GecnetError
        try:
            done = self._worker(_unpacked(essays))
        except GecnetError as error:  # raised here, it would reach the user as a traceback
            error.add_note(traceback.format_exc())  # for GECNET_DEBUG; pickling drops the original
            done = error
        return _packed(done)


def run_on_ray(
    task: Task, items: Iterator[tuple[int, Item]], address: str, device: str, workers: int | None
) -> Iterator[Outcome]:
    if address == LOCAL:  # Ray also counts Apple's GPU, and cards that this PyTorch cannot use
        device = resolve_device(device)
    with (
        _kept_to_this_machine() if address == LOCAL else nullcontext(),
        _ray(address, workers) as has,
    ):
        on_gpu = device not in ("cpu", "mps") and has.get("GPU", 0) > 0
        if device.startswith("cuda") and not on_gpu:
            raise GecnetError(f"device {device} was asked for, but Ray finds no GPU; use cpu")
        cores = has.get("CPU", 1)
        room = min(cores, has["GPU"] / _GPU_SHARE) if on_gpu else cores
        # Ray shows an actor only the card that it was given, whatever that card's number.
        device = "cpu" if device == "auto" and not on_gpu else device.partition(":")[0]
        pieces = map(_packed, essay_batches(items, on_gpu=device != "cpu"))
        for window in groups_of(_BYTES_AT_ONCE, pieces, len):
            yield from _in_order(task, window, device, max(1, workers or int(room)))


@contextmanager
def _kept_to_this_machine() -> Iterator[None]:
    """By default Ray listens on the network, reports usage and probes clouds' metadata services.

    Only a cluster file in the home folder stops the probe, so Ray gets a home of its own.
    """
    with TemporaryDirectory() as home:
        Path(home, "ray_bootstrap_config.yaml").write_text("{}")
        settings = {
            "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0",  # on Linux too, this means loopback
            "RAY_USAGE_STATS_ENABLED": "0",
            "GECNET_CACHE": str(cache_folder()),
            "PYTHONUSERBASE": site.getuserbase(),
            "HOME": home,
            "USERPROFILE": home,
        }
        with environment(settings):
            yield


@contextmanager
def _ray(address: str, workers: int | None) -> Iterator[dict[str, float]]:
    """Yield the cluster's resources."""
    os.environ.setdefault("RAY_BACKEND_LOG_LEVEL", "fatal")  # or it warns of its own internals
    import ray  # it reads its settings on import

    own: dict[str, Any] = {"num_cpus": workers or usable_cores(), "include_dashboard": False}
    try:
        ray.init(
            address,
            logging_level=logging.ERROR,
            log_to_driver=wants_tracebacks(),  # it prints among the results
            **(own if address == LOCAL else {}),
        )
    except (ConnectionError, ValueError) as error:
        raise GecnetError(f"cannot reach Ray at {address}: {error}") from None
    try:
        ray.data.DataContext.get_current().enable_progress_bars = False
        logging.getLogger("ray.data").setLevel(logging.ERROR)
        yield ray.cluster_resources()
    except ray.exceptions.RayError as error:
        raise GecnetError(f"Ray failed: {str(error).strip().splitlines()[-1]}") from None
    finally:
        ray.shutdown()


def _in_order(task: Task, window: list[str], device: str, actors: int) -> Iterator[Outcome]:
    import ray.data

    rows = [{"number": number, "essays": essays} for number, essays in enumerate(window)]
    blocks = min(len(rows), max(actors, len(rows) // _BATCHES_IN_A_BLOCK))
    dataset = ray.data.from_items(rows, override_num_blocks=blocks).map_batches(
        _Actor,
        fn_constructor_args=(task, device),
        compute=ray.data.ActorPoolStrategy(
            min_size=1, max_size=actors, initial_size=min(actors, blocks)
        ),
        batch_size=1,
        num_cpus=1,
        num_gpus=0 if device in ("cpu", "mps") else _GPU_SHARE,
    )
    early: dict[int, str] = {}
    due = 0
    for row in dataset.iter_rows():
        early[int(row["number"])] = row["done"]
        while due in early:
            if isinstance(done := _unpacked(early.pop(due)), GecnetError):
                raise done
            yield from done
            due += 1


def _packed(value: object) -> str:
    # Text, because NumPy drops the zero bytes at the end of a bytes value.
    return b64encode(pickle.dumps(value)).decode()


def _unpacked(packed: str) -> Any:
    return pickle.loads(b64decode(packed))
