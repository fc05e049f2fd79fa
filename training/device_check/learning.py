"""Try `gecnet train`: its speed, a kill and a resume, and a batch that no memory can hold."""

import json
import re
import resource
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from safetensors.numpy import load_file

from gecnet.checkpoint import Checkpoint
from gecnet.train.progress import load_progress
from training.device_check.commands import Run, run_gecnet
from training.device_check.inputs import corpus
from training.device_check.plan import Check, Failed, Figures

_STAGE = "checked"
_STAGE_ENDED = re.compile(rf"{_STAGE} 100\.0%: loss (\S+), ([\d,]+) tokens/s")
_STEPS_BETWEEN_SAVES = 5
_OVERSIZED = (1, 2, 1, 2**23)  # its weights are small, and each token takes 16 MB
_MOST_HOST_BYTES = 2**34


def speed(check: Check, folder: Path, lora_rank: int | None) -> Figures:
    """Train the stand-in for roberta-base. The figure is the one that `gecnet train` prints."""
    stage = {"min_steps": check.size.steps, "batch_tokens": check.size.batch_tokens}
    recipe = {"lora_rank": lora_rank, "freeze_embeddings": bool(lora_rank), "save_every": 10**6}
    encoder = check.work / "stand-ins" / "roberta-base" / "encoder"
    began: list[float] = []

    def has_ended(output: str) -> object:
        if not began and "Training on" in output:
            began.append(time.monotonic())
        return _STAGE_ENDED.search(output)

    run = _train(check, folder, recipe, stage, ["--encoder", encoder], until=has_ended)
    if not (ended := _STAGE_ENDED.search(run.output)):
        raise Failed(f"the stage did not finish, and gecnet ended with status {run.status}")
    if f"Training on {check.device}" not in run.output or not np.isfinite(float(ended[1])):
        raise Failed(f"it did not train on {check.device}, or its loss is not a number")
    usage = run.usage(busy_since=began[0] if began else run.started)
    return {"tokens_a_second": int(ended[2].replace(",", "")), "loss": float(ended[1]), **usage}


def kill_and_resume(check: Check, folder: Path) -> Figures:
    """Fine-tune `default` twice with deterministic kernels, and kill one run on its way."""
    recipe = {"save_every": _STEPS_BETWEEN_SAVES, "lora_rank": 4 if check.size.shrunk else None}
    stage = {"min_steps": 4 * _STEPS_BETWEEN_SAVES, "batch_tokens": check.size.batch_tokens}
    unbroken, broken = (folder / name for name in ("unbroken", "broken"))
    train = partial(_train, check, recipe=recipe, stage=stage, options=["--deterministic"])

    def done(run: Path) -> float:
        return load_progress(_state(run)).done if _state(run).exists() else 0.0

    train(unbroken, until=lambda _: done(unbroken) == 1).require_success()
    train(broken, until=lambda _: done(broken)).require_success()
    killed_at = load_progress(_state(broken))
    if killed_at.done == 1:
        raise Failed("the run finished before it could be killed")
    train(broken, options=["--deterministic", "--resume"]).require_success()
    Checkpoint.open(broken / "out")
    first, second = load_file(_state(unbroken)), load_file(_state(broken))
    gap = float(np.max([np.abs(first[name] - second[name]).max(initial=0) for name in first]))
    steps = {"killed_after_steps": killed_at.steps, "steps": load_progress(_state(broken)).steps}
    if gap != 0:
        raise Failed("the resumed run differs from the unbroken one", steps | {"gap": repr(gap)})
    return steps | {"equals_unbroken_run": True}


def run_out_of_memory(check: Check, folder: Path) -> Figures:
    from training.device_check.stand_ins import save_encoder

    encoder = save_encoder(_OVERSIZED, folder / "encoder")
    if check.device == "cpu":  # Linux may promise more than it has, and then kill any process
        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_HOST_BYTES, _MOST_HOST_BYTES))
    stage = {"batch_tokens": 2**17, "epochs": 1}
    run = _train(check, folder, {}, stage, ["--encoder", encoder], data="few")
    last = run.output.strip().splitlines()[-1]
    if run.status != 1 or "Traceback" in run.output or not re.search("memory.*batch_tokens", last):
        raise Failed("it did not end in one line that says what to change")
    return {"message": last}


def _train(
    check: Check,
    folder: Path,
    recipe: dict[str, Any],
    stage: dict[str, Any],
    options: list[object],
    *,
    data: str = "train",
    until: Callable[[str], object] = lambda _: False,
) -> Run:
    folder.mkdir(exist_ok=True)
    own = {"name": _STAGE, "epochs": 0.01, "warmup_steps": 2, "evaluations": 0} | stage
    (folder / "recipe.yaml").write_text(json.dumps(recipe | {"stages": [own]}))
    arguments = [
        *("train", "--config", folder / "recipe.yaml", "--out", folder / "out"),
        *("--train", corpus(check, data), "--dev", corpus(check, "dev"), "--work", folder / "work"),
        *("--device", "cpu" if check.device == "cpu" else "auto", *options),
    ]
    return run_gecnet(check, folder, arguments, until=until)


def _state(folder: Path) -> Path:
    return folder / "work" / f"{_STAGE}.safetensors"
