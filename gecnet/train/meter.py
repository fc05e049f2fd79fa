"""A stage's progress: a bar on a terminal, lines in a log, and accelerate's trackers."""

import logging
import time
from datetime import timedelta
from typing import Self

from accelerate import Accelerator
from rich.console import Console
from rich.progress import BarColumn, TaskProgressColumn
from rich.progress import Progress as Bar

from gecnet.train.progress import Progress
from gecnet.train.task import DevScore

log = logging.getLogger(__name__)

_SECONDS_BETWEEN_LINES = 60
_SMOOTHING = 0.98


class Meter:
    def __init__(self, stage: str, accelerator: Accelerator, earlier_steps: int = 0) -> None:
        self._stage = stage
        self._earlier_steps = earlier_steps  # some trackers drop a step that goes back
        self._accelerator = accelerator
        self._first_step: tuple[float, float] | None = None
        self._started = self._last_line = time.monotonic()
        self._tokens = 0
        self._losses = self._weight = 0.0
        console = Console(stderr=True)
        self._bar = Bar(
            stage,
            BarColumn(),
            TaskProgressColumn(),
            "{task.description}",
            console=console,
            transient=True,
            disable=not (console.is_terminal and accelerator.is_main_process),
        )
        self._task = self._bar.add_task("", total=1.0)

    def __enter__(self) -> Self:
        if not self._bar.disable:
            self._bar.start()
        return self

    def __exit__(self, *_: object) -> None:
        if not self._bar.disable:
            self._bar.stop()

    def advance(self, progress: Progress, tokens: int, loss: float, rate: float) -> None:
        now, done = time.monotonic(), progress.done
        self._tokens += tokens
        self._losses = _SMOOTHING * self._losses + loss * tokens
        self._weight = _SMOOTHING * self._weight + tokens
        speed = self._tokens / (now - self._started)
        status = f"loss {self._losses / self._weight:.3f}, {speed:,.0f} tokens/s"
        # The saved progress is no starting point, as a stage may be lengthened before it resumes.
        self._first_step = then, done_then = self._first_step or (now, done)
        if done > done_then:
            left = (now - then) * (1 - done) / (done - done_then)
            status += f", {timedelta(seconds=round(left))} left"
        self._bar.update(self._task, completed=done, description=status)
        self._track(progress, {"loss": loss, "learning_rate": rate, "tokens_a_second": speed})
        if done == 1 or (self._bar.disable and now - self._last_line > _SECONDS_BETWEEN_LINES):
            self._last_line = now
            log.info("%s %.1f%%: %s", self._stage, 100 * done, status)

    def report_score(self, progress: Progress, component: str, score: DevScore) -> None:
        self._track(progress, {f"dev_{score.name.lower()}": score.value})
        log.info("%s: %s alone has dev %s %.4g", self._stage, component, score.name, score.value)

    def _track(self, progress: Progress, values: dict[str, float]) -> None:
        named = {f"{self._stage}/{name}": value for name, value in values.items()}
        self._accelerator.log(named, self._earlier_steps + progress.steps)
