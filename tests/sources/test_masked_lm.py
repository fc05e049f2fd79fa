import shutil
from pathlib import Path

import pytest
import torch
from hypothesis import given, settings
from hypothesis import strategies as st
from transformers import AutoModelForMaskedLM, AutoTokenizer

import gecnet
from gecnet.checkpoint import Checkpoint, write_manifest
from gecnet.knowledge.error_types import ErrorType
from gecnet.neural.adapters import adapted_layers, add_adapters
from gecnet.neural.base import pin_base
from gecnet.neural.pretrained import load_pretrained
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.masked_lm.scorer import MaskedLMScorer
from gecnet.sources.protocols import Resources
from gecnet.sources.tagger.labels import Labels
from gecnet.sources.tagger.storage import new_tagger, save_tagger
from gecnet.text.token_edits import TokenEdit
from tests import tiny
from tests.training_fixtures import untraced  # noqa: F401

STORED = Path(__file__).parents[1] / "compatibility" / "format-1" / "checkpoint"
WORDS = "She depends of the bus now .".split()


@pytest.fixture(scope="module")
def work(tmp_path_factory):
    """It holds a base, and a model whose adapters have moved far from it."""
    work = tmp_path_factory.mktemp("masked")
    base = tiny.save_masked_lm(work / "base")
    model = shutil.copytree(STORED, work / "model", ignore=shutil.ignore_patterns("tagger"))
    tagger = new_tagger(load_pretrained(str(base)), Labels(), head_size=8, max_length=64)
    add_adapters(tagger.network.encoder, 2)
    for layer in adapted_layers(tagger.network.encoder).values():
        torch.nn.init.normal_(layer.lora_up)
    save_tagger(tagger, model / "tagger", base=pin_base(str(base)))
    write_manifest(model, Checkpoint.open(STORED).manifest)
    return work


@pytest.fixture(scope="module")
def scorer(work):
    return MaskedLMScorer("masked", Resources(Checkpoint.open(work / "model"), precision="fp32"))


def sentence(tokens, *edits, chunk=0):
    own = SentenceCandidates(tokens, chunk=chunk)
    for edit in edits:
        own.propose(TokenEdit(*edit), ErrorType.PREPOSITION, "test")
    return own


def plain_log_probability(base, text, word):
    tokenizer = AutoTokenizer.from_pretrained(base)
    left, right, (wanted,) = (
        tokenizer.encode(part, add_special_tokens=False) for part in (*text.split(" _"), f" {word}")
    )
    ids = [tokenizer.cls_token_id, *left, tokenizer.mask_token_id, *right, tokenizer.sep_token_id]
    logits = AutoModelForMaskedLM.from_pretrained(base)(torch.tensor([ids])).logits
    return logits[0, len(left) + 1].log_softmax(-1)[wanted].item()


def test_it_gives_what_the_base_alone_thinks_of_each_word(scorer, work):
    edits = (2, 3, ("on",)), (2, 3, ()), (4, 4, ("small",))
    swapped, deleted, inserted = scorer.score([sentence(WORDS, *edits)])
    gap, before_noun = " She depends _ the bus now.", " She depends of the _ bus now."
    on, of = (plain_log_probability(work / "base", gap, word) for word in ("on", "of"))
    small = plain_log_probability(work / "base", before_noun, "small")
    assert abs(on - of) > 0.1
    assert swapped["delta"] * 4 == pytest.approx(on - of, abs=1e-4)
    assert deleted["deleted"] * 4 == pytest.approx(max(of, -10), abs=1e-4)
    assert inserted["inserted"] * 4 == pytest.approx(max(small, -10), abs=1e-4)


@settings(max_examples=25)
@given(st.lists(st.sampled_from([*WORDS, "ÿ" * 40, "<mask>"]), min_size=1, max_size=90), st.data())
def test_any_edit_of_any_sentence_gets_the_same_features_in_any_batch(scorer, tokens, data):
    start = data.draw(st.integers(0, len(tokens)))
    end = data.draw(st.integers(start, len(tokens)))
    own = sentence(tokens, (start, end, data.draw(st.sampled_from([(), ("on",), ("ÿ" * 40,)]))))
    others = sentence(WORDS, (2, 3, ("on",)), chunk=1)
    assert list(scorer.score([own])) == list(scorer.score([own, others]))[:1]


@pytest.mark.usefixtures("untraced")
def test_a_recipe_adds_it_only_to_a_model_of_adapters(command, work, tmp_path):
    recipe = "scorers: [{name: masked, type: masked-lm}]\nstages: []\nensemble: {doubt: [0, 1]}"
    (tmp_path / "recipe.yaml").write_text(recipe)
    dev = tiny.write_m2(tmp_path / "dev.m2", tiny.MARKED[::9])
    options = ["train", "--config", tmp_path / "recipe.yaml", "--dev", dev, "--out", tmp_path / "m"]
    assert "stored as adapters" in command(*options, "--from", STORED, status=1).err
    command(*options, "--from", work / "model")
    (edit, *_) = gecnet.load(tmp_path / "m").correct("She has a apple.", threshold=0).edits
    assert "masked" in edit.evidence["contributions"]
