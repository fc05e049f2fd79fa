"""Time the stages of correcting. Unless a stopwatch is running, this costs nothing."""

import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")

OTHER = "other"

_running: ContextVar["Stopwatch | None"] = ContextVar("stopwatch", default=None)


class Stopwatch:
    """Each stage's seconds, without those of the stages inside it."""

    def __init__(self, now: Callable[[], float] = time.perf_counter) -> None:
        self.seconds: dict[str, float] = defaultdict(float)
        self.stages = [OTHER]
        self._now = now
        self._since = now()

    @contextmanager
    def running(self) -> Iterator[None]:
        token, self._since = _running.set(self), self._now()
        try:
            yield
        finally:
            self.tick()
            _running.reset(token)

    def tick(self) -> None:
        now = self._now()
        self.seconds[self.stages[-1]] += now - self._since
        self._since = now


@contextmanager
def timed(stage: str) -> Iterator[None]:
    if (stopwatch := _running.get()) is None:
        yield
        return
    stopwatch.tick()
    stopwatch.stages.append(stage)
    try:
        yield
    finally:
        stopwatch.tick()
        stopwatch.stages.pop()


def timed_items(stage: str, items: Iterable[Item]) -> Iterator[Item]:
    """Count the wait for each item, and not what is then done with it."""
    remaining = iter(items)
    while True:
        with timed(stage):
            try:
                item = next(remaining)
            except StopIteration:
                return
        yield item
