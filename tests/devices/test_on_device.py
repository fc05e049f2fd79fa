"""What must hold on a real card. Most tests also run on the CPU, so that they cannot go stale."""

import json
import subprocess
import sys
import warnings
from copy import deepcopy
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import torch

import gecnet
from gecnet import TokenEdit
from gecnet.neural.masks import finished_mask
from gecnet.neural.precision import placed
from gecnet.neural.pretrained import load_pretrained
from gecnet.sources.neural_lm.branches import trees_for
from gecnet.sources.neural_lm.scorer import CausalLMScorer
from gecnet.sources.tagger.gate import Gate
from gecnet.sources.tagger.labels import Labels
from gecnet.sources.tagger.storage import new_tagger
from gecnet.sources.tagger.torch_runtime import TorchRuntime
from tests import tiny

ROOT = Path(__file__).parents[2]
WORDS = "He reads two book in the garden now .".split()


@pytest.fixture(params=["cpu", pytest.param("cuda", marks=pytest.mark.cuda)])
def device(request):
    return request.param


def tiny_tagger(family, folder):
    pretrained = load_pretrained(str(tiny.save_encoder(family, folder)), device="cuda")
    tagger = new_tagger(pretrained, Labels(), head_size=16, max_length=64)
    tagger.network.eval()
    return tagger


def batch_of(tagger, lengths):
    windows = [w for n in lengths for w in tagger.encoder.windows(WORDS[:n], [0] * n)]
    return tagger.encoder.collate(windows, 32)


@pytest.mark.parametrize("precision", ["auto", "fp32"])
def test_the_shipped_model_corrects_and_spacy_stays_on_the_cpu(device, precision):
    from thinc.api import get_current_ops

    corrector = gecnet.load(device=device, precision=precision)
    (edit,) = corrector.correct("She have a cat.").edits
    assert edit.replacement == "has" and edit.evidence["tagger"] > 0  # in log-odds
    assert get_current_ops().device_type == "cpu"


@pytest.mark.parametrize("family", ["bert", "roberta", "electra", "modernbert", "deberta-v2"])
def test_padded_rows_and_a_finished_mask_change_nothing(device, family, tmp_path):
    tagger = tiny_tagger(family, tmp_path)
    encoder, batch = tagger.network.encoder, batch_of(tagger, [2, 9, 5])
    encoder.config.local_attention = 4  # ModernBERT's window, or it would span these sentences
    expected = TorchRuntime(tagger.network)(batch)
    ids, mask = torch.as_tensor(batch.ids), torch.as_tensor(batch.mask)
    states = encoder(ids, attention_mask=mask).last_hidden_state[mask == 1]

    runtime = TorchRuntime(placed(tagger.network, device, "fp32"))
    runtime.on_gpu = True
    np.testing.assert_allclose(runtime(batch).keep, expected.keep, atol=1e-4)
    for attention in {encoder.config._attn_implementation, "eager"}:
        encoder.set_attn_implementation(attention)
        seen = finished_mask(encoder.config, mask.to(device), torch.float32)
        found = encoder(ids.to(device), attention_mask=seen).last_hidden_state.cpu()
        torch.testing.assert_close(found[mask == 1], states, atol=1e-4, rtol=0)


@pytest.mark.cuda
@pytest.mark.parametrize("family", ["bert", "roberta", "modernbert"])
def test_queueing_a_batch_never_waits_for_the_card(family, tmp_path):
    tagger = tiny_tagger(family, tmp_path)
    if family == "bert":  # as in the default model
        tagger.network.gate = Gate(tagger.network.encoder.config.hidden_size)
    runtime, batch = TorchRuntime(placed(tagger.network, "cuda", "auto")), batch_of(tagger, [3, 9])
    expected = runtime(batch)
    with warnings.catch_warnings(action="ignore"):  # that the mode is a prototype
        torch.cuda.set_sync_debug_mode("error")
    try:
        pending = runtime._launch(batch)
    finally:
        torch.cuda.set_sync_debug_mode("default")
    np.testing.assert_allclose(pending().keep, expected.keep, atol=1e-3)


