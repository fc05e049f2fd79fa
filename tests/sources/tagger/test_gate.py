import shutil

import numpy as np
import pytest
import torch
from safetensors.numpy import load_file, save_file

from gecnet.checkpoint import find_model
from gecnet.sources.tagger import gate
from gecnet.sources.tagger.description import GATE
from gecnet.sources.tagger.onnx_runtime import OnnxRuntime
from gecnet.sources.tagger.storage import load_tagger, with_gate
from gecnet.sources.tagger.torch_runtime import TorchRuntime
from tests import tiny
from tests.marked import sides
from tests.sources.tagger.test_network import batch_of

FOLDER = find_model("default") / "tagger"
SENTENCES = [sides(sentence)[0].split() for sentence in tiny.MARKED[::7]]


@pytest.fixture
def tagger():
    return load_tagger(FOLDER)


def test_an_open_slot_has_the_heads_own_answer_and_a_shut_one_had_no_candidate(tagger):
    batch = batch_of(tagger, SENTENCES)
    whole = TorchRuntime(tagger.network)(batch)
    gated = TorchRuntime(with_gate(tagger.network, FOLDER))(batch)
    is_open = gated.probabilities.any((2, 3))
    is_shut_word = ~is_open & (batch.firsts[:, 2:] > 0)
    assert is_shut_word.sum() > is_open.sum() > 0
    np.testing.assert_allclose(
        gated.probabilities[is_open], whole.probabilities[is_open], atol=1e-5
    )
    np.testing.assert_allclose(gated.keep[is_open], whole.keep[is_open], atol=1e-5)
    assert (gated.actions[is_open][..., 0] == whole.actions[is_open][..., 0]).all()
    assert whole.probabilities[is_shut_word].max() < 0.25
    assert np.abs(gated.keep - whole.keep)[is_shut_word].mean() < 0.02


def test_running_every_slot_as_a_gpu_does_gives_the_same(tagger, monkeypatch):
    runtime, batch = TorchRuntime(with_gate(tagger.network, FOLDER)), batch_of(tagger, SENTENCES)
    expected = runtime(batch)
    monkeypatch.setattr(torch.Tensor, "is_cpu", property(lambda self: self.dtype != torch.bool))
    assert len(gate._slots_to_run(torch.zeros(2, 3, dtype=torch.bool))[0]) == 6
    found = runtime(batch)
    np.testing.assert_allclose(found.probabilities, expected.probabilities, atol=1e-5)
    np.testing.assert_allclose(found.keep, expected.keep, atol=1e-5)


def test_a_batch_with_no_open_slot_runs_in_8_bits(tagger, tmp_path, monkeypatch):
    monkeypatch.setenv("GECNET_CACHE", str(tmp_path / "cache"))
    folder = shutil.copytree(FOLDER, tmp_path / "tagger")
    weights = load_file(folder / GATE)
    weights["bias"][-1] = -100
    save_file(weights, folder / GATE)
    found = OnnxRuntime(folder, "shut")(batch_of(tagger, SENTENCES))
    assert not found.probabilities.any() and np.median(found.keep) > 0.9
