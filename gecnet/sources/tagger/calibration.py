"""Find the inputs of matrix products whose range is so steady that one scale serves all tokens.

Finding a scale for each token, and applying it, takes a sixth of a narrow encoder's time.
"""

from collections.abc import Callable, Mapping, Sequence
from importlib.resources import files
from pathlib import Path
from typing import Any

import numpy as np
import onnx
import onnxruntime
from numpy.typing import NDArray

from gecnet.sources.tagger.description import read_description, read_encoder
from gecnet.sources.tagger.encoding import Batch
from gecnet.sources.tagger.flags import sentence_flags
from gecnet.sources.tagger.onnx_session import quiet_options
from gecnet.sources.tagger.quantise import Range
from gecnet.text.discourse import discourses

_MOST_WEIGHTS = 30_000_000  # in a larger encoder the products themselves take nearly all the time
_MOST_SPREAD = 4.0  # the widest token's range over the median one's; this costs two bits
_MARGIN = 1.1


def steady_ranges(
    model: onnx.ModelProto, matrices: Mapping[str, Callable[[], NDArray[Any]]], tagger: Path
) -> dict[str, Range]:
    """`matrices` reads the large ones, which the graph takes as inputs."""
    graph = model.graph
    shapes = (own.type.tensor_type.shape.dim for own in graph.input if own.name in matrices)
    sources = sorted({n.input[0] for n in graph.node if not matrices.keys().isdisjoint(n.input)})
    if not 0 < sum(rows.dim_value * width.dim_value for rows, width in shapes) <= _MOST_WEIGHTS:
        return {}
    watched = onnx.ModelProto()
    watched.CopyFrom(model)
    watched.graph.output.extend(onnx.ValueInfoProto(name=name) for name in sources)
    session = onnxruntime.InferenceSession(
        watched.SerializeToString(), quiet_options(), ["CPUExecutionProvider"]
    )
    weights = {name: np.ascontiguousarray(read()) for name, read in matrices.items()}
    seen = [session.run(sources, batch._asdict() | weights) for batch in _sample(tagger)]
    found = map(_range, zip(*seen, strict=True))
    return {name: own for name, own in zip(sources, found, strict=True) if own}


def _range(activations: Sequence[NDArray[np.float32]]) -> Range | None:
    rows = np.concatenate([own.reshape(-1, own.shape[-1]) for own in activations])
    low, high = min(rows.min(), 0.0), max(rows.max(), 0.0)
    if not 0 < high - low <= _MOST_SPREAD * np.median(2 * np.abs(rows).max(1)):
        return None
    return Range(_MARGIN * float(low), _MARGIN * float(high))


def _sample(tagger: Path) -> list[Batch]:
    encoder = read_encoder(tagger, read_description(tagger))
    text = files(__package__).joinpath("calibration.txt").read_text("utf-8")
    sentences = [line.split() for line in text.splitlines()]
    return [
        encoder.collate([window])
        for tokens, discourse in zip(sentences, discourses(sentences), strict=True)
        for window in encoder.windows(tokens, sentence_flags(tokens, discourse))
    ]
