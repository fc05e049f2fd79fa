"""Run a job on Ray Data, with an actor for each core, or for each GPU and its share of cores."""

import logging
import os
import pickle  # only between this job's own processes
import site
import traceback
from base64 import b64decode, b64encode
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from gecnet.batch.environment import environment
from gecnet.batch.inputs import Item
from gecnet.batch.pool import Pool, uses_server
from gecnet.batch.worker import EssayBatch, Outcome, Task, Worker, essay_batches
from gecnet.errors import GecnetError, wants_tracebacks
from gecnet.neural.hardware import resolve_device, usable_cores
from gecnet.pipeline.grouping import groups_of

LOCAL = "local"

# Ray Data takes a list, not a stream, and its actors load the model anew for each list.
_BYTES_AT_ONCE = 500_000_000
_BATCHES_IN_A_BLOCK = 4  # for each of an actor's workers

_HOMES = ("HOME", "USERPROFILE")
_USERS_HOME = "GECNET_USERS_HOME"  # tells an actor the true one


@dataclass(frozen=True)
class _Plan:
    device: str
    actors: int
    workers: int = 1  # in each actor


class _Actor:
    def __init__(self, task: Task, plan: _Plan) -> None:
        _return_home()
        self._map: Callable[[Iterable[EssayBatch]], Iterator[list[Outcome]]]
        if plan.workers == 1:
            self._map = partial(map, Worker(task, plan.device))
        else:  # its processes end with the actor's
            self._map = Pool(task, [resolve_device(plan.device)] * plan.workers).map

    def __call__(self, block: dict[str, Any]) -> dict[str, Any]:
        done: list[list[Outcome] | GecnetError] = []
        try:
            done += self._map(map(_unpacked, block["essays"]))
        except GecnetError as error:  # raised here, it would reach the user as a traceback
            error.add_note(traceback.format_exc())  # for GECNET_DEBUG; pickling drops the original
            done += [error] * (len(block["essays"]) - len(done))
        return {"number": block["number"], "done": list(map(_packed, done))}


def run_on_ray(
    task: Task, items: Iterator[tuple[int, Item]], address: str, device: str, workers: int | None
) -> Iterator[Outcome]:
    if address == LOCAL:  # Ray also counts Apple's GPU, and cards that this PyTorch cannot use
        device = resolve_device(device)
    with (
        _kept_to_this_machine() if address == LOCAL else nullcontext(),
        _ray(address, workers) as nodes,
    ):
        plan = _planned(nodes, device, workers)
        pieces = map(_packed, essay_batches(items, on_gpu=plan.device != "cpu"))
        for window in groups_of(_BYTES_AT_ONCE, pieces, len):
            yield from _in_order(task, window, plan)


def _planned(nodes: list[dict[str, float]], device: str, workers: int | None) -> _Plan:
    """An actor resolves `auto` as its own node's PyTorch sees it."""
    with_gpus = [node for node in nodes if node.get("GPU", 0) >= 1 and node.get("CPU", 0) >= 1]
    if device in ("cpu", "mps") or not with_gpus:
        if device.startswith("cuda"):
            raise GecnetError(f"device {device} was asked for, but Ray finds no GPU; use cpu")
        cores = workers or max(1, int(sum(node.get("CPU", 0) for node in nodes)))
        device = "cpu" if device == "auto" else device
        is_one_device = len(nodes) == 1 and uses_server(device)
        return _Plan(device, 1, cores) if is_one_device else _Plan(device, cores)
    gpus = int(sum(node["GPU"] for node in with_gpus))
    actors = min(gpus, workers or gpus)
    # All actors are alike, and Ray would wait for ever for a node with more cores than any has.
    cores = max(1, int(min(node["CPU"] // min(node["GPU"], actors) for node in with_gpus)))
    # Ray shows an actor only the card that it was given, whatever that card's number.
    return _Plan(device.partition(":")[0], actors, min(cores, (workers or cores * gpus) // actors))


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
            "PYTHONUSERBASE": site.getuserbase(),
            **dict.fromkeys(_HOMES, home),
            _USERS_HOME: os.path.expanduser("~"),  # noqa: PTH111 - this one cannot fail
        }
        with environment(settings):
            yield


def _return_home() -> None:
    """Let an actor find the user's caches and the hub's token. Only Ray's head does the probe."""
    if home := os.environ.get(_USERS_HOME):
        os.environ.update(dict.fromkeys(_HOMES, home))


@contextmanager
def _ray(address: str, workers: int | None) -> Iterator[list[dict[str, float]]]:
    """Yield each node's resources."""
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
        yield [node["Resources"] for node in ray.nodes() if node["Alive"]]
    except ray.exceptions.RayError as error:
        raise GecnetError(f"Ray failed: {str(error).strip().splitlines()[-1]}") from None
    finally:
        ray.shutdown()


def _in_order(task: Task, window: list[str], plan: _Plan) -> Iterator[Outcome]:
    import ray.data

    rows = [{"number": number, "essays": essays} for number, essays in enumerate(window)]
    blocks = min(len(rows), max(plan.actors, len(rows) // (_BATCHES_IN_A_BLOCK * plan.workers)))
    dataset = ray.data.from_items(rows, override_num_blocks=blocks).map_batches(
        _Actor,
        fn_constructor_args=(task, plan),
        compute=ray.data.ActorPoolStrategy(
            min_size=1, max_size=plan.actors, initial_size=min(plan.actors, blocks)
        ),
        batch_size=-(-len(rows) // blocks) if plan.workers > 1 else 1,
        num_cpus=plan.workers,
        num_gpus=0 if plan.device in ("cpu", "mps") else 1,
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
