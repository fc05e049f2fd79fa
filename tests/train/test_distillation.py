import json
import re
import shlex
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from safetensors.torch import load_file

from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.formats.corpus import RawCorpus
from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import SentenceCandidates
from gecnet.text.token_edits import TokenEdit
from gecnet.train.data import teacher
from gecnet.train.data.teacher import DRAWS, Teacher, draw, likeliest_examples
from tests import tiny
from tests.marked import sides

pytestmark = pytest.mark.usefixtures("untraced", "tiny_default")

STORED = Path(__file__).parents[1] / "compatibility" / "format-1" / "checkpoint"
WRONG = [sides(sentence)[0].replace(" .", ".") for sentence in tiny.MARKED]


@pytest.fixture
def essays(tmp_path):
    lines = (json.dumps({"essay": " ".join(WRONG[start::40])}) for start in range(40))
    (tmp_path / "essays.jsonl").write_text("\n".join(lines))
    return RawCorpus(path=str(tmp_path / "essays.jsonl"), column="essay")


def sentence_with(confidences, word="go"):
    sentence = SentenceCandidates(["We", word, "at", "town", "."])
    for edit, confidence in confidences.items():
        sentence.propose(edit, ErrorType.WORD, "tagger").confidence = confidence
    return sentence


@given(st.tuples(st.integers(0, 60), st.integers(0, 40), st.integers(0, 100)))
def test_each_edit_is_drawn_in_its_share_and_rivals_never_together(percents):
    edits = [TokenEdit(2, 3, ("to",)), TokenEdit(2, 3, ("into",)), TokenEdit(3, 3, ("the",))]
    confidences = {edit: percent / 100 for edit, percent in zip(edits, percents, strict=True)}
    drawn = draw(sentence_with(confidences))
    assert drawn.total() == DRAWS
    assert not any({*edits[:2]} <= {*own} for own in drawn)
    for edit, confidence in confidences.items():
        assert abs(sum(n for own, n in drawn.items() if edit in own) - confidence * DRAWS) <= 1


def test_a_confidence_too_small_for_one_draw_is_right_on_average():
    edit = TokenEdit(2, 3, ("to",))
    drawn = [draw(sentence_with({edit: 0.05}, f"w{n}"))[edit,] for n in range(2000)]
    assert sum(drawn) / len(drawn) / DRAWS == pytest.approx(0.05, abs=0.005)


def test_an_interrupted_teacher_reads_only_what_is_left(essays, tmp_path, monkeypatch):
    monkeypatch.setattr(teacher, "_SHARD_CHARACTERS", 1000)
    whole, digest = Teacher(str(STORED), "cpu").corrected(essays, tmp_path / "cache")
    wanted = whole.to_list()
    assert (1, 2, ("walks",)) in [edit[:3] for edit in likeliest_examples(wanted[0])[0].edits]
    del whole
    lost, *kept = (tmp_path / "cache").rglob("*.arrow")
    lost.unlink()
    stamps = [path.stat().st_mtime_ns for path in kept]
    again, same = Teacher(str(STORED), "cpu").corrected(essays, tmp_path / "cache")
    assert (again.to_list(), same) == (wanted, digest)
    assert kept and [path.stat().st_mtime_ns for path in kept] == stamps


def test_a_new_student_learns_from_raw_essays_alone(command, essays, tmp_path):
    folder = shutil.copytree(STORED, tmp_path / "teacher")
    manifest = json.loads((folder / "manifest.json").read_text())
    manifest["provenance"]["terms"] = ["For research only."]
    (folder / "manifest.json").write_text(json.dumps(manifest))
    taught = "teacher: teacher, raw: [{path: essays.jsonl, column: essay}], ema_"
    recipe = tiny.RECIPE.format(epochs=10).replace("ema_", taught)
    (tmp_path / "recipe.yaml").write_text(f"{recipe}\nterms: The essays are ours.\n")
    options = ["--config", tmp_path / "recipe.yaml", "--data", tmp_path, "--out", tmp_path / "out"]
    done = command("train", *options, "--encoder", tiny.save_encoder("bert", tmp_path / "bert"))
    assert "no annotated dev set" in done.err
    assert tiny.has_learnt(tmp_path / "out")
    card = (tmp_path / "out" / "README.md").read_text()
    assert "a teacher's corrections" in card
    own, inherited = card.split("so their terms apply")
    assert "\nThe essays are ours.\n" in own and "essays are ours" not in inherited
    assert "\n> For research only.\n" in inherited and "research only" not in own
    assert str(tmp_path) not in (tmp_path / "out" / "manifest.json").read_text()


def test_the_guide_runs_as_it_is_written(command, tmp_path, monkeypatch):
    guide = (Path(__file__).parents[2] / "docs" / "fine-tuning.md").read_text(encoding="utf-8")
    recipe, commands = re.findall(r"^```\w+\n(.*?)^```", guide, re.MULTILINE | re.DOTALL)
    large = default_checkpoint().with_name("large")
    shutil.copytree(STORED, large)
    monkeypatch.chdir(tmp_path)
    Path("essays.csv").write_text("\n".join(["essay", *WRONG]))
    Path("distil.yaml").write_text(recipe)
    for line in commands.splitlines():
        command(*shlex.split(line)[1:])
    assert "She walks to the park now." in Path("corrected.jsonl").read_text()
    assert "for stage `distil`: essays.csv" in Path("student/README.md").read_text()
    parent, student = (load_file(Path(f, "tagger/model.safetensors")) for f in (STORED, "student"))
    assert (parent["hidden.weight"] != student["hidden.weight"]).any()


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ("teacher: default", "both a teacher and raw essays"),
        ("teacher: nobody, raw: [essays.jsonl]", "nobody is not a gecnet checkpoint"),
        ("teacher: default, raw: [absent.csv]", "absent.csv: no such file"),
        ("teacher: default, raw: [essays.jsonl]", "essays.jsonl, line 1"),
    ],
)
def test_a_faulty_stage_is_refused_before_the_teacher_runs(command, essays, tmp_path, keys, said):
    (tmp_path / "recipe.yaml").write_text(f"stages: [{{name: distil, {keys}}}]")
    options = ["--config", tmp_path / "recipe.yaml", "--data", tmp_path, "--from", STORED]
    printed = command("train", *options, "--out", tmp_path / "out", status=1).err
    assert said in printed and "has read" not in printed
