import csv
import json
import os
import shutil
import signal
import subprocess
import sys
import time

import datasets
import pytest
import torch
from safetensors.torch import load_file

from gecnet.checkpoint import Checkpoint
from gecnet.train.data.corpora import Corpora
from gecnet.train.plan import place_paths
from gecnet.train.progress import load_progress
from gecnet.train.recipe import Recipe
from tests import tiny
from tests.marked import sides

pytestmark = pytest.mark.usefixtures("untraced")

PAIRS = [sides(sentence) for sentence in tiny.MARKED]


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("training")
    tiny.save_encoder("bert", folder / "bert")
    tiny.write_m2(folder / "train.m2")
    tiny.write_m2(folder / "dev.m2", tiny.MARKED[::7])
    (folder / "tiny.yaml").write_text(tiny.RECIPE.format(epochs=8))
    return folder


def arguments(home, out, train=None, encoder=None, config=None):
    options = {
        "--train": train or home / "train.m2",
        "--dev": home / "dev.m2",
        "--encoder": encoder or home / "bert",
        "--config": config or home / "tiny.yaml",
        "--out": out,
    }
    return ["train", *(str(part) for option in options.items() for part in option)]


def weights(folder):
    return load_file(folder / "tagger" / "model.safetensors")


def two_files(folder):
    for name, lines in zip(("src", "tgt"), zip(*PAIRS, strict=True), strict=True):
        (folder / name).write_text("\n".join(lines))
    return f"{folder / 'src'},target={folder / 'tgt'}"


def tsv(folder):
    (folder / "pairs.tsv").write_text("".join(f"{wrong}\t{right}\n" for wrong, right in PAIRS))
    return folder / "pairs.tsv"


def spreadsheet(folder):
    with (folder / "pairs.csv").open("w", newline="", encoding="utf-16") as file:
        csv.writer(file, delimiter=";").writerows([("Source", "Target"), *PAIRS])
    return folder / "pairs.csv"


def dataset(folder):
    rows = datasets.Dataset.from_list([{"before": wrong, "after": right} for wrong, right in PAIRS])
    datasets.DatasetDict(train=rows).save_to_disk(folder / "set")
    return f"{folder / 'set'},columns=before:after"


def annotated_json(folder):
    return tiny.write_json(folder / "essays.json")


@pytest.mark.parametrize("write", [annotated_json, two_files, tsv, spreadsheet, dataset])
def test_every_input_format_trains_a_model(home, tmp_path, command, tiny_default, write):
    done = command(*arguments(home, tmp_path / "out", train=write(tmp_path)))
    assert "120 sentences, 96 edits" in done.err
    assert "the heads can express 100%" in done.err
    assert tiny.has_learnt(tmp_path / "out")


def test_a_tagger_that_has_not_learnt_fails_that_check(home, tmp_path, command, tiny_default):
    (tmp_path / "idle.yaml").write_text(tiny.RECIPE.format(epochs=0.1).replace("5e-3", "1e-9"))
    command(*arguments(home, tmp_path / "out", config=tmp_path / "idle.yaml"))
    assert not tiny.has_learnt(tmp_path / "out")


@pytest.mark.parametrize("family", ["bert", "roberta", "deberta-v3", "modernbert"])
def test_every_encoder_family_trains_and_runs_as_int8(
    home, tmp_path, command, tiny_default, family
):
    if family == "deberta-v3":
        encoder = tiny.save_like_deberta_v3(tmp_path / family)
    else:
        encoder = tiny.save_encoder(family, tmp_path / family)
    command(*arguments(home, tmp_path / "out", encoder=encoder))
    assert tiny.has_learnt(tmp_path / "out", device="cpu", precision="int8")
    assert tiny.has_learnt(tmp_path / "out", device="cpu", precision="fp32")


def test_the_run_reports_itself_and_leaves_only_a_checkpoint(home, tmp_path, command):
    done = command(*arguments(home, tmp_path / "out"))
    for said in (
        "tokens/s",
        "dev F0.5",
        "dev sentence(s) are also in train",
        "thresholds are kept",
    ):
        assert said in done.err
    assert [path.name for path in tmp_path.iterdir()] == ["out"]
    assert "| core" in (tmp_path / "out" / "README.md").read_text()
    assert str(home) not in (tmp_path / "out" / "manifest.json").read_text()


