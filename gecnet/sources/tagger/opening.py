"""Choose the runtime: int8 in ONNX Runtime on a CPU, half precision in PyTorch on a GPU."""

import logging
from pathlib import Path

from gecnet.errors import GecnetError
from gecnet.neural.hardware import resolve_device
from gecnet.sources.tagger.runtime import Runtime

log = logging.getLogger(__name__)

PRECISIONS = ("auto", "int8", "fp32", "fp16", "bf16")


def open_runtime(folder: Path, *, device: str, precision: str, cache_key: str) -> Runtime:
    if precision not in PRECISIONS:
        raise GecnetError(f"precision {precision!r} is not one of {', '.join(PRECISIONS)}")
    device = resolve_device(device)
    if precision == "int8" and device != "cpu":
        raise GecnetError("int8 runs on the CPU only; on a GPU use fp16, bf16 or fp32")
    if device == "cpu" and precision in ("auto", "int8"):
        from gecnet.sources.tagger.onnx_runtime import ExportError, OnnxRuntime

        try:
            return OnnxRuntime(folder, cache_key)
        except ExportError as error:
            if precision == "int8":
                raise
            log.warning("%s; running it in PyTorch instead", error)
    from gecnet.neural.precision import placed
    from gecnet.sources.tagger.storage import load_tagger
    from gecnet.sources.tagger.torch_runtime import TorchRuntime

    return TorchRuntime(placed(load_tagger(folder, device=device).network, device, precision))
