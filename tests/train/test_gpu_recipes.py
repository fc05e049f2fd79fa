import json

import pytest

import gecnet
from gecnet.sources.tagger.description import read_description, read_encoder
from gecnet.train.recipe import load_recipe
from tests import tiny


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
    recipe = load_recipe(name)
    for stage in recipe.stages:
        stage.min_steps = 0  # only to keep the test short
    (tmp_path / "recipe.yaml").write_text(json.dumps(recipe.model_dump()))
    command(*options, "--config", tmp_path / "recipe.yaml")
    tagger = tmp_path / "out" / "tagger"
    encoder = read_encoder(tagger, read_description(tagger))
    (window,) = encoder.windows(["She", "walks"], [0, 0])
    assert "".join(map(encoder.tokenizer.id_to_token, window.ids)) == "[CLS]▁She▁walks[SEP]"
    corrected = gecnet.load(tmp_path / "out", precision="int8").correct("He teached us.").corrected
    assert corrected == "He taught us."


def test_a_broken_tokenizer_is_named_before_any_corpus_is_read(command, options, tmp_path):
    (tmp_path / "deberta" / "spm.model").write_text("a pointer to a large file")
    printed = command(*options, status=1).err
    assert "spm.model" in printed and "tiktoken" not in printed.lower() and "Reading" not in printed
