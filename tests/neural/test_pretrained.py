import os
import shutil
import threading

import pytest
import torch
import transformers
from safetensors.torch import load_file

from gecnet import GecnetError
from gecnet.neural.pretrained import load_pretrained
from gecnet.sources.neural_lm.loading import load_causal_lm
from tests import tiny
from tests.neural.hub import NAME, hub_with


def save_with_decoder(family, folder):
    sizes = {"d_model": 32, "vocab_size": tiny.save_tokenizer(family, folder).get_vocab_size()}
    own = {
        "t5": {"d_kv": 16, "d_ff": 64, "num_layers": 2, "num_heads": 2},
        "bart": {"encoder_layers": 1, "decoder_layers": 1, "max_position_embeddings": 64},
    }
    config = transformers.AutoConfig.for_model(family, **sizes, **own[family])
    torch.manual_seed(0)
    transformers.AutoModelForSeq2SeqLM.from_config(config).save_pretrained(folder)
    return folder


def test_attention_suits_the_device_whatever_the_machine_has(tmp_path, monkeypatch):
    folder = str(tiny.save_encoder("bert", tmp_path))
    assert load_pretrained(folder, device="cuda").model.config._attn_implementation == "sdpa"
    monkeypatch.setattr(torch.cuda, "is_available", lambda: True)
    assert load_pretrained(folder, device="cpu").model.config._attn_implementation == "eager"


def test_t5_gives_its_encoder(tmp_path):
    model = load_pretrained(str(save_with_decoder("t5", tmp_path)), 1).model
    saved, own = load_file(tmp_path / "model.safetensors"), model.state_dict()
    assert not [name for name in own if "decoder" in name or "block.1" in name]
    name = "encoder.block.0.layer.0.SelfAttention.q.weight"
    assert torch.equal(own[name], saved[name])


def test_a_model_that_cannot_encode_by_itself_is_refused_in_one_line(tmp_path):
    with pytest.raises(GecnetError, match="the type bart cannot encode text by itself"):
        load_pretrained(str(save_with_decoder("bart", tmp_path)))


def test_the_hub_is_not_asked_to_convert_a_pickle(tmp_path, monkeypatch):
    folder = tiny.save_causal_lm("gpt2", tmp_path / "model")
    torch.save(load_file(folder / "model.safetensors"), folder / "pytorch_model.bin")
    shutil.move(folder / "model.safetensors", tmp_path)
    started = threading.Event()
    monkeypatch.setattr(
        "transformers.modeling_utils.auto_conversion", lambda *_, **__: started.set()
    )
    monkeypatch.delenv("DISABLE_SAFETENSORS_CONVERSION", raising=False)
    with hub_with(folder, tmp_path / "cache"):
        assert load_pretrained(NAME).model.config.model_type == "gpt2"
        with pytest.raises(GecnetError, match="cannot load this language model"):
            load_causal_lm(NAME, None, None, "cpu", "fp32")
    assert not started.is_set()
    assert "DISABLE_SAFETENSORS_CONVERSION" not in os.environ
