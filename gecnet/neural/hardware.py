"""The devices, cores and memory that this process may use."""

import ctypes
import math
import os
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from gecnet.errors import GecnetError
from gecnet.neural.device_server import has_server
from gecnet.neural.installed import has_pytorch, require_pytorch

_OWN_GROUPS = Path("/proc/self/cgroup")
_CONTROL_GROUPS = Path("/sys/fs/cgroup")


def resolve_device(device: str) -> str:
    """`auto` leaves Apple's GPU alone, because nobody has measured it against int8 on the CPU."""
    if not re.fullmatch(r"auto|cpu|mps|cuda(:\d+)?", device):
        raise GecnetError(f"device {device!r} is not auto, cpu, cuda, cuda:N or mps")
    if device == "cpu" or (device != "auto" and has_server()):  # the job has checked that one
        return device
    if device == "auto" and not has_pytorch():
        return "cpu"
    require_pytorch(f"device {device}")
    count = _apple_gpu_count() if device == "mps" else _gpu_count()
    if device == "auto":
        return "cuda" if count else "cpu"
    if int(device.partition(":")[2] or 0) >= count:
        found = f"only {count} GPU(s)" if count else "no GPU"
        raise GecnetError(f"device {device} was asked for, but PyTorch finds {found}; use cpu")
    return device


def usable_cores() -> int:
    """Respect a scheduler's or a container's limit, which ONNX Runtime and PyTorch do not."""
    asked = os.environ.get("OMP_NUM_THREADS", "")
    if asked.isdecimal() and int(asked):
        return int(asked)
    return allowed_cores()


def allowed_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    quotas = [
        *_limits("", "cpu.max"),
        *_limits("cpu", "cpu.cfs_quota_us", "cpu.cfs_period_us"),
    ]
    return min([cores or 1, *(math.ceil(quota / period) for quota, period in quotas)])


def usable_memory() -> int:
    """Return bytes."""
    import psutil

    limits = [*_limits("", "memory.max"), *_limits("memory", "memory.limit_in_bytes")]
    return min([int(psutil.virtual_memory().total), *(limit for (limit,) in limits)])


def _limits(controller: str, *names: str) -> Iterator[list[int]]:
    """Yield the numbers in these files of this process's control group, and of those above it.

    Version 2 of Linux's control groups has one tree, which is listed with no controller's name.
    """
    try:
        groups = [line.split(":", 2) for line in _OWN_GROUPS.read_text("utf-8").splitlines()]
    except (OSError, ValueError):
        return
    for _, controllers, path in groups:
        if controller in controllers.split(","):
            own = Path(path.lstrip("/"))
            for group in (own, *own.parents):
                folder = _CONTROL_GROUPS / controller / group
                with suppress(OSError):
                    fields = " ".join((folder / name).read_text("ascii") for name in names).split()
                    if fields and all(map(str.isdecimal, fields)):  # no limit is "max" or -1
                        yield list(map(int, fields))


def _gpu_count() -> int:
    """Importing PyTorch takes a second, so first look for NVIDIA's or AMD's driver."""
    if "torch" not in sys.modules and not Path("/dev/kfd").exists():
        try:
            ctypes.CDLL("nvcuda.dll" if os.name == "nt" else "libcuda.so.1")
        except OSError:
            return 0
    import torch

    return torch.cuda.device_count() if torch.cuda.is_available() else 0


def _apple_gpu_count() -> int:
    import torch

    return int(torch.backends.mps.is_available())
