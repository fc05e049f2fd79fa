"""Export a saved tagger to ONNX, with its large weights as int8.

Tracing takes torch about half a minute. So a traced graph is kept without its weights, and serves
every tagger of that architecture. Those of the shipped models come with the package.
"""

import hashlib
import json
import lzma
from contextlib import suppress
from pathlib import Path

import onnx
import onnxruntime
from onnx import helper, numpy_helper

from gecnet.checkpoint.shipped import cache_folder
from gecnet.formats.atomic import replacing
from gecnet.neural.weights import is_stored_in_int8, load_weights
from gecnet.sources.tagger.description import ENCODER_CONFIG, read_description
from gecnet.sources.tagger.onnx_session import quiet_options
from gecnet.sources.tagger.quantise import MICROSOFT, narrow_embeddings, quantise, safe_levels
from gecnet.sources.tagger.runtime import GRAPH_VERSION

SHIPPED_GRAPHS = Path(__file__).with_name("graphs")


def export_int8(folder: Path, scratch: Path) -> Path:
    folded, quantised = scratch / "fp32.onnx", scratch / "int8.onnx"
    _fold_constants(with_weights(weightless_graph(folder), folder), folded)
    model = onnx.load(folded)
    _fuse_gelu(model.graph)
    quantise(model, safe_levels())
    if is_stored_in_int8(folder):
        narrow_embeddings(model.graph)
    onnx.save(model, quantised)
    return quantised


def graph_name(folder: Path) -> str:
    """Name the file by all that the graph depends on."""
    config = json.loads((folder / ENCODER_CONFIG).read_bytes())
    config.pop("transformers_version", None)
    description = read_description(folder).model_dump(mode="json", exclude={"encoding"})
    architecture = json.dumps([GRAPH_VERSION, config, description], sort_keys=True)
    return f"graph-{hashlib.sha256(architecture.encode()).hexdigest()[:16]}.onnx.xz"


def weightless_graph(folder: Path) -> onnx.ModelProto:
    name = graph_name(folder)
    for place in (SHIPPED_GRAPHS, cache_folder()):
        with suppress(OSError, lzma.LZMAError):  # absent or damaged
            return onnx.load_from_string(lzma.decompress((place / name).read_bytes()))
    from gecnet.sources.tagger.tracing import trace

    graph = trace(folder)
    with suppress(OSError):  # the caller reports a cache that cannot be written
        save_graph(graph, cache_folder() / name)
    return graph


def save_graph(graph: onnx.ModelProto, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as partial:
        partial.write_bytes(lzma.compress(graph.SerializeToString()))


def with_weights(model: onnx.ModelProto, folder: Path) -> onnx.ModelProto:
    graph, weights = model.graph, load_weights(folder)
    for index in reversed(range(len(graph.input))):
        if (name := graph.input[index].name) in weights:
            graph.initializer.append(numpy_helper.from_array(weights[name].float().numpy(), name))
            del graph.input[index]
    return model


def _fuse_gelu(graph: onnx.GraphProto) -> None:
    """FastGelu adds the bias too, and its approximation is far finer than 8 bits."""
    biases = {tensor.name for tensor in graph.initializer if len(tensor.dims) == 1}
    sums = {n.output[0]: n for n in graph.node if n.op_type == "Add" and n.input[1] in biases}
    for node in graph.node:
        if node.op_type == "Gelu" and (addition := sums.get(node.input[0])):
            fused = helper.make_node("FastGelu", addition.input, node.output, domain=MICROSOFT)
            node.CopyFrom(fused)
    used = {name for node in graph.node for name in node.input} | {o.name for o in graph.output}
    for name in sums.keys() - used:
        graph.node.remove(sums[name])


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
