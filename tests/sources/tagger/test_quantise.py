import numpy as np
import onnxruntime
import pytest
from onnx import TensorProto, helper, numpy_helper

from gecnet.sources.tagger.quantise import Range, quantise, safe_levels

WIDTH = 256
RANDOM = np.random.default_rng(1)
WEIGHTS = RANDOM.normal(size=(WIDTH, WIDTH)).astype(np.float32)
BIAS = 10 * RANDOM.normal(size=WIDTH).astype(np.float32)


def product(levels, ranges=None):
    graph = helper.make_graph(
        [
            helper.make_node("MatMul", ["x", "weights"], ["product"]),
            helper.make_node("Add", ["product", "bias"], ["y"]),
        ],
        "product",
        [helper.make_tensor_value_info("x", TensorProto.FLOAT, ["rows", "tokens", WIDTH])],
        [helper.make_tensor_value_info("y", TensorProto.FLOAT, ["rows", "tokens", WIDTH])],
        [numpy_helper.from_array(WEIGHTS, "weights"), numpy_helper.from_array(BIAS, "bias")],
    )
    model = helper.make_model(graph, ir_version=8, opset_imports=[helper.make_opsetid("", 18)])
    quantise(model, levels, ranges=ranges)
    assert "weights" not in {tensor.name for tensor in model.graph.initializer}
    session = onnxruntime.InferenceSession(model.SerializeToString())
    return lambda x: session.run(None, {"x": x})[0] - BIAS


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


def test_within_a_fixed_range_a_loud_token_is_clipped_and_harms_no_other():
    x = RANDOM.uniform(-1, 3, size=(2, 5, WIDTH)).astype(np.float32)
    x[1, 0] *= 1000
    run = product(safe_levels(), {"x": Range(-1, 3)})
    np.testing.assert_array_equal(run(x)[:1], run(x[:1]))
    wanted = x.clip(-1, 3) @ WEIGHTS
    assert np.abs(run(x) - wanted).mean() < 0.02 * np.abs(wanted).mean()
