"""Run a gecnet command as a user would, and watch what it takes of the host and of the card."""

import os
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import psutil

from training.device_check.plan import Check, Failed, Figures

_SECONDS_BETWEEN_LOOKS = 0.05
_LOOKS_BETWEEN_SUMS = 20  # of the processes' memory, which takes a while


class CardMonitor:
    def __init__(self) -> None:
        self._samples: list[tuple[float, int, int]] = []  # when, percent busy, megabytes
        card = os.environ.get("CUDA_VISIBLE_DEVICES", "0").split(",")[0]
        query = ["--query-gpu=utilization.gpu,memory.used", "--format=csv,noheader,nounits"]
        self._process = subprocess.Popen(
            ["nvidia-smi", "-i", card, *query, "-lms", "200"], stdout=subprocess.PIPE, text=True
        )
        self._reader = threading.Thread(target=self._read)
        self._reader.start()

    def stop(self) -> None:
        self._process.terminate()
        self._reader.join()
        self._process.communicate()

    def figures(self, since: float) -> Figures:
        busy = [percent for when, percent, _ in self._samples if when >= since]
        return {
            "card_busy_share": round(statistics.mean(busy) / 100, 3) if busy else None,
            "card_peak_mb": max((used for _, _, used in self._samples), default=None),
        }

    def _read(self) -> None:
        for line in self._process.stdout or ():
            with suppress(ValueError):  # a slice of a card says "[N/A]"
                percent, used = map(int, line.split(","))
                self._samples.append((time.monotonic(), percent, used))


@dataclass
class Run:
    started: float = field(default_factory=time.monotonic)
    seconds: float = 0.0
    status: int | None = None  # None if it was killed on purpose
    output: str = ""
    host_peak: int = 0
    card: CardMonitor | None = None

    def usage(self, busy_since: float) -> Figures:
        """The host's figure counts a page once for each process that shares it."""
        card = self.card.figures(busy_since) if self.card else {}
        return {"host_peak_mb": self.host_peak // 2**20, **card}

    def require_success(self) -> None:
        if self.status:
            raise Failed(f"gecnet ended with status {self.status}")


def run_gecnet(
    check: Check,
    folder: Path,
    arguments: Sequence[object],
    *,
    until: Callable[[str], object] = lambda _: False,
    settings: Mapping[str, str] | None = None,
) -> Run:
    """Kill the command as soon as `until` holds. That is given its output so far."""
    command, log = [sys.executable, "-m", "gecnet", *map(str, arguments)], folder / "command.log"
    print("gecnet", *arguments, flush=True)
    run, looks = Run(), 0
    if check.device == "cuda":
        with suppress(FileNotFoundError):
            run.card = CardMonitor()
    with log.open("wb") as file:
        environment = {**os.environ, **(settings or {})}
        process = psutil.Popen(command, stdout=file, stderr=file, env=environment)
    try:
        while (status := process.poll()) is None and not until(log.read_text("utf-8", "replace")):
            if (looks := looks + 1) % _LOOKS_BETWEEN_SUMS == 0:
                run.host_peak = max(run.host_peak, sum(map(_resident, _family(process))))
            time.sleep(_SECONDS_BETWEEN_LOOKS)
        run.status, run.seconds = status, time.monotonic() - run.started
    finally:
        for member in _family(process):
            with suppress(psutil.Error):
                member.kill()
        process.wait()
        if run.card:
            run.card.stop()
    run.output = log.read_text("utf-8", "replace")
    print(run.output, flush=True)
    return run


def _family(process: psutil.Process) -> list[psutil.Process]:
    with suppress(psutil.Error):
        return [process, *process.children(recursive=True)]
    return []


def _resident(process: psutil.Process) -> int:
    with suppress(psutil.Error):
        return int(process.memory_info().rss)
    return 0
