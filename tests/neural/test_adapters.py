import pytest
import torch
from safetensors.torch import load_file

import gecnet
from gecnet.neural.adapters import adapters, add_adapters, is_adapter
from gecnet.neural.int8_product import Int8Product, int8_works
from tests import tiny
from tests.neural.marks import needs_int8
from tests.training_fixtures import tiny_default, untraced  # noqa: F401


def network():
    torch.manual_seed(0)
    layers = [torch.nn.Linear(64, 96), torch.nn.GELU(), torch.nn.Linear(96, 64, bias=False)]
    return torch.nn.Sequential(*layers)


def outputs_and_gradients(model):
    # Rows of very different sizes, as a loss that rests on a few words gives.
    inputs = (torch.randn(3, 7, 64) * torch.logspace(-2, 1, 7).unsqueeze(1)).requires_grad_()
    outputs = model(inputs)
    outputs.square().sum().backward()
    return outputs.detach(), inputs.grad


@needs_int8
def test_an_x86_processor_is_found_to_have_the_kernels():
    assert int8_works()


@needs_int8
def test_eight_bits_keep_each_rows_output_and_gradient():
    exact = outputs_and_gradients(network())
    with adapters(model := network(), None, int8=True):
        assert all(map(torch.equal, outputs_and_gradients(model), exact))
    with adapters(model := network(), 4, int8=True):
        torch.manual_seed(0)
        network()  # so that the inputs are drawn as before
        for rounded, wanted in zip(outputs_and_gradients(model), exact, strict=True):
            errors = (rounded - wanted).norm(dim=-1) / wanted.norm(dim=-1)
            assert 0 < errors.max() < 0.05


@needs_int8
@pytest.mark.skipif(not torch.cpu._is_avx512_bf16_supported(), reason="needs a processor with bf16")
def test_rows_in_bf16_are_rounded_as_finely_and_never_overflow():
    torch.manual_seed(0)
    rows = (torch.randn(2000, 64) * torch.logspace(-3, 3, 2000).unsqueeze(1)).bfloat16()
    product = Int8Product(torch.eye(64))(rows).float()
    assert ((product - rows).abs().amax(1) < 0.012 * rows.abs().amax(1)).all()


@pytest.mark.parametrize("int8", [False, pytest.param(True, marks=needs_int8)])
def test_merging_keeps_what_the_adapters_learnt(int8):
    model, inputs = network(), torch.randn(5, 64)
    names, before = list(model.state_dict()), model(inputs)
    with adapters(model, 4, int8=int8):
        learning = {n for n, p in model.named_parameters() if p.requires_grad and p.ndim > 1}
        assert learning and all(map(is_adapter, learning))
        torch.nn.init.normal_(model[2].lora_up)
        adapted = model(inputs)
    assert list(model.state_dict()) == names
    assert torch.dist(model(inputs), adapted) < 0.03 * torch.dist(before, adapted)


@pytest.mark.parametrize("int8", [False, pytest.param(True, marks=needs_int8)])
def test_adapters_that_are_kept_leave_the_base_as_it_was_and_go_on_learning(int8):
    model = network()
    with adapters(model, 4, int8=int8, merge=False):
        torch.nn.init.ones_(model[2].lora_up)
    assert torch.equal(model[2].base.weight, network()[2].weight)
    with adapters(model, None, int8=int8, merge=False):
        assert model[2].lora_up.requires_grad and model[2].lora_up.all()
    with pytest.raises(gecnet.GecnetError, match="lora_rank is 8, but this model's adapters have"):
        add_adapters(model, 8)


@pytest.mark.usefixtures("tiny_default", "untraced")
def test_adapters_train_and_a_lengthened_run_ends_as_an_unbroken_one(command, tmp_path):
    data = ["--train", tiny.write_m2(tmp_path / "train.m2")]
    data += ["--dev", tiny.write_m2(tmp_path / "dev.m2", tiny.MARKED[::9])]
    data += ["--encoder", tiny.save_encoder("bert", tmp_path / "bert"), "--device", "cpu"]

    def train(out, work, epochs):
        stage = f"name: fit, epochs: {epochs}, learning_rate: 3e-3, batch_tokens: 128"
        stage += ", warmup_steps: 2, lr_decay_fraction: 0, evaluations: 0"
        recipe = tmp_path / "recipe.yaml"
        recipe.write_text(f"lora_rank: 8\nhead_size: 32\nstages: [{{{stage}}}]")
        places = ["--out", tmp_path / out, "--work", tmp_path / work]
        command("train", *data, "--config", recipe, *places, "--resume")
        return load_file(tmp_path / out / "tagger" / "model.safetensors")

    train("short", "work", 4)
    resumed, unbroken = train("resumed", "work", 12), train("unbroken", "other", 12)
    assert all(torch.equal(resumed[name], unbroken[name]) for name in unbroken)
    assert tiny.has_learnt(tmp_path / "resumed")