@pytest.mark.cuda
def test_a_batch_that_really_overfills_the_card_is_halved(tmp_path):
    tagger = tiny_tagger("bert", tmp_path)
    batch = batch_of(tagger, [9]).rows(np.zeros(16_384, int))
    expected = TorchRuntime(deepcopy(tagger.network))(batch.rows(slice(1)))
    runtime = TorchRuntime(placed(tagger.network, "cuda", "fp32"))
    runtime(batch.rows(slice(1)))  # cuBLAS takes its workspace
    runtime.budget.subwords = batch.ids.size
    torch.cuda.empty_cache()
    room = torch.cuda.memory_reserved() + 100 * 2**20
    torch.cuda.set_per_process_memory_fraction(room / torch.cuda.mem_get_info()[1])
    try:
        found = runtime(batch)
    finally:
        torch.cuda.set_per_process_memory_fraction(1.0)
    assert runtime.batch_tokens < batch.ids.size
    np.testing.assert_allclose(found.keep, expected.keep.repeat(len(batch.ids), 0), atol=1e-4)


@pytest.mark.parametrize("precision", ["bf16", "fp16"])
@pytest.mark.parametrize("family", ["llama", "gpt2"])
def test_a_language_model_in_half_precision_still_reads_trees(
    device, family, precision, resources, tmp_path
):
    folder = str(tiny.save_causal_lm(family, tmp_path))
    exact = CausalLMScorer("lm", replace(resources, precision="fp32"), folder)
    half = CausalLMScorer("lm", replace(resources, device=device, precision=precision), folder)
    assert half.network.shares_prefixes
    edits = [TokenEdit(3, 4, ("books",)), TokenEdit(5, 6, ())]
    trees = list(trees_for(WORDS, edits, exact.encode, 64)) * 40
    found, expected = (
        np.concatenate([new + old for new, old in scorer.network.compare(trees)])
        for scorer in (half, exact)
    )
    assert np.abs(found - expected).mean() < 0.1 < expected.std()


# An index past the end is an assertion on a card, after which every call to CUDA fails.
FAILING_JOB = """
import sys
from gecnet.cli.main import main
from gecnet.sources.tagger.torch_runtime import TorchRuntime
run = TorchRuntime.on_device
TorchRuntime.on_device = lambda self, batch: run(self, batch._replace(ids=batch.ids + 10**6))
main(sys.argv[1:])
"""


def test_a_real_failure_of_the_network_stops_the_job(device, tmp_path):
    source, out = tmp_path / "in.jsonl", tmp_path / "out.jsonl"
    source.write_text((json.dumps({"text": "She have a cat."}) + "\n") * 3)
    job = ["correct", str(source), "-o", str(out), "--device", device, "--precision", "fp32"]
    failed = subprocess.run(
        [sys.executable, "-c", FAILING_JOB, *job], cwd=ROOT, capture_output=True, text=True
    )
    assert failed.returncode == 1 and "no essay was skipped" in failed.stderr
    assert "failed on this essay" not in failed.stderr and not out.exists()


@pytest.mark.cuda
def test_a_job_on_every_gpu(command, tmp_path):
    source, out, gpus = tmp_path / "in.jsonl", tmp_path / "out.jsonl", torch.cuda.device_count()
    rows = ({"id": n, "text": f"She have {n + 2} cats."} for n in range(600))
    source.write_text("".join(json.dumps(row) + "\n" for row in rows))
    command("correct", source, "-o", out, "--gpus", gpus, "--workers", 3 * gpus)
    records = list(map(json.loads, out.read_bytes().splitlines()))
    assert [record["id"] for record in records] == list(range(600))
    assert all(record["corrected"].startswith("She has") for record in records)
