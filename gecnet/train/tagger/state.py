"""Everything that a killed stage needs to carry on, in one safetensors file."""

from pathlib import Path

import torch
from safetensors.torch import load_file, save_file
from torch import Tensor

from gecnet.formats.atomic import replacing
from gecnet.train.progress import Progress

Tensors = dict[str, Tensor]


def save_state(path: Path, progress: Progress, groups: dict[str, Tensors]) -> None:
    tensors = {
        f"{group}/{name}": tensor.detach().to("cpu", copy=True).contiguous()
        for group, members in groups.items()
        for name, tensor in members.items()
    }
    with replacing(path) as partial:
        save_file(tensors, partial, {"progress": progress.model_dump_json()})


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
