"""A tagger's weights on disk: in half precision, or in 8 bits, and in files that git can hold."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import torch
from safetensors import safe_open
from safetensors.torch import load_file, save
from torch import Tensor

_ONE_FILE = "model.safetensors"
_LARGEST_FILE = 85_000_000  # bytes
_SCALE = ".int8_scale"  # after the name of the matrix whose rows it scales
_LEAST_TO_ROUND = 200_000  # weights; a smaller matrix saves little, and the heads are sensitive


def weight_files(folder: Path) -> list[Path]:
    return sorted(folder.glob("model*.safetensors"))


def is_stored_in_int8(folder: Path) -> bool:
    with safe_open(weight_files(folder)[0], "pt") as file:
        return (file.metadata() or {}).get("storage") == "int8"


def save_weights(weights: Mapping[str, Tensor], folder: Path, dtype: torch.dtype) -> None:
    if dtype == torch.int8:
        files: list[dict[str, Tensor]] = [{}]
        for name, tensor in _rounded(weights):
            if sum(t.nbytes for t in files[-1].values()) + tensor.nbytes > _LARGEST_FILE:
                files.append({})
            files[-1][name] = tensor
    else:
        files = [{name: tensor.to("cpu", dtype).clone() for name, tensor in weights.items()}]
    for number, tensors in enumerate(files, 1):
        name = f"model-{number:02}.safetensors" if files[1:] else _ONE_FILE
        # safetensors' own writer makes a file that only its owner can read.
        (folder / name).write_bytes(save(tensors, {"storage": str(dtype).removeprefix("torch.")}))


def load_weights(folder: Path) -> dict[str, Tensor]:
    stored = {name: t for path in weight_files(folder) for name, t in load_file(path).items()}
    return {
        name: tensor * stored[name + _SCALE] if name + _SCALE in stored else tensor
        for name, tensor in stored.items()
        if not name.endswith(_SCALE)
    }


def _rounded(weights: Mapping[str, Tensor]) -> Iterator[tuple[str, Tensor]]:
    """Each row has its own scale, as in the int8 runtime, which so rounds nothing a second time."""
    for name, tensor in weights.items():
        values = tensor.to("cpu", torch.float32)
        if values.ndim != 2 or values.numel() < _LEAST_TO_ROUND or name.startswith("heads."):
            yield name, values.half().clone()
        else:
            scales = values.abs().amax(1, keepdim=True).clamp(min=1e-12) / 127
            yield name, (values / scales).round().to(torch.int8)
            yield name + _SCALE, scales
