"""Everything that a killed stage needs to carry on, in one safetensors file.

Frozen weights are left out, because a resumed run loads them again from where it first did. A
sample of them is kept, to see that they are still the same.
"""

from collections.abc import Mapping
from pathlib import Path

import torch
from safetensors.torch import load_file, save_file
from torch import Tensor

from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing
from gecnet.train.progress import Progress

Tensors = Mapping[str, Tensor]

_SAMPLED = 64  # of each frozen tensor's values
_TOLERANCE = 1e-3  # weights that an earlier stage made can be rounded otherwise on another machine


def save_stage(
    path: Path,
    progress: Progress,
    network: torch.nn.Module,
    optimizer: torch.optim.Optimizer,
    **groups: Tensors,
) -> None:
    # A stage of an earlier format may hold frozen weights that are nowhere else.
    frozen = _frozen(network) if progress.format > 2 else {}
    groups["network"] = {n: tensor for n, tensor in network.state_dict().items() if n not in frozen}
    groups["frozen"] = {"sample": _sample(frozen)} if progress.format > 2 else {}
    groups["optimizer"] = {
        f"{number}/{name}": tensor
        for number, moments in optimizer.state_dict()["state"].items()
        for name, tensor in moments.items()
    }
    save_state(path, progress, groups)


def restore_network(network: torch.nn.Module, path: Path) -> dict[str, Tensors]:
    """Return the state's other groups."""
    groups, frozen = load_tensors(path), _frozen(network)
    saved, own = groups.pop("network"), network.state_dict()
    fits = own.keys() - frozen.keys() <= saved.keys() <= own.keys() and all(
        tensor.shape == own[name].shape for name, tensor in saved.items()
    )
    if not fits or ("frozen" in groups and _differ(groups["frozen"]["sample"], _sample(frozen))):
        raise GecnetError(
            f"{path}: the network or its frozen weights have changed since this stage was saved; "
            "restore them, or delete the file to train the stage again"
        )
    network.load_state_dict(saved, strict=False)
    return groups


def restore_optimizer(optimizer: torch.optim.Optimizer, tensors: Tensors) -> None:
    state: dict[int, dict[str, Tensor]] = {}
    for key, tensor in tensors.items():
        number, name = key.split("/")
        state.setdefault(int(number), {})[name] = tensor
    optimizer.load_state_dict(optimizer.state_dict() | {"state": state})


def save_state(path: Path, progress: Progress, groups: Mapping[str, Tensors]) -> None:
    tensors = {
        f"{group}/{name}": tensor.detach().to("cpu", copy=True).contiguous()
        for group, members in groups.items()
        for name, tensor in members.items()
    }
    with replacing(path) as partial:
        save_file(tensors, partial, {"progress": progress.model_dump_json()})


def load_tensors(path: Path) -> dict[str, Tensors]:
    groups: dict[str, dict[str, Tensor]] = {}
    for key, tensor in load_file(path).items():
        group, name = key.split("/", 1)
        groups.setdefault(group, {})[name] = tensor.clone()  # or it would keep the file mapped
    return dict(groups)


def _frozen(network: torch.nn.Module) -> Tensors:
    weights = network.named_parameters(remove_duplicate=False)
    return {name: weight for name, weight in weights if not weight.requires_grad}


def _sample(weights: Tensors) -> Tensor:
    # The step is odd, so that it does not stay in one column.
    parts = (w.flatten()[:: w.numel() // _SAMPLED | 1] for _, w in sorted(weights.items()))
    return torch.cat([torch.zeros(0), *(part.to("cpu", torch.float32) for part in parts)])


def _differ(saved: Tensor, found: Tensor) -> bool:
    return saved.shape != found.shape or bool(torch.dist(saved, found) > _TOLERANCE * saved.norm())
