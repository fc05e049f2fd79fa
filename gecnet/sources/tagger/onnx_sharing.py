"""Let the ONNX graphs of several taggers use one copy of their base.

Each graph multiplies by its adapters beside the base's matrices. Those lie in files that are named
by their content, which ONNX Runtime maps into memory.
"""

import hashlib
from pathlib import Path

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import external_data_helper, helper, numpy_helper

from gecnet.sources.tagger.quantise import LEAST_WEIGHTS

Adapters = dict[str, tuple[NDArray[np.float32], NDArray[np.float32]]]  # down and up, by matrix


def add_adapter_nodes(graph: onnx.GraphProto, adapters: Adapters) -> None:
    for matrix, (down, up) in adapters.items():
        graph.initializer.append(numpy_helper.from_array(down.T, f"{matrix}.down"))
        graph.initializer.append(numpy_helper.from_array(up.T, f"{matrix}.up"))
    nodes = []
    for node in graph.node:
        if node.op_type != "MatMul" or node.input[1] not in adapters:
            nodes.append(node)
            continue
        (x, matrix), (y,) = node.input, node.output
        nodes += [
            helper.make_node("MatMul", [x, matrix], [f"{y}.base"]),
            helper.make_node("MatMul", [x, f"{matrix}.down"], [f"{y}.low_rank"]),
            helper.make_node("MatMul", [f"{y}.low_rank", f"{matrix}.up"], [f"{y}.change"]),
            helper.make_node("Add", [f"{y}.base", f"{y}.change"], [y]),
        ]
    del graph.node[:]
    graph.node.extend(nodes)


def store_by_content(graph: onnx.GraphProto, folder: Path) -> None:
    """Move each large weight to a file of its own in this folder."""
    for tensor in graph.initializer:
        if np.prod(tensor.dims) >= LEAST_WEIGHTS and (content := tensor.raw_data):
            name = f"weights-{hashlib.sha256(content).hexdigest()[:32]}.bin"
            (folder / name).write_bytes(content)
            external_data_helper.set_external_data(tensor, name, 0, len(content))
            tensor.ClearField("raw_data")
