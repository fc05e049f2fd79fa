"""Choose the runtime: int8 in ONNX Runtime on a CPU, half precision in PyTorch on a GPU."""

import logging
from pathlib import Path

from gecnet.checkpoint import Checkpoint, checkpoint_around
from gecnet.errors import GecnetError
from gecnet.neural.base import read_base
from gecnet.neural.hardware import resolve_device
from gecnet.neural.installed import require_pytorch
from gecnet.sources.tagger.description import DESCRIPTION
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
            return OnnxRuntime(folder, cache_key, shares_base=_shares_base(folder))
        except ExportError as error:
            if precision == "int8":
                raise
            log.warning("%s; running it in PyTorch instead", error)
    require_pytorch(f"precision {precision}" if device == "cpu" else "a GPU")
    from gecnet.neural.precision import placed
    from gecnet.neural.sharing import share_base
    from gecnet.sources.tagger.storage import load_tagger, with_gate
    from gecnet.sources.tagger.torch_runtime import TorchRuntime

    network = with_gate(load_tagger(folder, device=device).network, folder)
    network = placed(network, device, precision)
    if base := read_base(folder):
        share_base(network.encoder, base)
    return TorchRuntime(network)


def _shares_base(folder: Path) -> bool:
    """Whether another tagger of its checkpoint has the same base. Alone, it is faster merged."""
    around = checkpoint_around(folder)
    if not (around and (base := read_base(folder))):
        return False
    files = Checkpoint.open(around, verify=False).files().values()
    others = (read_base(path.parent) for path in files if path.name == DESCRIPTION)
    return sum(other.identity == base.identity for other in others if other) > 1
