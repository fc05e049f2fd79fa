import gc

import peft
import pytest
import torch
import transformers
from safetensors.torch import load_file, save_file

from gecnet import GecnetError
from gecnet.neural import sharing
from gecnet.neural.adapter_files import load_adapted, save_adapters
from gecnet.neural.adapters import add_adapters, merge_adapters, unadapted_weights
from gecnet.neural.base import pin_base
from gecnet.neural.int8_layers import Int8Linear, round_to_int8
from gecnet.neural.pretrained import load_base, load_pretrained
from gecnet.neural.sharing import share_base
from gecnet.neural.weights import ADAPTER_WEIGHTS
from tests import tiny
from tests.neural.marks import needs_int8
from tests.neural.test_pretrained import save_with_decoder

IDS = torch.arange(4, 24).view(2, 10)


@torch.no_grad()
def read(encoder):
    return encoder.eval()(input_ids=IDS).last_hidden_state


@torch.no_grad()
def trained(base_folder, folder, *, layers=None, embeddings=False):
    """Move every weight that training would, and store the result."""
    encoder = load_pretrained(str(base_folder), layers).model
    add_adapters(encoder, 4)
    encoder.get_input_embeddings().requires_grad_(embeddings)
    for weight in encoder.parameters():
        if weight.requires_grad:
            weight.add_(torch.randn_like(weight) / 20)
    save_adapters(encoder, pin_base(str(base_folder)), folder)
    return encoder


@pytest.fixture(scope="module")
def roberta(tmp_path_factory):
    """It has a masked-language-model head, as the real one has."""
    folder = tiny.save_encoder("roberta", tmp_path_factory.mktemp("roberta"))
    config = transformers.AutoConfig.from_pretrained(folder, intermediate_size=2048)
    transformers.AutoModelForMaskedLM.from_config(config).save_pretrained(folder)
    return folder


@pytest.mark.parametrize("family", ["roberta", "deberta-v2", "modernbert", "t5"])
def test_gecnet_and_peft_both_read_back_what_was_learnt(family, tmp_path):
    save = save_with_decoder if family == "t5" else tiny.save_encoder
    base = save(family, tmp_path / "base")
    wanted = read(trained(base, tmp_path / "own"))
    plain = load_pretrained(str(base)).model
    assert not torch.allclose(read(plain), wanted, atol=0.1)

    loaded = load_adapted(tmp_path / "own")
    torch.testing.assert_close(read(loaded), wanted, atol=0.01, rtol=0)
    theirs = peft.PeftModel.from_pretrained(plain, tmp_path / "own" / "adapter")
    torch.testing.assert_close(read(theirs), read(loaded), atol=1e-4, rtol=0)
    merge_adapters(loaded)
    torch.testing.assert_close(read(loaded), read(theirs), atol=1e-4, rtol=0)
    pin_base(str(base)).folder()  # it would refuse a file that any of this had changed


def test_peft_finds_the_base_by_itself(roberta, tmp_path):
    wanted = read(trained(roberta, tmp_path))
    theirs = peft.AutoPeftModelForFeatureExtraction.from_pretrained(tmp_path / "adapter")
    torch.testing.assert_close(read(theirs), wanted, atol=0.01, rtol=0)


@pytest.mark.parametrize("embeddings", [False, True])
def test_only_what_learnt_is_stored(roberta, tmp_path, embeddings):
    wanted = read(trained(roberta, tmp_path, layers=1, embeddings=embeddings))
    names = list(load_file(tmp_path / ADAPTER_WEIGHTS))
    assert any("word_embeddings" in name for name in names) == embeddings
    assert not [name for name in names if name.endswith(("dense.weight", "query.weight"))]
    torch.testing.assert_close(read(load_adapted(tmp_path)), wanted, atol=0.01, rtol=0)


def test_adapters_that_do_not_fit_are_refused(roberta, tmp_path):
    trained(roberta, tmp_path)
    (tmp_path / "adapter" / "adapter_config.json").write_text('{"r": 5}')
    with pytest.raises(GecnetError, match="do not fit"):
        load_adapted(tmp_path)


def test_a_base_that_lacks_a_weight_is_refused(tmp_path):
    path = tiny.save_encoder("bert", tmp_path) / "model.safetensors"
    weights = {name: w.clone() for name, w in load_file(path).items() if "1.output" not in name}
    save_file(weights, path, {"format": "pt"})
    with pytest.raises(GecnetError, match=r"its files have no encoder\.layer\.1\.output"):
        load_base(pin_base(str(tmp_path)))


def components(roberta, folder):
    """Return two encoders with adapters, and the base as a language model with none."""
    trained(roberta, folder / "first")
    trained(roberta, folder / "second", layers=1)
    masked = load_base(pin_base(str(roberta)), auto=transformers.AutoModelForMaskedLM)
    return [load_adapted(folder / "first"), load_adapted(folder / "second"), masked]


def test_components_hold_one_copy_of_their_base_and_keep_their_own_results(roberta, tmp_path):
    models = [model.to(torch.bfloat16) for model in components(roberta, tmp_path)]
    before = [read(model.base_model) for model in models]
    for model in models:
        share_base(model, pin_base(str(roberta)))
    assert all(map(torch.equal, before, (read(model.base_model) for model in models)))

    def copies(name):
        return len({unadapted_weights(model.base_model)[name].data_ptr() for model in models})

    assert copies("encoder.layer.0.output.dense.weight") == 1
    assert copies("embeddings.word_embeddings.weight") == 1
    assert copies("encoder.layer.0.output.LayerNorm.weight") == 3

    identity = pin_base(str(roberta)).identity
    models.clear()
    del model
    gc.collect()
    assert not [key for key in sharing._IN_USE if identity in key]


@needs_int8
def test_they_share_it_in_eight_bits_too(roberta, tmp_path):
    models = components(roberta, tmp_path)
    for model in models:
        exact = read(model.base_model)
        round_to_int8(model.requires_grad_(False))
        share_base(model, pin_base(str(roberta)))
        torch.testing.assert_close(read(model.base_model), exact, atol=0.15, rtol=0)
    layers = [model.base_model.encoder.layer[0].output for model in models]
    products = [m.product for own in layers for m in own.modules() if isinstance(m, Int8Linear)]
    assert len(products) == 3 and len(set(products)) == 1
