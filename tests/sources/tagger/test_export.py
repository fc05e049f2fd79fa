import lzma

import numpy as np
import onnx
import onnxruntime
import pytest
import torch

from gecnet.checkpoint import find_model
from gecnet.neural.base import read_base
from gecnet.neural.pretrained import load_pretrained
from gecnet.neural.weights import lazy_weights, load_weights, save_weights
from gecnet.sources.tagger import export, tracing
from gecnet.sources.tagger.fusion import fuse
from gecnet.sources.tagger.labels import Labels
from gecnet.sources.tagger.onnx_runtime import OnnxRuntime
from gecnet.sources.tagger.quantise import narrow_embeddings
from gecnet.sources.tagger.storage import (
    load_tagger,
    new_tagger,
    save_tagger,
    with_gate,
    with_labels,
)
from gecnet.sources.tagger.torch_runtime import TorchRuntime
from tests import tiny
from tests.sources.tagger.test_network import batch_of
from training.graphs import shipped_taggers


def graph_of(folder):
    weights = lazy_weights(folder) | export.gate_weights(folder)
    return export.with_weights(export.weightless_graph(folder), weights)


def assert_agrees_with_torch(folder):
    tagger = load_tagger(folder)
    graph = graph_of(folder)
    batch = batch_of(tagger)
    found = onnxruntime.InferenceSession(graph.SerializeToString()).run(None, batch._asdict())
    wanted = TorchRuntime(with_gate(tagger.network, folder))(batch)
    np.testing.assert_allclose(found[1], wanted.probabilities, atol=1e-4)
    np.testing.assert_allclose(found[2], wanted.keep, atol=1e-4)


@pytest.mark.parametrize("folder", shipped_taggers(), ids=lambda f: f"{f.parent.name}/{f.name}")
def test_a_shipped_graph_is_up_to_date(folder):
    stored = lzma.decompress((export.SHIPPED_GRAPHS / export.graph_name(folder)).read_bytes())
    assert b"site-packages" not in stored
    if not read_base(folder):  # a base is too large to download; tracing has made this comparison
        assert_agrees_with_torch(folder)


@pytest.mark.parametrize(
    ("model", "place", "activation"),
    [("default", "tagger", "QuickGelu"), ("large", "scorers/second", "FastGelu")],
)
def test_the_faster_operators_give_the_same_probabilities(tmp_path, model, place, activation):
    folder = find_model(model) / place
    traced = graph_of(folder)
    export._fold_constants(traced, tmp_path / "graph.onnx")
    graph = onnx.load(tmp_path / "graph.onnx")
    inputs = batch_of(load_tagger(folder))._asdict()
    wanted = onnxruntime.InferenceSession(graph.SerializeToString()).run(None, inputs)
    fuse(graph, heads=12)
    operators = {node.op_type for node in graph.graph.node}
    assert {activation, "Attention"} <= operators and "ReduceLogSumExp" not in operators
    found = onnxruntime.InferenceSession(graph.SerializeToString()).run(None, inputs)
    np.testing.assert_allclose(found[2], wanted[2], atol=5e-3)


def test_only_the_steady_activations_get_a_fixed_range(tmp_path):
    export.export_int8(find_model("default") / "tagger", tmp_path / "graph.onnx")
    nodes = onnx.load(tmp_path / "graph.onnx").graph.node
    by_token = [bool(node.attribute) for node in nodes if node.op_type == "QuantizeLinear"]
    assert 0 < sum(by_token) < len(by_token) / 2


def test_one_trace_serves_every_tagger_of_an_architecture(tmp_path, monkeypatch):
    monkeypatch.setenv("GECNET_CACHE", str(tmp_path / "cache"))
    encoder = str(tiny.save_encoder("bert", tmp_path / "bert"))
    for name in ("first", "second"):
        tagger = new_tagger(load_pretrained(encoder), Labels(), head_size=16, max_length=32)
        tagger.network.head_layers["residual"].bias.data.normal_()
        save_tagger(tagger, tmp_path / name)
    save_tagger(with_labels(tagger, Labels().with_constructions()), tmp_path / "grown")
    assert export.graph_name(tmp_path / "grown") != export.graph_name(tmp_path / "first")

    damaged = tmp_path / "cache" / export.graph_name(tmp_path / "first")
    damaged.parent.mkdir()
    damaged.write_bytes(b"half a file")
    assert_agrees_with_torch(tmp_path / "first")
    monkeypatch.delattr(tracing, "trace")
    assert_agrees_with_torch(tmp_path / "second")


def test_damage_to_a_cached_export_changes_no_result(tmp_path, monkeypatch):
    monkeypatch.setenv("GECNET_CACHE", str(tmp_path))
    folder = find_model("default") / "tagger"
    batch = batch_of(load_tagger(folder))
    wanted = OnnxRuntime(folder, "key")(batch)
    (cached,) = tmp_path.glob("*.onnx")
    model = onnx.load(cached)
    for tensor in model.graph.initializer:
        if tensor.name.endswith(".int8"):
            tensor.raw_data = bytes(1000) + tensor.raw_data[1000:]
    onnx.save(model, cached)
    np.testing.assert_array_equal(OnnxRuntime(folder, "key")(batch).keep, wanted.keep)
    monkeypatch.delattr(export, "export_int8")  # it was mended for good
    np.testing.assert_array_equal(OnnxRuntime(folder, "key")(batch).keep, wanted.keep)


def test_a_table_that_was_stored_in_eight_bits_is_held_so_without_loss(tmp_path):
    torch.manual_seed(0)
    save_weights({"table": torch.randn(4000, 256) * torch.rand(4000, 1)}, tmp_path, torch.int8)
    table, ids = load_weights(tmp_path)["table"].numpy(), np.array([[5, 0, 3999], [7, 7, 1]])
    model = onnx.parser.parse_model(
        """<ir_version: 8, opset_import: ["" : 18]>
        lookup (int64[2, 3] ids) => (float[2, 3, 256] rows) { rows = Gather(table, ids) }"""
    )
    model.graph.initializer.append(onnx.numpy_helper.from_array(table, "table"))
    narrow_embeddings(model.graph)
    assert model.ByteSize() < table.nbytes / 3
    (rows,) = onnxruntime.InferenceSession(model.SerializeToString()).run(None, {"ids": ids})
    np.testing.assert_allclose(rows, table[ids], rtol=1e-6)
