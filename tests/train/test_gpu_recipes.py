import pytest

from gecnet.sources.tagger.description import read_description, read_encoder
from gecnet.train.recipe import load_recipe
from tests import tiny

pytestmark = pytest.mark.usefixtures("untraced", "tiny_default")


@pytest.fixture
def options(tmp_path):
    encoder = tiny.save_like_deberta_v3(tmp_path / "deberta")
    train, dev = (
        tiny.write_m2(tmp_path / "train.m2"),
        tiny.write_m2(tmp_path / "dev.m2", tiny.MARKED[::9]),
    )
    return [
        "train",
        "--train",
        train,
        "--dev",
        dev,
        "--encoder",
        encoder,
        "--out",
        tmp_path / "out",
    ]


@pytest.mark.parametrize("name", ["gpu-base", "gpu-large"])
def test_a_gpu_recipe_runs_on_an_encoder_laid_out_as_the_hubs_is(command, options, tmp_path, name):
    recipe = tiny.write_scaled_down(load_recipe(name), tmp_path / "recipe.yaml", steps=40)
    command(*options, "--config", recipe)
    tagger = tmp_path / "out" / "tagger"
    encoder = read_encoder(tagger, read_description(tagger))
    (window,) = encoder.windows(["She", "walks"], [0, 0])
    assert "".join(map(encoder.tokenizer.id_to_token, window.ids)) == "[CLS]▁She▁walks[SEP]"
    assert tiny.has_learnt(tmp_path / "out")


def test_a_broken_tokenizer_is_named_before_any_corpus_is_read(command, options, tmp_path):
    (tmp_path / "deberta" / "spm.model").write_text("a pointer to a large file")
    printed = command(*options, status=1).err
    assert "spm.model" in printed and "tiktoken" not in printed.lower() and "Reading" not in printed