def test_a_killed_run_resumes_to_the_same_weights(home, tmp_path, command, tiny_default):
    (tmp_path / "long.yaml").write_text(tiny.RECIPE.format(epochs=25))
    broken, whole = (
        [*arguments(home, tmp_path / name, config=tmp_path / "long.yaml"), "--deterministic"]
        for name in "ab"
    )
    launch, state = [sys.executable, "-m", "gecnet"], tmp_path / "a.work" / "fit.safetensors"
    with subprocess.Popen([*launch, *broken]) as process:
        while not (state.exists() and load_progress(state).done > 0.55):
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(signal.SIGKILL)
    assert load_progress(state).done < 1

    assert "add --resume" in command(*broken, status=1).err
    changed = arguments(home, tmp_path / "a")
    assert "has changed since" in command(*changed, "--resume", status=1).err
    assert "Resuming fit" in command(*broken, "--resume").err
    command(*whole)
    resumed, unbroken = weights(tmp_path / "a"), weights(tmp_path / "b")
    assert all(torch.equal(resumed[name], unbroken[name]) for name in unbroken)


def test_two_processes_train_a_tagger_and_a_scorer(home, tmp_path, monkeypatch, installed):
    monkeypatch.setenv("OMP_NUM_THREADS", "1")
    monkeypatch.setenv("PYTHONPATH", str(installed), prepend=os.pathsep)
    (tmp_path / "two.yaml").write_text(
        tiny.RECIPE.format(epochs=25).replace("ema_", "gradient_accumulation_steps: 2, ema_")
        + "  - {name: judging, component: judge, batch_tokens: 64, warmup_steps: 0}\n"
        + "scorers: [{name: judge, type: edit-classifier, buckets: 500}]\n"
    )
    launcher = [sys.executable, "-m", "accelerate.commands.launch"]
    # On one machine accelerate starts several CPU processes only through its torchrun launcher.
    options = ["--multi_gpu", "--num_processes", "2", "--main_process_port", "0", "-m", "gecnet"]
    train = [*arguments(home, tmp_path / "out", config=tmp_path / "two.yaml"), "--device", "cpu"]
    done = subprocess.run(
        [*launcher, *options, *train], capture_output=True, text=True, timeout=300
    )
    assert done.returncode == 0, done.stderr
    assert "2 processes" in done.stderr and done.stderr.count("judging 100.0%") == 1
    assert load_file(tmp_path / "out/scorers/judge/model.safetensors")["0.weight"].any()
    assert tiny.has_learnt(tmp_path / "out")


@pytest.mark.skipif(not shutil.which("lmplz"), reason="needs KenLM's programs")
def test_every_part_can_be_built_from_edited_text_alone(home, tmp_path, command):
    lines = [right.replace(" .", ".") for _, right in PAIRS] * 24
    (tmp_path / "native.txt").write_text("\n".join(lines))
    recipe = tiny.RECIPE.format(epochs=0.6).replace("name: fit", "name: fit, data: synthetic")
    recipe += "synthetic_dev: 15000\nlanguage_model: {order: 3, prune: [0]}\nmine_frames: true\n"
    recipe += "ensemble: {min_edits: 50, synthetic_threshold: 0.123}\n"
    recipe += "native: [{path: native.txt, credit: Tests}]\n"
    (tmp_path / "open.yaml").write_text(recipe)
    out = tmp_path / "out"
    options = ["--config", tmp_path / "open.yaml", "--data", tmp_path, "--encoder", home / "bert"]
    assert (
        "The ensemble was fitted"
        in command("train", *options, "--out", out).err + (out / "README.md").read_text()
    )
    provenance = json.loads((out / "manifest.json").read_text())["provenance"]
    assert (provenance["borrowed"], provenance["terms"]) == ([], [])
    ensemble = json.loads((out / "ensemble.json").read_text())
    assert (ensemble["threshold"], ensemble["thresholds"]) == (0.123, {})
    assert tiny.has_learnt(out)


