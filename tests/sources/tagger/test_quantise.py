import numpy as np
import onnxruntime
import pytest
from onnx import TensorProto, helper, numpy_helper

from gecnet.sources.tagger.quantise import quantise, safe_levels

WIDTH = 256
RANDOM = np.random.default_rng(1)
WEIGHTS = RANDOM.normal(size=(WIDTH, WIDTH)).astype(np.float32)


def product(levels):
    graph = helper.make_graph(
        [helper.make_node("MatMul", ["x", "weights"], ["y"])],
        "product",
        [helper.make_tensor_value_info("x", TensorProto.FLOAT, ["rows", "tokens", WIDTH])],
        [helper.make_tensor_value_info("y", TensorProto.FLOAT, ["rows", "tokens", WIDTH])],
        [numpy_helper.from_array(WEIGHTS, "weights")],
    )
    model = helper.make_model(graph, ir_version=8, opset_imports=[helper.make_opsetid("", 18)])
    quantise(model, levels)
    assert "weights" not in {tensor.name for tensor in model.graph.initializer}
    session = onnxruntime.InferenceSession(model.SerializeToString())
    return lambda x: session.run(None, {"x": x})[0]


@pytest.mark.parametrize("levels", {63, safe_levels()})
def test_a_loud_token_neither_changes_nor_blurs_the_others(levels):
    x = RANDOM.normal(size=(2, 5, WIDTH)).astype(np.float32)
    x[1, 0] *= 1000
    x[1, 1] = 0
    run = product(levels)
    together = run(x)
    np.testing.assert_array_equal(together[:1], run(x[:1]))
    assert np.abs(together[0] - x[0] @ WEIGHTS).mean() < 0.02 * np.abs(x[0] @ WEIGHTS).mean()
    assert not together[1, 1].any()
