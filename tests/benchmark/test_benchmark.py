"""Every baseline is really trained, on a corpus small enough for each to learn."""

import json
import re
from itertools import product

import pytest

import gecnet
from gecnet.benchmark import demo
from gecnet.benchmark.baselines.catalogue import BASELINES
from gecnet.benchmark.config import read_benchmark
from gecnet.cli.main import main
from tests import tiny
from tests.marked import annotated, sides

SUBJECTS = ["She", "He", "My sister", "Our teacher", "The driver", "A friend", "His aunt", "Ann"]
PREDICATES = [
    "{walk>walks} to the park",
    "walks to the park",
    "depends {of>on} the bus",
    "depends on the bus",
    "has {>a} small dog",
    "sings in the garden",
    "likes the colour of the sky",
]
ENDINGS = ["every day .", "now .", "again .", "too .", "sometimes ."]
MARKED = [" ".join(parts) for parts in product(SUBJECTS, PREDICATES, ENDINGS)]
NAME = "<b>$x$ & _"
CONFIG = f"""
systems:
  - gecnet
  - {{name: '{NAME}', outputs: {{held-out: same.txt}}}}
{"".join(f"  - {name}{chr(10)}" for name in BASELINES)}
tests:
  - {{name: held-out, path: test.m2, maxmatch: true}}
train: [train.m2]
dev: [dev.m2]
native: [native.txt]
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory, private_cache):
    folder = tmp_path_factory.mktemp("benchmark")
    for name, marked in (("test", MARKED[:35]), ("dev", MARKED[35:105]), ("train", MARKED[105:])):
        tiny.write_m2(folder / f"{name}.m2", marked)
    (folder / "native.txt").write_text("".join(sides(m)[1] + "\n" for m in MARKED[105:] * 4))
    (folder / "same.txt").write_text("".join(" ".join(annotated(m)[0]) + "\n" for m in MARKED[:35]))
    (folder / "all.yaml").write_text(CONFIG)
    with pytest.raises(SystemExit, match="0"):
        main(["benchmark", str(folder / "all.yaml"), "--out", str(folder / "out")])
    return folder


@pytest.fixture(scope="module")
def scores(folder):
    results = json.loads((folder / "out/results.json").read_text())
    return results["tests"]["held-out"]["systems"]


@pytest.mark.parametrize("name", BASELINES)
def test_a_baseline_learns_its_own_errors_and_no_others(scores, name):
    found = {group for group, row in scores[name]["groups"].items() if row["tp"]}
    wanted = set(BASELINES[name].groups) & {"preposition", "determiner", "agreement"}
    assert found == wanted | {"core", "all"}
    assert scores[name]["groups"]["all"]["p"] > 80


def test_the_scores_are_those_of_evaluate(command, folder, scores):
    model = folder / "out/models/gamon"
    report = json.loads(command("evaluate", folder / "test.m2", "--model", model, "--json").out)
    assert report["groups"] == scores["gamon"]["groups"]
    assert scores[NAME]["groups"]["all"]["tp"] == scores[NAME]["maxmatch"]["tp"] == 0
    assert scores[NAME]["behind"]["own"]["lead"] == scores["gecnet"]["groups"]["core"]["f0.5"]
    assert scores[NAME]["behind"]["own"]["p"] < 0.05


def test_a_baseline_is_a_model_like_any_other(command, folder, tmp_path):
    model, essay = folder / "out/models/madnani-classifier", tmp_path / "essay.txt"
    essay.write_text("Tom depends of the bus.\n\nSee https://example.org/of.")
    assert command("correct", essay, "--model", model).out.startswith("Tom depends on the bus.")
    (edit,) = gecnet.load(model).correct(essay.read_text()).edits
    assert edit.type == "R:PREP" and '"depend"' in edit.message
    assert (
        "no options about frames"
        in command("correct", essay, "--model", model, "--union", status=1).err
    )
    data = ["--train", folder / "train.m2", "--dev", folder / "dev.m2", "--out", tmp_path / "m"]
    assert "has no tagger" in command("train", *data, "--from", model, status=1).err
    files = (folder / "out/models").glob("*/*")
    assert {path.suffix for path in files} <= {".json", ".npz", ".binary", ".yaml", ".gz"}


def test_train_makes_one_baseline(command, folder, tmp_path):
    data = ["--train", folder / "train.m2", "--dev", folder / "dev.m2", "--out", tmp_path / "m"]
    assert "needs native data" in command("train", *data, "--baseline", "gamon", status=1).err
    assert "choose from" in command("train", *data, "--baseline", "gector", status=1).err
    command("train", *data, "--baseline", "rozovskaya")
    assert (
        gecnet.load(tmp_path / "m").correct("He walk to the park.").edits[0].replacement == "walks"
    )
    assert [path.name for path in tmp_path.iterdir()] == ["m"]


def test_only_what_is_missing_or_stale_is_trained(command, folder):
    config = "systems: [chodorow]\ntests: [test.m2]\ndev: [dev.m2]\nnative: [native.txt]\n"
    (folder / "one.yaml").write_text(config)
    again = ["benchmark", folder / "one.yaml", "--out", folder / "second"]
    assert "Training chodorow" in command(*again).err
    printed = command(*again)
    assert "Training" not in printed.err and "| chodorow" in printed.out
    (folder / "one.yaml").write_text(config.replace("dev.m2", "test.m2"))
    printed = command(*again)
    assert "Training chodorow" in printed.err and "also in train or dev" in printed.err


def test_the_report_needs_nothing_else_and_shows_names_as_text(browser, folder):
    page, asked = browser.new_page(), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto((folder / "out/report.html").as_uri())
    assert len(asked) == 1
    assert page.locator("figure > svg").count() == 4
    assert page.locator("b").count() == 0
    assert page.locator("td", has_text=NAME).count() == 2
    assert page.locator("svg text", has_text=NAME).count() > 8


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("gamonn", "line 3: baseline: 'gamonn' is not one of"),
        ("gecnet", "line 3: 'gecnet' is listed twice"),
        ("{name: x}", "line 3: systems: give 'x' one of"),
        ("{name: x, outputs: {other: same.txt}}", "line 3: no test set is named 'other'"),
        ("{name: x, outputs: {test.m2: native.txt}}", "but the gold has 35 sentences"),
        ("{name: x, model: nowhere}", "there is no such folder"),
        ("madnani", "needs train data"),
    ],
)
def test_a_mistake_is_refused_before_any_work(command, folder, tmp_path, entry, cause):
    (tmp_path / "bad.yaml").write_text(f"systems:\n  - gecnet\n  - {entry}\ntests: [test.m2]\n")
    refused = command(
        "benchmark", tmp_path / "bad.yaml", "--data", folder, "-o", tmp_path, status=1
    )
    assert cause in refused.err and "1 of" not in refused.err


def test_the_demo_needs_no_data(command, tmp_path, monkeypatch):
    monkeypatch.setattr(demo, "_SIZES", dict.fromkeys(demo._SIZES, 300))
    printed = command("benchmark", "--out", tmp_path).out
    assert "model-written" in printed
    assert re.search(r"\| gecnet +\| +[89]\d\.\d", printed)


def test_pasted_spaces_and_empty_values_read_like_clean_ones(tmp_path):
    (tmp_path / "clean.yaml").write_text("systems:\n  - gecnet\ntests: [a.m2]")
    pasted = "note:\nsystems:\n\xa0\xa0-\xa0gecnet\ntests:\xa0[a.m2]"
    (tmp_path / "pasted.yaml").write_text(pasted, encoding="utf-8")
    clean, other = (read_benchmark(tmp_path / f"{n}.yaml", tmp_path) for n in ("clean", "pasted"))
    assert clean == other
