"""The network as an int8 ONNX graph, exported on first use and cached."""

import logging
import platform
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

import onnxruntime

from gecnet.checkpoint.shipped import cache_folder
from gecnet.errors import GecnetError, first_line
from gecnet.formats.atomic import replacing
from gecnet.neural.hardware import usable_cores
from gecnet.sources.tagger.encoding import Batch
from gecnet.sources.tagger.onnx_session import quiet_options
from gecnet.sources.tagger.runtime import GRAPH_VERSION, Proposals

log = logging.getLogger(__name__)

_MOST_THREADS = 8


class ExportError(GecnetError):
    pass


class OnnxRuntime:
    batch_tokens = 384  # a small batch stays in the processor's cache
    on_gpu = False

    def __init__(self, folder: Path, cache_key: str) -> None:
        name = f"tagger-{cache_key}-{GRAPH_VERSION}-{_processor()}-{onnxruntime.__version__}.onnx"
        path = cache_folder() / name
        try:
            self._session = _open(path)
        except Exception:  # absent or damaged; ONNX Runtime's errors share no base class
            self._session = _export_and_open(folder, path)

    def __call__(self, batch: Batch) -> Proposals:
        return Proposals(*self._session.run(None, batch._asdict()))

    def map(self, batches: Iterable[Batch]) -> Iterator[Proposals]:
        # All at once, because other work in between would push the weights out of the cache.
        yield from [self(batch) for batch in batches]


def _processor() -> str:
    """The weights' range suits the processor, and machines can share a cache folder."""
    try:
        with Path("/proc/cpuinfo").open() as lines:
            features = next((line for line in lines if line.startswith(("flags", "Features"))), "")
    except OSError:
        features = platform.processor()
    return f"{zlib.crc32(features.encode()):08x}"


def _export_and_open(folder: Path, path: Path) -> onnxruntime.InferenceSession:
    from gecnet.sources.tagger.export import export_int8

    log.info("Preparing this model for the CPU; this happens once")
    with tempfile.TemporaryDirectory() as scratch:
        try:
            graph = export_int8(folder, Path(scratch))
            session = _open(graph)
        except Exception as error:  # tracing can fail in any way that an encoder's code can
            cause = first_line(error)
            raise ExportError(f"{folder}: the encoder does not export to ONNX ({cause})") from None
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as partial:
                partial.write_bytes(graph.read_bytes())
        except OSError as error:
            log.warning("%s: %s; set GECNET_CACHE to start faster", path.parent, error.strerror)
    return session


def _open(path: Path) -> onnxruntime.InferenceSession:
    options = quiet_options()
    options.intra_op_num_threads = min(usable_cores(), _MOST_THREADS)
    # Spinning threads would take the cores from the parser between batches.
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    return onnxruntime.InferenceSession(
        path,  # given bytes, the session would keep them beside its own copy
        options,
        ["CPUExecutionProvider"],
        disabled_optimizers=["SkipLayerNormFusion"],  # the fused kernel is slower than its parts
    )
