"""The devices and cores that this process may use."""

import ctypes
import os
import re
import sys
from pathlib import Path

from gecnet.errors import GecnetError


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
