"""Export a saved tagger to ONNX, with its large weights as int8."""

import warnings
from pathlib import Path

import numpy as np
import onnx
import onnxruntime
import torch

from gecnet.sources.tagger.encoding import Batch, SentenceEncoder
from gecnet.sources.tagger.flags import sentence_flags
from gecnet.sources.tagger.network import TaggerNetwork
from gecnet.sources.tagger.quantise import quantise, safe_levels
from gecnet.sources.tagger.runtime import Proposals
from gecnet.sources.tagger.storage import load_tagger
from gecnet.sources.tagger.torch_runtime import TorchRuntime
from gecnet.text.discourse import Discourse

_OPSET = 18


class _Proposer(torch.nn.Module):
    def __init__(self, network: TaggerNetwork) -> None:
        super().__init__()
        self.network = network

    def forward(self, *batch: torch.Tensor) -> tuple[torch.Tensor, ...]:
        return self.network.propose(*batch)


def export_int8(folder: Path, scratch: Path) -> Path:
    network, encoder = load_tagger(folder)
    network.encoder.set_attn_implementation("eager")
    exact, quantised = scratch / "fp32.onnx", scratch / "int8.onnx"
    with warnings.catch_warnings(action="ignore"):
        _trace(network, _sample(encoder, 7, 4), exact)
    _check(network, _sample(encoder, 3, 15, 9), exact)
    graph = onnx.load(exact)
    quantise(graph, safe_levels())
    onnx.save(graph, quantised)
    return quantised


def _trace(network: TaggerNetwork, batch: Batch, path: Path) -> None:
    lengths = dict(zip(Batch._fields, ["subwords"] * 3 + ["margined"] * 2 + ["slots"], strict=True))
    lengths |= dict.fromkeys(Proposals._fields, "slots")
    torch.onnx.export(
        _Proposer(network).eval(),
        tuple(map(torch.from_numpy, batch)),
        path,
        input_names=Batch._fields,
        output_names=Proposals._fields,
        dynamic_axes={name: {0: "windows", 1: length} for name, length in lengths.items()},
        opset_version=_OPSET,
        dynamo=False,
    )


def _check(network: TaggerNetwork, batch: Batch, path: Path) -> None:
    """Tracing can silently fix a shape or a branch, so compare on a batch of another shape."""
    session = onnxruntime.InferenceSession(path, providers=["CPUExecutionProvider"])
    traced = Proposals(*session.run(None, batch._asdict()))
    if not np.allclose(traced.probabilities, TorchRuntime(network)(batch).probabilities, atol=1e-3):
        raise ValueError("the traced graph gives other results")


def _sample(encoder: SentenceEncoder, *lengths: int) -> Batch:
    words = "She go to a school in the morning".split() * 2
    sentences = [words[:length] for length in lengths]
    return encoder.collate(
        [w for s in sentences for w in encoder.windows(s, sentence_flags(s, Discourse()))]
    )
