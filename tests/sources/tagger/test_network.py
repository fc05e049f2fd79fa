import json
import os
import subprocess
import sys
from copy import deepcopy

import numpy as np
import pytest
import torch
from hypothesis import given
from hypothesis import strategies as st
from torch._subclasses.fake_tensor import FakeTensorMode

import gecnet
from gecnet.neural.precision import placed
from gecnet.neural.pretrained import load_pretrained
from gecnet.sources.tagger.flags import Flag, sentence_flags
from gecnet.sources.tagger.labels import Labels
from gecnet.sources.tagger.serving import ServedRuntime
from gecnet.sources.tagger.storage import load_tagger, new_tagger, save_tagger, with_labels
from gecnet.sources.tagger.torch_runtime import TorchRuntime
from gecnet.text.discourse import Discourse, discourses
from tests import tiny

SENTENCES = ["She walk to a park .".split(), "He reads two book in the garden now .".split()]


@pytest.fixture(scope="module")
def encoder_folder(tmp_path_factory):
    return str(tiny.save_encoder("bert", tmp_path_factory.mktemp("bert")))


@pytest.fixture(scope="module")
def tagger(encoder_folder):
    model = new_tagger(load_pretrained(encoder_folder), Labels(), head_size=16, max_length=32)
    model.network.eval()
    return model


def batch_of(tagger, sentences=SENTENCES):
    return tagger.encoder.collate(
        [w for s in sentences for w in tagger.encoder.windows(s, sentence_flags(s, Discourse()))]
    )


@given(
    words=st.lists(st.sampled_from(["a", "walks", "unknownishness", "😅", "\u200d"]), max_size=200)
)
def test_windows_decide_each_slot_exactly_once(tagger, words):
    windows = list(tagger.encoder.windows(words, [0] * len(words)))
    assert [slot for window in windows for slot in window.owned] == list(range(len(words) + 1))
    for window in windows:
        assert len(window.ids) <= 32
        assert (
            window.offset
            <= window.owned.start
            <= window.owned.stop
            <= window.offset + len(window.starts)
        )


def test_a_cased_encoder_reads_a_sentence_in_capitals_as_whole_words(tmp_path):
    pretrained = load_pretrained(str(tiny.save_encoder("roberta", tmp_path / "roberta")))
    save_tagger(new_tagger(pretrained, Labels(), head_size=16, max_length=64), tmp_path)
    plain = "our teacher sings in the garden".split()
    shouted, stressed = [word.upper() for word in plain], [*plain[:-1], "GARDEN"]

    def read(words):
        return batch_of(load_tagger(tmp_path), [words])

    assert np.array_equal(read(shouted).ids, read(plain).ids)
    assert not np.array_equal(read(shouted).flags, read(plain).flags)
    assert read(stressed).ids.size > read(plain).ids.size

    # A tagger that was stored without the setting has learnt from the scraps.
    description = json.loads((tmp_path / "tagger.json").read_text())
    del description["encoding"]["lowers_shouted"]
    (tmp_path / "tagger.json").write_text(json.dumps(description))
    assert read(shouted).ids.size > read(plain).ids.size


def test_padding_does_not_change_a_sentence(tagger):
    runtime = TorchRuntime(tagger.network)
    alone, together = runtime(batch_of(tagger, SENTENCES[:1])), runtime(batch_of(tagger))
    np.testing.assert_allclose(alone.keep[0], together.keep[0, :7], atol=1e-5)


def test_saving_and_growing_keep_what_the_heads_knew(tagger, tmp_path):
    save_tagger(tagger, tmp_path, torch.float32)
    labels = Labels(words=[*Labels().words, "replace use"])
    grown = with_labels(load_tagger(tmp_path), labels)
    before, after = (TorchRuntime(t.network.eval())(batch_of(t)).keep for t in (tagger, grown))
    np.testing.assert_allclose(before, after, atol=1e-3)


@pytest.mark.parametrize("dtype", [torch.float16, torch.bfloat16])
def test_half_precision_is_close(tagger, tmp_path, dtype):
    save_tagger(tagger, tmp_path)
    half = TorchRuntime(load_tagger(tmp_path).network.to(dtype))(batch_of(tagger))
    np.testing.assert_allclose(
        half.keep, TorchRuntime(tagger.network)(batch_of(tagger)).keep, atol=0.02
    )


def test_every_tensor_follows_the_network_to_its_device(tagger, tmp_path):
    save_tagger(tagger, tmp_path)
    network = load_tagger(tmp_path).network.to("meta", torch.float16)
    with FakeTensorMode(allow_non_fake_inputs=True):  # it refuses to mix devices, as CUDA does
        outputs = TorchRuntime(network).on_device(batch_of(tagger))
    assert {output.device.type for output in outputs} == {"meta"}


