"""Check gecnet on a device, offline: python -m training.device_check --device cuda|cpu --out DIR

This process imports nothing that the wheels may have to bring. Each part has a process of its own,
because after most of CUDA's errors nothing more can run in one.
"""

import argparse
import json
import os
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from training.device_check import wheels
from training.device_check.plan import ROOT, Check, rounds

_LAST_LINES = 30  # of a failed part's output go into the report


class Report:
    """It is written whole after each part, so that a run that is cut off still tells something."""

    def __init__(self, folder: Path, check: Check, parts: list[str]) -> None:
        self._folder, self._lock, self._started = folder, threading.Lock(), time.monotonic()
        self._heading = {"device": check.device, "size": check.size_name}
        self._parts: dict[str, dict[str, Any]] = {name: {"status": "not run"} for name in parts}
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "log.txt").write_text("")
        self._write()

    @property
    def passed(self) -> bool:
        return all(part["status"] in ("passed", "skipped") for part in self._parts.values())

    def add(self, name: str, found: dict[str, Any], output: str) -> None:
        with self._lock:
            self._parts[name] = found
            self._write()
            with (self._folder / "log.txt").open("a", encoding="utf-8") as log:
                log.write(f"=== {name} ===\n{output}\n")
            print(f"{name}: {json.dumps(found)}", flush=True)

    def _write(self) -> None:
        seconds = round(time.monotonic() - self._started)
        content = self._heading | {"passed": self.passed, "seconds": seconds, "parts": self._parts}
        partial = self._folder / "report.json.partial"
        partial.write_text(json.dumps(content, indent=1) + "\n", encoding="utf-8")
        partial.replace(self._folder / "report.json")


def run_part(name: str, check: Check, report: Report, deadline: float) -> None:
    started = time.monotonic()
    if started >= deadline:
        return
    folder = check.work / name
    folder.mkdir()
    command = [sys.executable, "-m", "training.device_check.part", name, check.to_json()]
    with (folder / "output").open("wb") as file:
        process = subprocess.Popen(command, cwd=ROOT, stdout=file, stderr=subprocess.STDOUT)
        try:
            cause = f"it ended with status {process.wait(min(deadline - started, check.patience))}"
        except subprocess.TimeoutExpired:
            cause = "it ran out of time"
            _kill_with_children(process)
    output = (folder / "output").read_text("utf-8", "replace")
    found: dict[str, Any] = {"status": "failed", "cause": cause}
    with suppress(FileNotFoundError, ValueError):
        found = json.loads((folder / "result.json").read_bytes())
    if found["status"] == "failed":
        found["output"] = output.splitlines()[-_LAST_LINES:]
    report.add(name, found | {"seconds": round(time.monotonic() - started, 1)}, output)


def _kill_with_children(process: "subprocess.Popen[bytes]") -> None:
    import psutil

    for one in (*psutil.Process(process.pid).children(recursive=True), process):
        with suppress(psutil.Error):
            one.kill()
    process.wait()


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m training.device_check", description=__doc__)
    parser.add_argument("--device", choices=["cuda", "cpu"], required=True)
    parser.add_argument("--out", type=Path, required=True, help="a folder for report.json")
    parser.add_argument("--short", action="store_true", help="a few parts, at the least size")
    parser.add_argument("--only", nargs="+", metavar="PART", help="parts whose names start so")
    parser.add_argument("--essays", type=Path, help="correct these, and not made-up ones")
    parser.add_argument("--minutes", type=float, help="stop by then [default: 7.5 on cuda]")
    parser.add_argument("--wheels", type=Path, default=wheels.FOLDER, help="[default: .whl]")
    args = parser.parse_args()
    if args.essays and not args.essays.is_file():
        parser.error(f"{args.essays}: no such file")
    names = [name for own in rounds(short=args.short) for name in own]
    for start in args.only or ():
        if not any(name.startswith(start) for name in names):
            parser.error(f"no part's name starts with {start}; they are {', '.join(names)}")
    return args


def main() -> None:
    args = _arguments()
    on_gpu = args.device == "cuda"
    deadline = time.monotonic() + 60 * (args.minutes or (7.5 if on_gpu else 120))
    planned = rounds(short=args.short, only=args.only)
    with TemporaryDirectory(prefix="gecnet-check-") as work:
        essays = str(args.essays.resolve()) if args.essays else None
        check = Check(args.device, "short" if args.short else args.device, Path(work), essays)
        report = Report(args.out, check, [name for own in planned for name in own])
        wheels.install_missing(args.wheels, check.work / "site")
        os.environ["HF_HUB_OFFLINE"] = "1"
        for names in planned:
            with ThreadPoolExecutor(len(names) if on_gpu else 1) as threads:
                list(threads.map(lambda name: run_part(name, check, report, deadline), names))
    print(f"{'Passed' if report.passed else 'FAILED'}; see {args.out / 'report.json'}")
    sys.exit(0 if report.passed else 1)


if __name__ == "__main__":
    main()
