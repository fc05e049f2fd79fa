"""Stages that train something other than the main tagger."""

import shutil
from pathlib import Path

import pytest
import torch
from safetensors.torch import load_file

import gecnet
from gecnet.checkpoint import Checkpoint, write_manifest
from gecnet.formats.annotated import GoldEdit
from gecnet.formats.m2 import m2_block
from gecnet.train.scorer.candidates import Proposer
from tests import tiny
from tests.marked import annotated, sides

pytestmark = pytest.mark.usefixtures("untraced", "installed")

ROOT = Path(__file__).parents[2]
STORED = ROOT / "tests" / "compatibility" / "format-1" / "checkpoint"
# These annotators let "depends of" stand, though the stored tagger is sure that it is wrong.
LENIENT = [sentence.replace("{of>on}", "of") for sentence in tiny.MARKED]
ESSAY = "He walk to the park now. She depends of the bus now."
SCORER = "scorers: [{name: judge, type: edit-classifier, buckets: 500}]\n"
STAGE = "name: judging, component: judge, learning_rate: 0.02, warmup_steps: 0, batch_tokens: 64"


@pytest.fixture
def train(command, tmp_path):
    data = ["--train", tiny.write_m2(tmp_path / "train.m2", LENIENT)]
    data += ["--dev", tiny.write_m2(tmp_path / "dev.m2", LENIENT[::3])]

    def run(recipe, out="out", *more, parent=STORED, status=0):
        (tmp_path / "recipe.yaml").write_text(f"save_every: 4\n{recipe}")
        options = ["--config", tmp_path / "recipe.yaml", "--from", parent, "--out", tmp_path / out]
        return command("train", *data, *options, *more, status=status).err

    return run


@pytest.fixture
def example():
    from gecnet_edit_classifier import EditClassifier

    return EditClassifier


@pytest.fixture
def batches(example, monkeypatch):
    """The sentences and the answers of each batch that the scorer learns from."""
    seen, loss = [], example.loss

    def watched(scorer, sentences, right):
        seen.extend([(sentences, right)] * scorer.network.training)
        return loss(scorer, sentences, right)

    monkeypatch.setattr(example, "loss", watched)
    return seen


def judged(batches):
    pairs = (
        zip(
            (edit.replacement for s in sentences for edit in s.candidates),
            right.tolist(),
            strict=True,
        )
        for sentences, right in batches
    )
    return {pair for batch in pairs for pair in batch}


def opinions(folder, name="judge"):
    edits = gecnet.load(folder).correct(ESSAY, threshold=0).edits
    return {edit.replacement: edit.evidence["contributions"][name] for edit in edits}


def weights(folder, name="judge"):
    return load_file(folder / "scorers" / name / "model.safetensors")


def same(first, second):
    return all(torch.equal(first[name], second[name]) for name in first | second)


def test_a_scorer_learns_which_candidates_to_refuse_and_is_bundled(train, tmp_path):
    printed = train(f"{SCORER}ensemble: {{min_edits: 1}}\nstages: [{{{STAGE}}}]")
    assert "judging: judge alone has dev loss" in printed
    moved = shutil.move(tmp_path / "out", tmp_path / "moved")
    found = opinions(moved)
    assert found["on"] < 0 < found["walks"]
    assert gecnet.load(STORED).correct(ESSAY).corrected.count("depends on") == 1
    assert gecnet.load(moved).correct(ESSAY).corrected == ESSAY.replace("walk", "walks")

    manifest = Checkpoint.open(moved).manifest
    assert "scorers/judge/model.safetensors" in manifest.checksums
    assert manifest.components[-1].package == "gecnet-edit-classifier"
    assert manifest.provenance["tokens"] == {} and manifest.provenance["trained"]["judge"] > 0
    assert "Stages of its own trained `judge` on" in (moved / "README.md").read_text()
    assert len({path.stat().st_mode for path in moved.rglob("*") if path.is_file()}) == 1


def test_a_killed_stage_resumes_to_the_same_weights_and_proposes_nothing_again(
    train, killed, tmp_path, monkeypatch
):
    recipe = f"{SCORER}stages: [{{name: tune, epochs: 1}}, {{{STAGE}, ema_decay: 0.5}}]"
    train(recipe, "unbroken")
    with killed("judging", 0.5):
        train(recipe)
    monkeypatch.delattr(Proposer, "_sources")
    changed = recipe.replace("buckets: 500", "buckets: 400")
    assert "has changed since" in train(changed, "out", "--resume", status=1)
    assert "Resuming judging after" in train(recipe, "out", "--resume")
    assert same(weights(tmp_path / "out"), weights(tmp_path / "unbroken"))


def test_a_parents_scorer_goes_on_from_its_own_weights(train, tmp_path):
    train(f"{SCORER}stages: [{{{STAGE}}}]", "parent")
    stage = STAGE.replace("0.02", "1.0e-4")
    train(f"stages: [{{{stage}, epochs: 1}}]", parent=tmp_path / "parent")
    before, after = (weights(tmp_path / name)["0.weight"] for name in ("parent", "out"))
    assert 0 < torch.dist(before, after) < 0.05 * before.norm()
    tokens = [
        Checkpoint.open(tmp_path / n).manifest.provenance["trained"] for n in ("parent", "out")
    ]
    assert tokens[0]["judge"] < tokens[1]["judge"]