@pytest.mark.parametrize("family", ["bert", "roberta", "modernbert"])
def test_a_forward_pass_reads_no_value_back_from_the_device(family, tmp_path):
    pretrained = load_pretrained(str(tiny.save_encoder(family, tmp_path)), device="cuda")
    tagger = new_tagger(pretrained, Labels(), head_size=16, max_length=32)
    batch = batch_of(tagger)
    # A tensor on this device has no values, so reading one raises an error.
    actions, _, _ = TorchRuntime(placed(tagger.network.eval(), "meta", "bf16")).on_device(batch)
    assert actions.shape[:2] == batch.choices.shape


def test_several_workers_batches_run_as_one(tagger, monkeypatch):
    runtime, shapes = TorchRuntime(tagger.network), []
    short, long = (batch_of(tagger, [sentence]) for sentence in SENTENCES)
    windows = list(tagger.encoder.windows(SENTENCES[0], [0] * len(SENTENCES[0])))
    batches = [long, short, tagger.encoder.collate(windows * 8, long.ids.shape[1]), long]
    expected, on_device = list(runtime.map(batches)), runtime.on_device
    runtime.on_gpu, runtime.budget.subwords = True, 8 * long.ids.size
    monkeypatch.setattr(runtime, "on_device", lambda b: shapes.append(len(b.ids)) or on_device(b))
    for found, alone in zip(ServedRuntime(runtime).answer(batches), expected, strict=True):
        np.testing.assert_allclose(found.keep[:, : alone.keep.shape[1]], alone.keep, atol=1e-5)
    assert shapes == [8, 2, 1]


def test_later_batches_are_queued_before_the_first_is_awaited(tagger):
    runtime, taken = TorchRuntime(tagger.network), []
    batches = [batch_of(tagger, SENTENCES[:1] * rows) for rows in range(1, 6)]
    results = runtime.map(taken.append(batch) or batch for batch in batches)
    first = next(results)
    assert len(taken) == 3
    assert [len(result.keep) for result in (first, *results)] == [1, 2, 3, 4, 5]


@pytest.mark.parametrize(
    "full", [torch.OutOfMemoryError(), RuntimeError("MPS backend out of memory")]
)
def test_a_batch_is_halved_until_it_fits_in_memory(tagger, monkeypatch, full):
    runtime, batch = TorchRuntime(tagger.network), batch_of(tagger, SENTENCES * 3)
    expected, on_device, room = runtime(batch), runtime.on_device, 2

    def cramped(part):
        if len(part.ids) > room:
            raise full
        return on_device(part)

    monkeypatch.setattr(runtime, "on_device", cramped)
    np.testing.assert_allclose(runtime(batch).keep, expected.keep, atol=1e-5)
    assert runtime.batch_tokens <= room * batch.ids.shape[1]
    room = 0
    with pytest.raises(gecnet.GecnetError, match="memory is full"):
        runtime(batch)


@pytest.mark.parametrize(("capability", "dtype"), [(7, torch.float16), (8, torch.bfloat16)])
def test_half_precision_suits_the_card(tagger, monkeypatch, capability, dtype):
    monkeypatch.setattr(torch.cuda, "get_device_capability", lambda _: (capability, 5))
    assert placed(deepcopy(tagger.network), "meta", "auto").hidden.weight.dtype == dtype


def test_a_card_too_full_for_the_model_gets_a_clear_error(tagger, monkeypatch):
    def full(*_):
        raise RuntimeError("CUDA error: out of memory")

    monkeypatch.setattr(tagger.network, "to", full)
    with pytest.raises(gecnet.GecnetError, match="memory is full"):
        placed(tagger.network, "cuda:1", "fp16")


def test_neighbouring_sentences_become_flags():
    essay = [line.split() for line in ("We had a dog .", "The dog", "It is here .")]
    flags = sentence_flags(essay[1], discourses(essay)[1])
    assert flags[1] & Flag.MENTIONED and not flags[0] & Flag.MENTIONED
    assert flags[0] & Flag.PAST_BEFORE and flags[0] & Flag.PRESENT_AFTER and flags[0] & Flag.TITLE


def test_onnx_runtimes_telemetry_is_off_before_it_is_imported():
    script = (
        "import os, sys, gecnet.sources.tagger;"
        "print(os.environ['ORT_DISABLE_TELEMETRY'], 'onnxruntime' in sys.modules)"
    )
    unset = {name: value for name, value in os.environ.items() if not name.startswith("ORT_")}
    done = subprocess.run([sys.executable, "-c", script], env=unset, capture_output=True, text=True)
    assert done.stdout == "1 False\n"
