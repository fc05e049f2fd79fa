"""Export a saved tagger to ONNX, with its large weights as int8.

Tracing takes torch about half a minute. So a traced graph is kept without its weights, and serves
every tagger of that architecture. Those of the shipped models come with the package.
"""

import hashlib
import json
import lzma
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np
import onnx
import onnxruntime
from numpy.typing import NDArray
from onnx import helper, numpy_helper
from safetensors.numpy import load_file

from gecnet.checkpoint.shipped import cache_folder
from gecnet.formats.atomic import replacing
from gecnet.neural.installed import require_pytorch
from gecnet.neural.weights import LazyWeights, lazy_weights, storage_of
from gecnet.sources.tagger.calibration import steady_ranges
from gecnet.sources.tagger.description import ENCODER_CONFIG, GATE, read_description
from gecnet.sources.tagger.fusion import fuse
from gecnet.sources.tagger.onnx_session import quiet_options
from gecnet.sources.tagger.onnx_sharing import Adapters, add_adapter_nodes, store_by_content
from gecnet.sources.tagger.quantise import (
    LEAST_WEIGHTS,
    narrow_embeddings,
    quantise,
    safe_levels,
)
from gecnet.sources.tagger.runtime import GRAPH_VERSION

SHIPPED_GRAPHS = Path(__file__).with_name("graphs")

Matrix = NDArray[np.float32]


def export_int8(folder: Path, path: Path, *, shares_base: bool = False) -> None:
    """Adapters are merged, unless the tagger `shares_base`. Then more files lie beside `path`."""
    weights, adapters = _weights_and_adapters(folder)
    weights |= gate_weights(folder)
    model = weightless_graph(folder)
    matrices = _hold_back_matrices(model.graph)
    apart = {value: name for value, name in matrices.items() if shares_base and name in adapters}
    for name in adapters.keys() - apart.values():
        weights[name] = partial(_merged, weights[name], *adapters[name])
    _fold_constants(with_weights(model, weights), path)
    model = onnx.load(path)
    add_adapter_nodes(model.graph, {value: adapters[name] for value, name in apart.items()})
    readers = {value: partial(_transposed, weights[name]) for value, name in matrices.items()}
    ranges = steady_ranges(model, readers, folder)
    fuse(model, json.loads((folder / ENCODER_CONFIG).read_bytes()).get("num_attention_heads"))
    quantise(model, safe_levels(), readers, ranges)
    if storage_of(folder) == "int8":
        narrow_embeddings(model.graph)
    if shares_base:
        store_by_content(model.graph, path.parent)
    onnx.save(model, path)


def graph_name(folder: Path) -> str:
    """Name the file by all that the graph depends on."""
    config = json.loads((folder / ENCODER_CONFIG).read_bytes())
    config.pop("transformers_version", None)
    description = read_description(folder).model_dump(mode="json", exclude={"encoding"})
    has_gate = (folder / GATE).is_file()
    architecture = json.dumps([GRAPH_VERSION, config, description, has_gate], sort_keys=True)
    return f"graph-{hashlib.sha256(architecture.encode()).hexdigest()[:16]}.onnx.xz"


def weightless_graph(folder: Path) -> onnx.ModelProto:
    name = graph_name(folder)
    for place in (SHIPPED_GRAPHS, cache_folder()):
        with suppress(OSError, lzma.LZMAError):  # absent or damaged
            return onnx.load_from_string(lzma.decompress((place / name).read_bytes()))
    require_pytorch("preparing a tagger that is not shaped like a shipped one")
    from gecnet.sources.tagger.tracing import trace

    graph = trace(folder)
    with suppress(OSError):  # the caller reports a cache that cannot be written
        save_graph(graph, cache_folder() / name)
    return graph


def save_graph(graph: onnx.ModelProto, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as unfinished:
        unfinished.write_bytes(lzma.compress(graph.SerializeToString()))


def with_weights(model: onnx.ModelProto, weights: LazyWeights) -> onnx.ModelProto:
    graph = model.graph
    for index in reversed(range(len(graph.input))):
        if (name := graph.input[index].name) in weights:
            graph.initializer.append(numpy_helper.from_array(weights[name](), name))
            del graph.input[index]
    return model


def gate_weights(folder: Path) -> LazyWeights:
    stored = load_file(folder / GATE) if (folder / GATE).is_file() else {}
    return {f"gate.{name}": weight.copy for name, weight in stored.items()}


def _weights_and_adapters(folder: Path) -> tuple[LazyWeights, Adapters]:
    if storage_of(folder) != "adapters":
        return lazy_weights(folder), {}
    from gecnet.neural.adapters import adapted_layers, unadapted_weights
    from gecnet.sources.tagger.storage import load_tagger

    network = load_tagger(folder).network.requires_grad_(False)
    layers = adapted_layers(network).items()
    return (
        {name: weight.numpy for name, weight in unadapted_weights(network).items()},
        {f"{name}.weight": (own.lora_down.numpy(), own.lora_up.numpy()) for name, own in layers},
    )


def _merged(read: Callable[[], Matrix], down: Matrix, up: Matrix) -> Matrix:
    return read() + up @ down


def _transposed(read: Callable[[], Matrix]) -> Matrix:
    return read().T


def _hold_back_matrices(graph: onnx.GraphProto) -> dict[str, str]:
    """Make the transpose of each large matrix an input, and return the matrix's name for each.

    They can then be rounded one at a time. Folding them would hold several copies of them all.
    """
    readers = defaultdict(list)
    for node in graph.node:
        for name in node.input:
            readers[name].append(node)
    held = {}
    for value in graph.input:
        shape = [dimension.dim_value for dimension in value.type.tensor_type.shape.dim]
        if np.prod(shape) < LEAST_WEIGHTS or len(shape) != 2:
            continue
        if [node.op_type for node in readers[value.name]] == ["Transpose"]:
            (node,) = readers[value.name]
            (name,) = node.output
            if all(n.op_type == "MatMul" and n.input[1] == name for n in readers[name]):
                held[name] = value.name
                graph.node.remove(node)
                floats = onnx.TensorProto.FLOAT
                value.CopyFrom(helper.make_tensor_value_info(name, floats, shape[::-1]))
    return held


def _fold_constants(model: onnx.ModelProto, path: Path) -> None:
    """Transpose and join the weights now, so that each product has a plain matrix to round."""
    options = quiet_options()
    options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_ENABLE_BASIC
    options.optimized_model_filepath = str(path)
    onnxruntime.InferenceSession(
        model.SerializeToString(),
        options,
        ["CPUExecutionProvider"],
        disabled_optimizers=["MatMulAddFusion"],
    )
