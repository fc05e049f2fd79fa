"""Everything that a killed stage needs to carry on, in one safetensors file."""

from pathlib import Path
from typing import Literal

import torch
from pydantic import BaseModel, ValidationError
from safetensors import SafetensorError, safe_open
from safetensors.torch import load_file, save_file
from torch import Tensor

from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing

Tensors = dict[str, Tensor]


class Progress(BaseModel):
    format: Literal[1, 2] = 2  # in 1, the processes shared out a block's batches and not its rows
    fingerprint: str  # of the data, and of the recipe up to this stage
    block: int = 0
    step_in_block: int = 0
    steps: int = 0
    done: float = 0.0  # the share of this stage
    tokens: int = 0
    best_score: float | None = None
    scaler: dict[str, float | int] = {}


def save_state(path: Path, progress: Progress, groups: dict[str, Tensors]) -> None:
    tensors = {
        f"{group}/{name}": tensor.detach().to("cpu", copy=True).contiguous()
        for group, members in groups.items()
        for name, tensor in members.items()
    }
    with replacing(path) as partial:
        save_file(tensors, partial, {"progress": progress.model_dump_json()})


def load_progress(path: Path) -> Progress:
    try:
        with safe_open(path, "pt") as file:
            return Progress.model_validate_json(file.metadata()["progress"])
    except (SafetensorError, ValidationError, KeyError, TypeError):
        raise GecnetError(f"{path}: the saved run is damaged, or from a newer gecnet") from None


def load_tensors(path: Path) -> dict[str, Tensors]:
    groups: dict[str, Tensors] = {}
    for key, tensor in load_file(path).items():
        group, name = key.split("/", 1)
        groups.setdefault(group, {})[name] = tensor.clone()  # or it would keep the file mapped
    return groups


def optimizer_tensors(optimizer: torch.optim.Optimizer) -> Tensors:
    return {
        f"{number}/{name}": tensor
        for number, moments in optimizer.state_dict()["state"].items()
        for name, tensor in moments.items()
    }


def restore_optimizer(optimizer: torch.optim.Optimizer, tensors: Tensors) -> None:
    state: dict[int, Tensors] = {}
    for key, tensor in tensors.items():
        number, name = key.split("/")
        state.setdefault(int(number), {})[name] = tensor
    optimizer.load_state_dict(optimizer.state_dict() | {"state": state})