def test_another_model_can_supply_the_candidates_and_lends_its_terms(train, batches, tmp_path):
    other = shutil.copytree(STORED, tmp_path / "other")
    manifest = Checkpoint.open(other).manifest
    manifest.components[0].name = "stranger"
    manifest.provenance["terms"] = ["For teaching only."]
    write_manifest(other, manifest)
    recipe = SCORER + "stages: [{name: tune, epochs: 0.1}, {%s, epochs: 1}]"
    assert "a model that learnt from train.m2" in train(recipe % STAGE, "own")
    batches.clear()
    assert "that learnt from" not in train(recipe % f"{STAGE}, candidates: '{other}'")
    sentences = [sentence for own, _ in batches for sentence in own]
    sources = {name for s in sentences for c in s.candidates.values() for name in c.sources}
    assert "stranger" in sources and "tagger" not in sources
    assert "> For teaching only." in (tmp_path / "out" / "README.md").read_text()
    assert str(tmp_path) not in (tmp_path / "out" / "manifest.json").read_text()


def test_a_candidate_is_left_out_where_the_marks_cannot_judge_it(command, batches, tmp_path):
    unknown = m2_block("He reads two book now .".split(), [GoldEdit(3, 4, None, "UNK")])
    marked = ("He {walk>walks} to the park now .", "She depends of the bus now .")
    (tmp_path / "train.m2").write_text(unknown + "".join(m2_block(*annotated(m)) for m in marked))
    (tmp_path / "recipe.yaml").write_text(f"{SCORER}stages: [{{{STAGE}, epochs: 1}}]")
    options = ["--config", tmp_path / "recipe.yaml", "--from", STORED]
    options += ["--dev", tiny.write_m2(tmp_path / "dev.m2", LENIENT[:9])]
    for weight, more in ((1, {(("on",), 0)}), (0, set())):
        batches.clear()
        corpus = f"{tmp_path / 'train.m2'},unmarked_weight={weight}"
        command("train", *options, "--train", corpus, "--out", tmp_path / str(weight))
        assert judged(batches) == {(("walks",), 1), *more}


def test_rule_made_errors_teach_a_scorer_that_gets_the_parses_that_it_requires(
    train, example, batches, tmp_path, monkeypatch
):
    monkeypatch.setattr(example, "requires", ("parse",), raising=False)
    (tmp_path / "native.txt").write_text("\n".join(sides(marked)[1] for marked in tiny.MARKED))
    stage = f"{STAGE}, data: synthetic, weights: {{train.m2: 0}}, epochs: 1"
    train(f"{SCORER}stages: [{{{stage}}}]", "out", "--native", tmp_path / "native.txt")
    assert {right for _, right in judged(batches)} == {0, 1}
    for sentences, right in batches:
        assert all(list(s.parse.words) == s.tokens for s in sentences)
        assert len(right) * max(len(s.tokens) for s in sentences) <= 64


def test_a_stage_can_train_a_second_tagger_and_leave_the_first(train, tmp_path):
    stage = "name: again, component: second, epochs: 6, learning_rate: 5e-3, warmup_steps: 0"
    second = f"scorers: [{{name: second, type: tagger, model: '{STORED}'}}]\n"
    train(f"{second}stages: [{{{stage}, batch_tokens: 128}}]")
    first = load_file(STORED / "tagger" / "model.safetensors")
    assert same(load_file(tmp_path / "out" / "tagger" / "model.safetensors"), first)
    assert not same(weights(tmp_path / "out", "second"), first)
    found = opinions(tmp_path / "out", "second")
    assert found["on"] < 0 < found["walks"]


@pytest.mark.parametrize(
    ("failure", "options", "cause"),
    [
        (torch.OutOfMemoryError("CUDA out of memory."), [], "halve its batch_tokens"),
        (None, ["--deterministic"], "no deterministic kernel for put_"),
    ],
)
def test_what_the_device_cannot_do_is_said_in_one_line(
    train, example, monkeypatch, failure, options, cause
):
    loss = example.loss

    def failing(*arguments):
        if failure:
            raise failure
        torch.zeros(2).put_(torch.tensor([0]), torch.ones(1))
        return loss(*arguments)

    monkeypatch.setattr(example, "loss", failing)
    assert cause in train(f"{SCORER}stages: [{{{STAGE}}}]", "out", *options, status=1)
    assert not torch.are_deterministic_algorithms_enabled()


@pytest.mark.parametrize(
    ("stages", "cause"),
    [
        ("", "has not been trained; give the recipe a stage with component: judge"),
        ("{name: a, component: lm}", "the components that can learn are: tagger, judge"),
        ("{name: a, component: judge}, {name: b}", "and the tagger's first"),
        ("{name: a, candidates: default}", "only a scorer learns from candidates"),
        ("{name: a, component: judge, self_distillation: 1}", "is for a tagger"),
        ("{name: a, component: judge, candidates: nobody}", "nobody is not a gecnet checkpoint"),
    ],
)
def test_a_wrong_stage_is_refused_before_any_data_is_read(train, stages, cause):
    printed = train(f"{SCORER}stages: [{stages}]", status=1)
    assert cause in printed and "Reading" not in printed
