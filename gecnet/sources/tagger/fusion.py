"""Put faster operators of ONNX Runtime in place of some that tracing gives."""

import onnx
from onnx import helper, numpy_helper

from gecnet.sources.tagger.attention_fusion import fuse_attention
from gecnet.sources.tagger.quantise import MICROSOFT, SILU


def fuse(model: onnx.ModelProto, heads: int | None) -> None:
    """`heads` is the number in each attention layer, if that is known."""
    graph = model.graph
    if heads:
        fuse_attention(model, heads)
    _fuse_gelu(graph)
    _fuse_silu(graph)
    _fuse_softmax(graph)
    _vectorise_log_sum_exp(graph)
    used = {output.name for output in graph.output}
    for index in reversed(range(len(graph.node))):
        if used.isdisjoint(graph.node[index].output):
            del graph.node[index]
        else:
            used.update(graph.node[index].input)


def _fuse_gelu(graph: onnx.GraphProto) -> None:
    """FastGelu adds the bias too, and its approximation is far finer than 8 bits."""
    biases = {tensor.name for tensor in graph.initializer if len(tensor.dims) == 1}
    sums = {n.output[0]: n for n in graph.node if n.op_type == "Add" and n.input[1] in biases}
    for node in graph.node:
        if node.op_type == "Gelu" and (addition := sums.get(node.input[0])):
            fused = helper.make_node("FastGelu", addition.input, node.output, domain=MICROSOFT)
            node.CopyFrom(fused)


def _fuse_silu(graph: onnx.GraphProto) -> None:
    gates = {node.output[0]: node.input[0] for node in graph.node if node.op_type == "Sigmoid"}
    for node in graph.node:
        if node.op_type == "Mul" and gates.get(node.input[1]) == (x := node.input[0]):
            node.CopyFrom(helper.make_node(SILU, [x], node.output, domain=MICROSOFT, alpha=1.0))


def _fuse_softmax(graph: onnx.GraphProto) -> None:
    logarithms = {node.output[0]: node for node in graph.node if node.op_type == "LogSoftmax"}
    for node in graph.node:
        if node.op_type == "Exp" and (earlier := logarithms.get(node.input[0])):
            node.op_type, node.input[0] = "Softmax", earlier.input[0]
            node.attribute.extend(earlier.attribute)


def _vectorise_log_sum_exp(graph: onnx.GraphProto) -> None:
    """It equals the largest value less the largest of the log-softmax, which is far faster."""
    axes = {t.name: numpy_helper.to_array(t) for t in graph.initializer if t.dims == [1]}
    for index in reversed(range(len(graph.node))):
        node = graph.node[index]
        if node.op_type == "ReduceLogSumExp" and node.input[-1] in axes:
            (x, axis), (y,) = node.input, node.output
            same = {own.name: helper.get_attribute_value(own) for own in node.attribute}
            node.CopyFrom(helper.make_node("Sub", [f"{y}.max", f"{y}.top"], [y]))
            for step in (
                helper.make_node("ReduceMax", [f"{y}.log", axis], [f"{y}.top"], **same),
                helper.make_node("ReduceMax", [x, axis], [f"{y}.max"], **same),
                helper.make_node("LogSoftmax", [x], [f"{y}.log"], axis=axes[axis].item()),
            ):
                graph.node.insert(index, step)
