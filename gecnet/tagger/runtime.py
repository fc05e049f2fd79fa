"""Run the network: int8 in ONNX Runtime on a CPU, half precision in PyTorch on a GPU."""

import ctypes
import logging
import os
import re
import sys
from pathlib import Path
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from gecnet.errors import GecnetError
from gecnet.tagger.encoding import Batch

log = logging.getLogger(__name__)

PRECISIONS = ("auto", "int8", "fp32", "fp16", "bf16")


class Proposals(NamedTuple):
    actions: NDArray[np.int64]  # [..., slots, word or gap, rank]
    probabilities: NDArray[np.float32]
    keep: NDArray[np.float32]  # [..., slots, word or gap]


class Runtime(Protocol):
    batch_tokens: int
    on_gpu: bool

    def __call__(self, batch: Batch) -> Proposals: ...


def open_runtime(folder: Path, *, device: str, precision: str, cache_key: str) -> Runtime:
    if precision not in PRECISIONS:
        raise GecnetError(f"precision {precision!r} is not one of {', '.join(PRECISIONS)}")
    device = resolve_device(device)
    if precision == "int8" and device != "cpu":
        raise GecnetError("int8 runs on the CPU only; on a GPU use fp16, bf16 or fp32")
    if device == "cpu" and precision in ("auto", "int8"):
        from gecnet.tagger.onnx_runtime import ExportError, OnnxRuntime

        try:
            return OnnxRuntime(folder, cache_key)
        except ExportError as error:
            if precision == "int8":
                raise
            log.warning("%s; running it in PyTorch instead", error)
    from gecnet.tagger.storage import load_tagger
    from gecnet.tagger.torch_runtime import TorchRuntime, placed

    return TorchRuntime(placed(load_tagger(folder).network, device, precision))


def resolve_device(device: str) -> str:
    if not re.fullmatch(r"auto|cpu|cuda(:\d+)?", device):
        raise GecnetError(f"device {device!r} is not auto, cpu, cuda or cuda:N")
    if device == "cpu":
        return device
    count = _gpu_count()
    if device == "auto":
        return "cuda" if count else "cpu"
    if int(device.partition(":")[2] or 0) >= count:
        found = f"only {count} GPU(s)" if count else "no GPU"
        raise GecnetError(f"device {device} was asked for, but PyTorch finds {found}; use cpu")
    return device


def _gpu_count() -> int:
    """Importing PyTorch takes a second, so first look for NVIDIA's or AMD's driver."""
    if "torch" not in sys.modules and not Path("/dev/kfd").exists():
        try:
            ctypes.CDLL("nvcuda.dll" if os.name == "nt" else "libcuda.so.1")
        except OSError:
            return 0
    import torch

    return torch.cuda.device_count() if torch.cuda.is_available() else 0


def usable_cores() -> int:
    """Respect a scheduler's limit, which ONNX Runtime by itself does not."""
    asked = os.environ.get("OMP_NUM_THREADS", "")
    if asked.isdecimal() and int(asked):
        return int(asked)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return cores or 1
