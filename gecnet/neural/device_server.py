"""One process that owns a device and runs the networks of many workers.

The device then holds one context and one copy of the weights, and the workers need no PyTorch.
Questions that arrive while it is busy are answered together, so the busier it is, the fuller its
batches are. It talks only through pipes that the job made, so it may trust their pickles.
"""

import traceback
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import partial
from itertools import chain, islice
from multiprocessing.connection import Connection, wait
from typing import Any, NamedTuple, Protocol, cast

from gecnet.errors import GecnetError
from gecnet.neural.failures import DeviceError

# With more, the workers would all wait at once, and then all leave the device idle at once.
_WORKERS_AT_ONCE = 4

_server: ContextVar[Connection | None] = ContextVar("device server", default=None)


class Served(Protocol):
    """A network as the server holds it."""

    facts: Any  # what a worker must know to put its questions

    def answer(self, questions: Sequence[Any]) -> Sequence[Any]:
        """Return an answer to each, in order. They may come from several workers."""


class _Request(NamedTuple):
    load: "partial[Served]"
    questions: Sequence[Any] | None  # None asks for the facts

    @property
    def network(self) -> str:
        return f"{self.load.func.__module__}.{self.load.func.__name__}{self.load.args}"


class Remote:
    """A worker's stand-in for a network. The server calls `load` once, for all who name it."""

    def __init__(self, load: "partial[Any]") -> None:
        server = _server.get()
        assert server and not load.keywords
        self._server, self._load = server, load
        self.facts = self._ask(None)

    def answer(self, questions: Sequence[Any]) -> Sequence[Any]:
        return cast(Sequence[Any], self._ask(questions)) if questions else []

    def _ask(self, questions: Sequence[Any] | None) -> Any:
        try:
            self._server.send(_Request(self._load, questions))
            reply = self._server.recv()
        except (EOFError, OSError):
            raise DeviceError("the process that runs the networks was killed") from None
        if isinstance(reply, Exception):
            raise reply
        return reply


@contextmanager
def served_by(server: Connection | None) -> Iterator[None]:
    """The networks that are loaded within this are loaded by the server at the pipe's other end."""
    token = _server.set(server)
    try:
        yield
    finally:
        _server.reset(token)


def has_server() -> bool:
    return _server.get() is not None


def serve(workers: Sequence[Connection]) -> None:
    """Answer, oldest question first, until every worker has hung up."""
    present = list(workers)
    networks: dict[str, Served | Exception] = {}
    waiting: deque[tuple[Connection, _Request]] = deque()
    while present:
        for worker in cast(list[Connection], wait(present, 0 if waiting else None)):
            try:
                waiting.append((worker, worker.recv()))
            except (EOFError, OSError):
                present.remove(worker)
        if waiting:
            askers, requests = zip(*_next_together(waiting), strict=True)
            name = requests[0].network
            if name not in networks:
                networks[name] = _loaded(requests[0].load)
            for worker, reply in zip(askers, _replies(networks[name], requests), strict=True):
                with suppress(OSError):  # it was killed, and the job will say so
                    worker.send(reply)


def _next_together(
    waiting: deque[tuple[Connection, _Request]],
) -> list[tuple[Connection, _Request]]:
    name = waiting[0][1].network
    together = list(islice((w for w in waiting if w[1].network == name), _WORKERS_AT_ONCE))
    for taken in together:
        waiting.remove(taken)
    return together


def _loaded(load: "partial[Served]") -> Served | Exception:
    try:
        return load()
    except Exception as error:
        return _for_a_worker(error)


def _replies(network: Served | Exception, requests: Sequence[_Request]) -> list[Any]:
    if isinstance(network, Exception):
        return [network] * len(requests)
    questions = list(chain.from_iterable(request.questions or () for request in requests))
    try:
        answers = iter(network.answer(questions) if questions else ())
    except Exception as error:
        return [_for_a_worker(error)] * len(requests)
    return [
        network.facts if questions is None else list(islice(answers, len(questions)))
        for _, questions in requests
    ]


def _for_a_worker(error: Exception) -> Exception:
    """Unpickling one of PyTorch's errors would import it there."""
    is_for_the_user = isinstance(error, GecnetError | OSError | ImportError)
    passed_on = error if is_for_the_user else DeviceError.caused_by(error)
    passed_on.add_note(traceback.format_exc())  # for GECNET_DEBUG; pickling drops the original
    return passed_on
