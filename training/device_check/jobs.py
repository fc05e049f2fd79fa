"""Time `gecnet correct` from a file to a file."""

import json
import statistics
import time
from contextlib import suppress
from pathlib import Path

from gecnet.neural.hardware import usable_cores
from training.device_check.commands import run_gecnet
from training.device_check.inputs import essays, model_folder
from training.device_check.plan import Check, Failed, Figures

_LEAST_STEPS = 3  # of the output's growth, for its slope to mean anything


def correct(check: Check, folder: Path, model: str, workers: str) -> Figures:
    """`workers` is "one", "all", or "unserved", which is all with a copy of the model in each."""
    found = model_folder(check, model)
    count = 1 if workers == "one" else max(2, usable_cores() if check.device == "cuda" else 2)
    size = check.size.one_worker if workers == "one" else check.size.all_workers
    words = check.words_for(model, size)
    texts, source, out = essays(check, words), folder / "in.jsonl", folder / "out.jsonl"
    source.write_text("".join(json.dumps({"id": n, "text": t}) + "\n" for n, t in enumerate(texts)))
    # In fp32 a CPU runs a stand-in through PyTorch, as a GPU does.
    precision = "fp32" if check.device == "cpu" and model.startswith("roberta") else "auto"
    growth: list[tuple[float, int]] = []

    def note_growth(_: str) -> None:
        with suppress(FileNotFoundError):
            if written := out.with_name("out.jsonl.partial").stat().st_size:
                growth.append((time.monotonic(), written))

    options = ["--model", found, "--device", check.device, "--precision", precision]
    run = run_gecnet(
        check,
        folder,
        ["correct", source, "-o", out, "--workers", count, *options],
        until=note_growth,
        settings={"GECNET_DEVICE_SERVER": str(int(workers != "unserved"))},
    )
    run.require_success()
    edits, slope = _edits_in(out, len(texts)), bytes_a_second(growth)
    steady = round(slope * words / out.stat().st_size) if slope else None
    out.unlink()
    return {
        "workers": count,
        "words": words,
        "edits": edits,
        "words_a_second": steady,
        "words_a_second_with_start_up": round(words / run.seconds),
        **run.usage(busy_since=growth[0][0] if growth else run.started),
    }


def bytes_a_second(growth: list[tuple[float, int]]) -> float | None:
    """Workers finish their batches in waves, so a line is fitted through the output's steps."""
    if len({size for _, size in growth}) < _LEAST_STEPS:
        return None
    # Once the output is whole, the job only waits for its workers to end.
    times, sizes = zip(*(point for point in growth if point[1] < growth[-1][1]), strict=True)
    return statistics.linear_regression(times, sizes).slope


def _edits_in(out: Path, essays: int) -> int:
    with out.open("rb") as lines:
        found = [(record["id"], len(record["edits"])) for record in map(json.loads, lines)]
    if [number for number, _ in found] != list(range(essays)):
        raise Failed("the output does not have each essay once and in order")
    if not (edits := sum(count for _, count in found)):
        raise Failed("the job made no edit")
    return edits
