"""Trace a saved tagger into an ONNX graph, whose weights are left as inputs to fill in."""

import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import onnx
import onnxruntime
import onnxscript.optimizer
import torch
from onnxscript import ir

from gecnet.sources.tagger.encoding import Batch, SentenceEncoder
from gecnet.sources.tagger.flags import sentence_flags
from gecnet.sources.tagger.network import TaggerNetwork
from gecnet.sources.tagger.onnx_session import quiet_options
from gecnet.sources.tagger.runtime import Proposals
from gecnet.sources.tagger.storage import load_tagger, with_gate
from gecnet.sources.tagger.torch_runtime import TorchRuntime
from gecnet.text.discourse import Discourse

_OPSET = 20  # the first with Gelu


class _Proposer(torch.nn.Module):
    def __init__(self, network: TaggerNetwork) -> None:
        super().__init__()
        self.network = network

    def forward(self, *batch: torch.Tensor) -> tuple[torch.Tensor, ...]:
        return self.network.propose(*batch)


def trace(folder: Path) -> onnx.ModelProto:
    network, encoder = load_tagger(folder, merge=True)
    network = with_gate(network, folder)
    with _quietly():
        model = _exported(network, _sample(encoder, 7, 4))
        for name in network.state_dict():
            if weight := model.graph.initializers.pop(f"network.{name}", None):
                weight.name, weight.const_value = name, None
                model.graph.inputs.append(weight)
        onnxscript.optimizer.fold_constants(model)
        onnxscript.optimizer.remove_unused_nodes(model)
    graph: onnx.ModelProto = ir.to_proto(model)
    # The notes hold stack traces, with this machine's paths.
    for part in (graph.graph, *graph.graph.node, *graph.graph.input, *graph.graph.value_info):
        part.ClearField("metadata_props")
    _check(network, _sample(encoder, 3, 15, 9), graph)
    return graph


def _exported(network: TaggerNetwork, batch: Batch) -> ir.Model:
    any_size = {0: torch.export.Dim.AUTO, 1: torch.export.Dim.AUTO}
    program = torch.onnx.export(
        _Proposer(network).eval(),
        tuple(map(torch.from_numpy, batch)),
        input_names=Batch._fields,
        output_names=Proposals._fields,
        dynamic_shapes={"batch": (any_size,) * len(batch)},
        opset_version=_OPSET,
        dynamo=True,
        optimize=False,  # it would fold the weights in
        verbose=False,
    )
    assert program is not None
    return program.model


@contextmanager
def _quietly() -> Iterator[None]:
    """The exporter remarks on libraries that gecnet does not use, and on its own internals."""
    disabled = logging.root.manager.disable
    logging.disable(logging.WARNING)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logging.disable(disabled)


def _check(network: TaggerNetwork, batch: Batch, graph: onnx.ModelProto) -> None:
    """Tracing can silently fix a shape or a branch, so compare on a batch of another shape."""
    options = quiet_options()
    providers = ["CPUExecutionProvider"]
    session = onnxruntime.InferenceSession(graph.SerializeToString(), options, providers)
    known = batch._asdict() | {name: w.numpy() for name, w in network.state_dict().items()}
    traced = Proposals(*session.run(None, {i.name: known[i.name] for i in session.get_inputs()}))
    if not np.allclose(traced.probabilities, TorchRuntime(network)(batch).probabilities, atol=1e-3):
        raise ValueError("the traced graph gives other results")


def _sample(encoder: SentenceEncoder, *lengths: int) -> Batch:
    words = "She go to a school in the morning".split() * 2
    sentences = [words[:length] for length in lengths]
    return encoder.collate(
        [w for s in sentences for w in encoder.windows(s, sentence_flags(s, Discourse()))]
    )
