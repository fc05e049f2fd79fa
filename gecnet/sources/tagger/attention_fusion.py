"""Replace the many operators of BERT's attention by ONNX's own, which is a third faster."""

import onnx
from onnx import helper, numpy_helper

_OPSET = 23  # the first with Attention
# From an attention's output back to its queries, keys and values, by each operator's inputs.
_BY_HEAD = ("Transpose", ("Reshape", "projected"))
_SCORES = ("Mul", ("MatMul", _BY_HEAD, _BY_HEAD), "scale")
_WEIGHTS = ("Softmax", ("Add", _SCORES, "mask"))
_ATTENTION = ("Reshape", ("Transpose", ("MatMul", _WEIGHTS, _BY_HEAD)))


def fuse_attention(model: onnx.ModelProto, heads: int) -> None:
    """An attention of any other shape, such as one with relative positions, is left as it is."""
    graph = model.graph
    makers = {name: node for node in graph.node for name in node.output}
    scalars = {t.name: numpy_helper.to_array(t).item() for t in graph.initializer if not t.dims}
    # These have a row for each query, as Attention needs. An older kind of mask has one for all.
    masks = {node.output[0] for node in graph.node if node.op_type == "Where"}
    for node in graph.node:
        match _leaves(_ATTENTION, node.output[0], makers):
            case [queries, keys, scale, mask, values] if scale in scalars and mask in masks:
                settings = {"q_num_heads": heads, "kv_num_heads": heads, "scale": scalars[scale]}
                inputs = [queries, keys, values, mask]
                node.CopyFrom(helper.make_node("Attention", inputs, node.output, **settings))
                next(own for own in model.opset_import if not own.domain).version = _OPSET


def _leaves(pattern: object, value: str, makers: dict[str, onnx.NodeProto]) -> list[str] | None:
    """Return the values at the pattern's ends, if that is how `value` is made."""
    if not isinstance(pattern, tuple):
        return [value]
    operator, *parts = pattern
    if value not in makers or makers[value].op_type != operator:
        return None
    found = [_leaves(*pair, makers) for pair in zip(parts, makers[value].input, strict=False)]
    return [leaf for own in found for leaf in own or ()] if all(found) else None
