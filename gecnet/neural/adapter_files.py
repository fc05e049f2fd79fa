"""Store an encoder as what it has beyond its base, in the files that `peft` reads and writes.

An adapter's two matrices are peft's `lora_A` and `lora_B`, and the change in its layer's bias is
the bias of `lora_B`. Any other layer that learnt, such as a LayerNorm, is stored whole.
"""

import json
from pathlib import Path
from typing import Any

import torch
from safetensors.torch import load_file, save
from torch import Tensor
from transformers import PreTrainedModel

from gecnet.errors import GecnetError
from gecnet.neural.adapters import adapted_layers, add_adapters, unadapted_weights
from gecnet.neural.base import Base, read_base, write_base
from gecnet.neural.pretrained import load_base, read_config, write_config
from gecnet.neural.weights import ADAPTER_WEIGHTS

_CONFIG = "adapter/adapter_config.json"
_PREFIX = "base_model.model."


@torch.no_grad()
def save_adapters(encoder: PreTrainedModel, base: Base, folder: Path) -> None:
    if not (layers := adapted_layers(encoder)):
        raise GecnetError("this encoder has no adapters to store; train it with a lora_rank")
    (folder / ADAPTER_WEIGHTS).parent.mkdir(parents=True, exist_ok=True)
    write_config(encoder, folder)
    write_base(base, folder)
    original = load_base(base, read_config(folder)).state_dict()
    own = {name: w for name, w in unadapted_weights(encoder).items() if _layer(name) not in layers}
    changed = {_layer(name) for name, w in own.items() if not torch.equal(w.cpu(), original[name])}
    tensors = {name: weight for name, weight in own.items() if _layer(name) in changed}
    has_biases = any(layer.base.bias is not None for layer in layers.values())
    for name, layer in layers.items():
        tensors[f"{name}.lora_A.weight"] = layer.lora_down
        tensors[f"{name}.lora_B.weight"] = layer.lora_up
        if layer.base.bias is not None:
            tensors[f"{name}.lora_B.bias"] = layer.base.bias.cpu() - original[f"{name}.bias"]
        elif has_biases:  # peft gives all the adapters a bias, or none
            tensors[f"{name}.lora_B.bias"] = torch.zeros(len(layer.lora_up))
    stored = {_PREFIX + name: t.to("cpu", torch.float16, copy=True) for name, t in tensors.items()}
    (folder / ADAPTER_WEIGHTS).write_bytes(save(stored, {"format": "pt"}))

    rank = next(iter(layers.values())).rank
    # A layer with others inside it cannot be listed. peft still loads its own weights by name.
    whole = sorted(name for name in changed if not any(encoder.get_submodule(name).children()))
    config = {
        "peft_type": "LORA",
        "task_type": "FEATURE_EXTRACTION",
        "base_model_name_or_path": base.name,
        "revision": base.revision,
        "inference_mode": True,
        "r": rank,
        "lora_alpha": rank,  # so the product is not scaled
        "lora_bias": has_biases,
        "target_modules": list(layers),
        "modules_to_save": whole or None,
    }
    (folder / _CONFIG).write_text(json.dumps(config, indent=1) + "\n", encoding="utf-8")


@torch.no_grad()
def load_adapted(folder: Path, *, layers: int | None = None, device: str = "cpu") -> Any:
    """Return the base with these adapters in place. Changing it changes no other component."""
    if not (base := read_base(folder)):
        raise GecnetError(f"{folder}: there are no adapters here")
    encoder = load_base(base, read_config(folder, layers), device=device)
    stored = {n.removeprefix(_PREFIX): t for n, t in load_file(folder / ADAPTER_WEIGHTS).items()}
    try:
        add_adapters(encoder, json.loads((folder / _CONFIG).read_bytes())["r"])
        _restore(encoder, stored)
    except (KeyError, RuntimeError):
        raise GecnetError(f"{folder}: these adapters do not fit {base.name}") from None
    return encoder


def _restore(encoder: PreTrainedModel, stored: dict[str, Tensor]) -> None:
    for name, layer in adapted_layers(encoder).items():
        layer.lora_down.copy_(stored[f"{name}.lora_A.weight"])
        layer.lora_up.copy_(stored[f"{name}.lora_B.weight"])
        if layer.base.bias is not None:
            layer.base.bias.add_(stored[f"{name}.lora_B.bias"])
    for name, weight in encoder.state_dict().items():
        if name in stored:
            weight.copy_(stored[name])


def _layer(weight_name: str) -> str:
    return weight_name.rpartition(".")[0]
