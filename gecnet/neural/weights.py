"""A network's weights on disk: in half precision, or in 8 bits, and in files that git can hold.

Reading them needs no PyTorch.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import numpy as np
from numpy.typing import NDArray
from safetensors import safe_open

from gecnet.checkpoint import BASE

if TYPE_CHECKING:
    import torch

Storage = Literal["fp16", "int8", "adapters"]
LazyWeights = dict[str, Callable[[], NDArray[np.float32]]]  # a large model need not fit in memory

HEADS = "heads"  # the stem of the file that holds what a network of adapters has beside its encoder
ADAPTER_WEIGHTS = "adapter/adapter_model.safetensors"

_WHOLE = "model"
_LARGEST_FILE = 85_000_000  # bytes
_SCALE = ".int8_scale"  # after the name of the matrix whose rows it scales
_LEAST_TO_ROUND = 200_000  # weights; a smaller matrix saves little, and the heads are sensitive


def weight_files(folder: Path) -> list[Path]:
    return [*_own_files(folder), *folder.glob(ADAPTER_WEIGHTS)]


def storage_of(folder: Path) -> Storage:
    if (folder / BASE).is_file():
        return "adapters"
    with safe_open(_own_files(folder)[0], "numpy") as file:
        return "int8" if (file.metadata() or {}).get("storage") == "int8" else "fp16"


def storage_after_training(folder: Path) -> Storage:
    """Rounding to 8 bits again would undo small updates, so only a large network stays in them."""
    is_small = 2 * sum(path.stat().st_size for path in _own_files(folder)) <= _LARGEST_FILE
    return "fp16" if (storage := storage_of(folder)) == "int8" and is_small else storage


def save_weights(
    weights: Mapping[str, "torch.Tensor"], folder: Path, dtype: "torch.dtype", stem: str = _WHOLE
) -> None:
    from safetensors.torch import save

    if dtype.is_floating_point:
        files = [{name: tensor.to("cpu", dtype).clone() for name, tensor in weights.items()}]
    else:
        files = [{}]
        for name, tensor in _rounded(weights):
            if sum(t.nbytes for t in files[-1].values()) + tensor.nbytes > _LARGEST_FILE:
                files.append({})
            files[-1][name] = tensor
    for number, tensors in enumerate(files, 1):
        name = f"{stem}-{number:02}.safetensors" if files[1:] else f"{stem}.safetensors"
        # safetensors' own writer makes a file that only its owner can read.
        (folder / name).write_bytes(save(tensors, {"storage": str(dtype).removeprefix("torch.")}))


def lazy_weights(folder: Path) -> LazyWeights:
    """Of a network of adapters, these are only the heads."""
    places: dict[str, Path] = {}
    for path in _own_files(folder):
        with safe_open(path, "numpy") as file:
            places |= dict.fromkeys(file.keys(), path)

    def read(name: str) -> NDArray[np.float32]:
        with safe_open(places[name], "numpy") as file:
            values = file.get_tensor(name).astype(np.float32, copy=False)
        return values * read(name + _SCALE) if name + _SCALE in places else values

    return {name: partial(read, name) for name in places if not name.endswith(_SCALE)}


def load_weights(folder: Path) -> dict[str, "torch.Tensor"]:
    import torch

    return {name: torch.from_numpy(read()) for name, read in lazy_weights(folder).items()}


def _own_files(folder: Path) -> list[Path]:
    return sorted(path for stem in (_WHOLE, HEADS) for path in folder.glob(f"{stem}*.safetensors"))


def _rounded(weights: Mapping[str, "torch.Tensor"]) -> Iterator[tuple[str, "torch.Tensor"]]:
    """Each row has its own scale, as in the int8 runtime, which so rounds nothing a second time."""
    for name, tensor in weights.items():
        values = tensor.cpu().float()
        if values.ndim != 2 or values.numel() < _LEAST_TO_ROUND or name.startswith("heads."):
            yield name, values.half().clone()
        else:
            scales = values.abs().amax(1, keepdim=True).clamp(min=1e-12) / 127
            yield name, (values / scales).round().char()
            yield name + _SCALE, scales