def test_an_optional_stage_runs_only_with_annotated_data(home, tmp_path, command, tiny_default):
    (tmp_path / "native.txt").write_text("\n".join(right for _, right in PAIRS))
    (tmp_path / "two.yaml").write_text(
        "layers: 8\nhead_size: 32\nstages:\n"
        "  - {name: made, data: synthetic, epochs: 0.2, evaluations: 0}\n"
        "  - {name: marked, optional: true, epochs: 0.2, evaluations: 0}\n"
    )
    options = ["--config", tmp_path / "two.yaml", "--encoder", home / "bert"]
    options += ["--native", tmp_path / "native.txt", "--dev", home / "dev.m2"]
    for more, stages in (([], ["made"]), (["--train", home / "train.m2"], ["made", "marked"])):
        out = tmp_path / str(len(stages))
        command("train", *options, *more, "--out", out)
        assert list(Checkpoint.open(out).manifest.provenance["tokens"]) == stages
        assert json.loads((out / "tagger/config.json").read_text())["num_hidden_layers"] == 2


def test_false_alarms_are_counted_in_the_clean_text_and_no_native_line_is_lost(tmp_path):
    (tmp_path / "native.txt").write_text("We met at noon.\n" * 10)
    (tmp_path / "clean.txt").write_text("Rain fell all night.\n" * 10)
    settings = {"false_alarms": 2, "clean": ["clean.txt"], "clean_words": 15}
    recipe = Recipe(native=["native.txt"], ensemble=settings, stages=[])
    place_paths(recipe, tmp_path)
    corpora = Corpora.load(recipe, tmp_path / "cache")
    assert [essay[0].tokens[0] for essay in corpora.clean_essays()] == ["Rain"] * 3
    assert len(corpora.native[0].rows) == 10


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        (
            "bad.m2",
            "S a b\nA 1 5|||X|||c|||REQUIRED|||-NONE-|||0\n",
            "bad.m2, line 2: the span 1 5",
        ),
        ("bad.tsv", "one\ttwo\nthree\n", "bad.tsv, line 2: 1 cell(s)"),
        (
            "bad.yaml",
            "stages:\n  - name: a\n    epoch: 3\n",
            "line 3: unknown key 'epoch'; did you mean 'epochs'",
        ),
        (
            "bad.yaml",
            "stages:\n  - name: a\n    epochs: -1\n",
            "line 3: epochs: Input should be greater",
        ),
        ("bad.yaml", "format: 9\nstages: []\n", "line 1: format 9 is newer"),
        ("bad.yaml", "stages: [{name: a, decay: 1, lr_decay_fraction: 1}]", "give only one"),
        ("bad.yaml", "storage: adapters\nstages: [{name: a}]", "needs a lora_rank"),
        ("bad.yaml", "stages: [\n", "line 2: bad YAML"),
    ],
)
def test_bad_input_is_refused_before_training(home, tmp_path, command, name, content, cause):
    (tmp_path / name).write_text(content)
    role = "config" if name.endswith("yaml") else "train"
    done = command(*arguments(home, tmp_path / "out", **{role: tmp_path / name}), status=1)
    assert cause in done.err
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_a_folder_that_holds_a_model_is_refused(home, tmp_path, command):
    (tmp_path / "manifest.json").write_text("{}")
    assert "already holds a model" in command(*arguments(home, tmp_path), status=1).err


@pytest.mark.parametrize("place", ["out.work/a.m2", "kept/cache/a.m2"])
def test_a_work_folder_is_refused_if_the_run_would_remove_an_input(home, tmp_path, command, place):
    (tmp_path / place).parent.mkdir(parents=True)
    data = shutil.copyfile(home / "train.m2", tmp_path / place)
    work = ["--work", tmp_path / "kept"] * place.startswith("kept")
    tagger = arguments(home, tmp_path / "out", train=data)
    baseline = ["train", "--baseline", "rozovskaya", *tagger[1:5], *tagger[-2:]]
    for run in (tagger, baseline):
        assert "this is also an input" in command(*run, *work, status=1).err
    assert data.exists()
