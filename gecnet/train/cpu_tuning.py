"""Settings that speed up training on a CPU."""

import ctypes
import gc
import os
import platform

import torch

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3
_ONE_GIGABYTE = 1 << 30


def tune_for_cpu() -> None:
    # oneDNN compiles a kernel for each batch shape, and sorting by length makes thousands.
    os.environ.setdefault("ONEDNN_PRIMITIVE_CACHE_CAPACITY", "8192")
    os.environ.setdefault("LRU_CACHE_CAPACITY", "8192")
    # Batches are built from many small objects, none in a cycle, that full collections rescan.
    gc.set_threshold(200_000, 50, 100)
    torch.set_flush_denormal(True)
    if platform.libc_ver()[0] == "glibc":
        # Otherwise every activation is mapped, faulted in and unmapped again on every step.
        for setting in (_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD):
            ctypes.CDLL(None).mallopt(setting, _ONE_GIGABYTE)


def keep_activations_narrow(network: torch.nn.Module) -> None:
    """Under autocast the residual stream stays fp32, and casting it for each layer is slow."""

    def narrowed(_: object, __: object, output: torch.Tensor) -> torch.Tensor:
        is_cast = output.is_cpu and torch.is_autocast_enabled("cpu")
        return output.to(torch.get_autocast_dtype("cpu")) if is_cast else output

    for module in network.modules():
        if isinstance(module, torch.nn.LayerNorm):
            module.register_forward_hook(narrowed)
