import math
import shutil
from pathlib import Path

import pytest
import torch

import gecnet
from gecnet.checkpoint import Checkpoint, write_manifest
from gecnet.knowledge.error_types import ErrorType
from gecnet.neural.adapters import add_adapters
from gecnet.neural.base import pin_base
from gecnet.neural.weights import storage_of
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.protocols import Resources
from gecnet.sources.tagger.storage import load_tagger, save_tagger
from gecnet.sources.verifier.readings import readings
from gecnet.sources.verifier.scorer import VerifierScorer
from gecnet.text.token_edits import TokenEdit
from tests import tiny

pytestmark = pytest.mark.usefixtures("untraced")

STORED = Path(__file__).parents[1] / "compatibility" / "format-1" / "checkpoint"
# These annotators let "depends of" stand, though the stored tagger is sure that it is wrong.
LENIENT = [sentence.replace("{of>on}", "of") for sentence in tiny.MARKED]
RECIPE = """
scorers: [{name: verifier, type: verifier}]
ensemble: {doubt: [0, 1]}
stages:
  - {name: verify, component: verifier, epochs: 3, learning_rate: 1.0e-3, warmup_steps: 0,
     batch_tokens: 64, dropout: 0, evaluations: 0}
"""


def with_candidate(text, start, end, *replacement):
    sentence = SentenceCandidates(text.split())
    sentence.propose(TokenEdit(start, end, replacement), ErrorType.WORD, "test")
    return sentence


SENTENCES = [
    with_candidate("He walk to the park now .", 1, 2, "walks"),
    with_candidate("She depends of the bus now .", 2, 3, "on"),
]


def opened(folder, model):
    return VerifierScorer("verifier", Resources(Checkpoint.open(folder)), model=model)


@pytest.mark.parametrize(
    ("sentence", "read", "slots"),
    [
        (with_candidate("I saw owl .", 2, 2, "a"), "I saw an owl . |", [(2, 0)]),
        (with_candidate("The life is short", 0, 1), "Life is short | The", [(0, 1)]),
        (with_candidate("x " * 30 + "go", 30, 31, "is", "going"), None, [(14, 0), (15, 0)]),
    ],
)
def test_it_reads_the_corrected_words_and_then_the_written_ones(sentence, read, slots):
    ((text, found),) = readings([sentence])
    assert " ".join(text.tokens) == (read or "x " * 14 + "is going | go")
    assert found == slots


def test_its_loss_is_that_of_its_own_verdicts_even_over_several_windows():
    scorer = opened(STORED, "tagger")
    long = with_candidate("qzxqzxqzxqzx " * 30, 15, 16, *["jqxjqxjqxjqx"] * 6)
    (verdict,) = scorer.verdicts([long])
    scorer.network_to_train()
    loss = scorer.loss([long, long], torch.tensor([1.0, 0.0])).item()
    assert loss == pytest.approx(-math.log(verdict * (1 - verdict)), rel=1e-2)


@pytest.mark.parametrize("storage", ["fp16", "adapters"])
def test_it_starts_as_the_tagger_and_learns_what_annotators_accept(command, tmp_path, storage):
    parent = shutil.copytree(STORED, tmp_path / "parent")
    if storage == "adapters":
        tagger = load_tagger(parent / "tagger")
        tagger.network.encoder.save_pretrained(tmp_path / "base")
        add_adapters(tagger.network.encoder, 8)
        shutil.rmtree(parent / "tagger")
        save_tagger(tagger, parent / "tagger", base=pin_base(str(tmp_path / "base")))
        write_manifest(parent, Checkpoint.open(STORED).manifest)
    (tmp_path / "recipe.yaml").write_text(RECIPE)
    options = ["--train", tiny.write_m2(tmp_path / "train.m2", LENIENT), "--from", parent]
    options += ["--dev", tiny.write_m2(tmp_path / "dev.m2", LENIENT[::7])]
    command("train", "--config", tmp_path / "recipe.yaml", *options, "--out", tmp_path / "out")

    assert min(opened(tmp_path / "out", "tagger").verdicts(SENTENCES)) > 0.5
    right, wrong = opened(tmp_path / "out", "scorers/verifier").verdicts(SENTENCES)
    assert right > 0.8 and wrong < 0.2
    assert storage_of(tmp_path / "out" / "scorers" / "verifier") == storage
    edits = gecnet.load(tmp_path / "out").correct("He walk to the park now.").edits
    assert edits[0].evidence["contributions"]["verifier"] > 0
