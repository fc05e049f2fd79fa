"""The network as an int8 ONNX graph, exported on first use and cached."""

import logging
import platform
import shutil
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

import onnxruntime

from gecnet.checkpoint import checkpoint_around
from gecnet.checkpoint.checksums import checksum, matches_record, record_checksums
from gecnet.checkpoint.shipped import cache_folder
from gecnet.errors import GecnetError, first_line
from gecnet.formats.atomic import replacing
from gecnet.neural.base import read_base
from gecnet.neural.hardware import usable_cores
from gecnet.neural.installed import require_pytorch
from gecnet.sources.tagger.encoding import Batch
from gecnet.sources.tagger.onnx_session import quiet_options
from gecnet.sources.tagger.runtime import GRAPH_VERSION, Proposals

log = logging.getLogger(__name__)

_EXPORT_VERSION = 3  # raise it whenever the rounding or the fusions change
_MOST_THREADS = 8


class ExportError(GecnetError):
    pass


class OnnxRuntime:
    batch_tokens = 384  # a small batch stays in the processor's cache
    on_gpu = False

    def __init__(self, folder: Path, cache_key: str, *, shares_base: bool = False) -> None:
        kind = "adapters" if shares_base else "tagger"
        versions = f"{GRAPH_VERSION}.{_EXPORT_VERSION}-{_processor()}-{onnxruntime.__version__}"
        name = f"{kind}-{cache_key}-{versions}.onnx"
        path = cache_folder() / name
        session = None
        if matches_record(_record(path)):  # ONNX Runtime would run damaged weights
            with suppress(Exception):  # its errors share no base class
                session = _open(path, shares_base)
        self._session = session or _export_and_open(folder, path, shares_base)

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


def _export_and_open(folder: Path, path: Path, shares_base: bool) -> onnxruntime.InferenceSession:
    from gecnet.sources.tagger.export import export_int8

    if base := read_base(folder):
        require_pytorch("a model of adapters")
        base.folder()  # any download, or its failure, comes before the promise to prepare
    _announce(checkpoint_around(folder) or folder)
    # Windows cannot remove a file that a session has mapped.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        graph = Path(scratch, path.name)
        try:
            export_int8(folder, graph, shares_base=shares_base)
            return _open(path if _keep(graph, path) else graph, shares_base)
        except GecnetError:
            raise
        except Exception as error:  # tracing can fail in any way that an encoder's code can
            cause = first_line(error)
            raise ExportError(f"{folder}: the encoder does not export to ONNX ({cause})") from None


@cache
def _announce(_checkpoint: Path) -> None:
    """Say it once for a checkpoint, however many taggers it has."""
    log.info("Preparing this model for the CPU; this happens once")


def _keep(graph: Path, path: Path) -> bool:
    """Copy all that was exported into the cache, and last the record that vouches for it."""
    files = list(graph.parent.iterdir())
    record_checksums(_record(graph), files)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        for file in (*files, _record(graph)):
            kept = path.with_name(file.name)
            # Another tagger may have mapped this one, and a new file would be a second copy.
            if not (kept.is_file() and checksum(kept) == checksum(file)):
                with replacing(kept) as partial:
                    shutil.copyfile(file, partial)
    except OSError as error:
        log.warning("%s: %s; set GECNET_CACHE to start faster", path.parent, error.strerror)
        return False
    return True


def _record(graph: Path) -> Path:
    return graph.with_suffix(".json")


def _open(path: Path, shares_base: bool) -> onnxruntime.InferenceSession:
    options = quiet_options()
    options.intra_op_num_threads = min(usable_cores(), _MOST_THREADS)
    # Spinning threads would take the cores from the parser between batches.
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    if shares_base:  # packing would give each session its own copy of the mapped matrices
        options.add_session_config_entry("session.disable_prepacking", "1")
    return onnxruntime.InferenceSession(
        path,  # given bytes, the session would keep them beside its own copy
        options,
        ["CPUExecutionProvider"],
        disabled_optimizers=["SkipLayerNormFusion"],  # the fused kernel is slower than its parts
    )
