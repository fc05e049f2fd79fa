"""Rewrite a graph's large matrix products in int8, with a scale for each token.

ONNX Runtime's own quantiser takes one scale for a whole batch. A few tokens have activations a
hundred times the rest, so that costs accuracy, and it makes a sentence depend on its batch.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import onnx
import onnxruntime
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper

MICROSOFT = "com.microsoft"  # the domain of ONNX Runtime's own operators
SILU = "QuickGelu"  # of those, with an alpha of 1

LEAST_WEIGHTS = 50_000  # a smaller product gains nothing
_LEAST_TABLE = 1_000_000  # weights; a smaller one saves little memory
_ZERO = 128  # activations are unsigned, which is what the fast kernels take
_CONSTANTS = {
    "int8.axis": np.array([1]),
    "int8.rest": np.array([-1]),
    "int8.one": np.array(1, np.float32),
    "int8.levels": np.array(_ZERO - 1, np.float32),
    "int8.least": np.array(1e-12, np.float32),
    "int8.gelu_depth": np.array(0.171, np.float32),  # GELU goes no further below zero
    "int8.silu_depth": np.array(0.279, np.float32),
    "int8.zero": np.array(_ZERO, np.uint8),
}
_DEPTHS = {"FastGelu": "int8.gelu_depth", SILU: "int8.silu_depth"}


class Range(NamedTuple):
    low: float
    high: float


def quantise(
    model: onnx.ModelProto,
    levels: int,
    inputs: Mapping[str, Callable[[], NDArray[Any]]] | None = None,
    ranges: Mapping[str, Range] | None = None,
) -> None:
    """Change the model in place. Weights become whole numbers from -`levels` to `levels`.

    `inputs` reads further matrices, which the graph takes as inputs until now. An activation that
    has one of the `ranges` is rounded within that, whatever the token.
    """
    graph = model.graph
    large = (t for t in graph.initializer if len(t.dims) == 2 and np.prod(t.dims) >= LEAST_WEIGHTS)
    matrices = {t.name: partial(numpy_helper.to_array, t) for t in large} | dict(inputs or {})
    added = dict(_CONSTANTS)
    nodes: list[onnx.NodeProto] = []
    rounded: set[str] = set()
    depths = {node.output[0]: _DEPTHS.get(node.op_type) for node in graph.node}
    ranges = ranges or {}
    for node in graph.node:
        if node.op_type != "MatMul" or node.input[1] not in matrices:
            nodes.append(node)
            continue
        (source, weight), (target,) = node.input, node.output
        if source not in rounded:  # queries, keys and values share one input
            rounded.add(source)
            if source in ranges:
                nodes.append(_fixed_rounding(source, ranges[source], added))
            else:
                nodes += _rounding(source, depths.get(source))
        added[f"{weight}.int8"], added[f"{weight}.scale"] = _by_column(matrices[weight](), levels)
        nodes += (_fixed_product if source in ranges else _product)(source, weight, target)

    _replace_nodes(graph, _with_biases_inside(nodes, graph), added)
    for value in [value for value in graph.input if value.name in matrices]:
        graph.input.remove(value)
    if all(opset.domain != MICROSOFT for opset in model.opset_import):
        model.opset_import.append(helper.make_opsetid(MICROSOFT, 1))


def narrow_embeddings(graph: onnx.GraphProto) -> None:
    """Hold each large table in int8. That loses nothing if it was stored so, row by row."""
    tables = {t.name: t for t in graph.initializer if np.prod(t.dims) >= _LEAST_TABLE}
    nodes: list[onnx.NodeProto] = []
    added: dict[str, NDArray[Any]] = {}
    for node in graph.node:
        if node.op_type != "Gather" or node.input[0] not in tables:
            nodes.append(node)
            continue
        (table, ids), (y,) = node.input, node.output
        whole, scales = _by_column(numpy_helper.to_array(tables[table]).T, 127)
        added |= {f"{table}.int8": whole.T, f"{table}.scale": scales[:, None]}
        nodes += [
            helper.make_node("Gather", [f"{table}.int8", ids], [f"{y}.int8"]),
            helper.make_node("Gather", [f"{table}.scale", ids], [f"{y}.scale"]),
            helper.make_node("Cast", [f"{y}.int8"], [f"{y}.whole"], to=TensorProto.FLOAT),
            helper.make_node("Mul", [f"{y}.whole", f"{y}.scale"], [y]),
        ]
    _replace_nodes(graph, nodes, added)


def safe_levels() -> int:
    """Processors without VNNI add pairs of products in 16 bits, which the full range overflows."""
    size = 64
    weights = numpy_helper.from_array(np.full((size, size), 127, np.int8), "weights")
    graph = helper.make_graph(
        [helper.make_node("MatMulInteger", ["rows", "weights"], ["sums"])],
        "overflow",
        [helper.make_tensor_value_info("rows", TensorProto.UINT8, [size, size])],
        [helper.make_tensor_value_info("sums", TensorProto.INT32, [size, size])],
        [weights],
    )
    model = helper.make_model(graph, ir_version=8, opset_imports=[helper.make_opsetid("", 18)])
    session = onnxruntime.InferenceSession(
        model.SerializeToString(), None, ["CPUExecutionProvider"]
    )
    (sums,) = session.run(None, {"rows": np.full((size, size), 255, np.uint8)})
    return 127 if (sums == size * 255 * 127).all() else 63


def _replace_nodes(
    graph: onnx.GraphProto, nodes: list[onnx.NodeProto], added: Mapping[str, NDArray[Any]]
) -> None:
    """Keep only the weights, old and added, that these nodes use."""
    used = {name for node in nodes for name in node.input}
    for index in reversed(range(len(graph.initializer))):
        if graph.initializer[index].name not in used:
            del graph.initializer[index]
    graph.initializer.extend(numpy_helper.from_array(a, n) for n, a in added.items() if n in used)
    del graph.node[:]
    graph.node.extend(nodes)


def _by_column(values: NDArray[Any], levels: int) -> tuple[NDArray[np.int8], NDArray[np.float32]]:
    scales = np.maximum(np.abs(values).max(0), 1e-12) / levels
    return np.rint(values / scales).astype(np.int8), scales.astype(np.float32)


def _rounding(x: str, known_depth: str | None) -> list[onnx.NodeProto]:
    node = helper.make_node
    depth = [
        node("ReduceMin", [f"{x}.rows", "int8.axis"], [f"{x}.min"]),
        node("Neg", [f"{x}.min"], [f"{x}.depth"]),
    ]
    bounds = [known_depth] if known_depth else [f"{x}.depth", "int8.least"]
    return [
        node("Shape", [x], [f"{x}.leading"], end=-1),
        node("Concat", [f"{x}.leading", "int8.rest"], [f"{x}.shape"], axis=0),
        node("Flatten", [x], [f"{x}.rows"], axis=-1),
        node("ReduceMax", [f"{x}.rows", "int8.axis"], [f"{x}.max"]),
        *([] if known_depth else depth),
        node("Max", [f"{x}.max", *bounds], [f"{x}.reach"]),
        node("Div", [f"{x}.reach", "int8.levels"], [f"{x}.step"]),
        node("Reshape", [f"{x}.step", "int8.rest"], [f"{x}.steps"]),
        node("Shape", [f"{x}.steps"], [f"{x}.count"]),
        node("Expand", ["int8.zero", f"{x}.count"], [f"{x}.zeros"]),
        node("QuantizeLinear", [f"{x}.rows", f"{x}.steps", f"{x}.zeros"], [f"{x}.int8"], axis=0),
    ]


def _product(x: str, weight: str, y: str) -> list[onnx.NodeProto]:
    node = helper.make_node
    inputs = [f"{x}.int8", f"{weight}.int8", "int8.one", f"{weight}.scale", "int8.zero"]
    return [
        node("MatMulIntegerToFloat", inputs, [f"{y}.unscaled"], domain=MICROSOFT),
        node("Mul", [f"{y}.unscaled", f"{x}.step"], [f"{y}.scaled"]),
        node("Reshape", [f"{y}.scaled", f"{x}.shape"], [y]),
    ]


def _fixed_rounding(x: str, within: Range, added: dict[str, NDArray[Any]]) -> onnx.NodeProto:
    step = (within.high - within.low) / 255
    added[f"{x}.step"] = np.array(step, np.float32)
    added[f"{x}.zero"] = np.array(round(-within.low / step), np.uint8)
    return helper.make_node("QuantizeLinear", [x, f"{x}.step", f"{x}.zero"], [f"{x}.int8"])


def _fixed_product(x: str, weight: str, y: str) -> list[onnx.NodeProto]:
    inputs = [f"{x}.int8", f"{weight}.int8", f"{x}.step", f"{weight}.scale", f"{x}.zero"]
    return [helper.make_node("MatMulIntegerToFloat", inputs, [y], domain=MICROSOFT)]


def _with_biases_inside(
    nodes: list[onnx.NodeProto], graph: onnx.GraphProto
) -> list[onnx.NodeProto]:
    """A product adds its bias for nothing, as it writes the result."""
    biases = {tensor.name for tensor in graph.initializer if len(tensor.dims) == 1}
    readers = Counter(name for node in nodes for name in node.input)
    products = {n.output[0]: n for n in nodes if n.op_type == "MatMulIntegerToFloat"}
    kept = []
    for node in nodes:
        has_bias = node.op_type in ("Add", "FastGelu") and node.input[-1] in biases
        if has_bias and (product := products.get(node.input[0])) and readers[node.input[0]] == 1:
            product.input.extend(["", node.input.pop()])
            if node.op_type == "Add":
                product.output[0] = node.output[0]
                continue
        kept.append(node)
    return kept
