"""A combined model in each command. Its weights are set to trust two systems that agree."""

import json
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
import spacy

import gecnet
from gecnet import GecnetError
from gecnet.batch import worker
from gecnet.checkpoint import ENSEMBLE, MANIFEST, Checkpoint, Component, find_model
from gecnet.checkpoint.checksums import checksum
from gecnet.cli.proposals import proposal_files
from gecnet.evaluation.proposals import read_proposals
from gecnet.formats.corpus import corpus_from_argument, read_documents
from gecnet.formats.m2 import m2_block
from gecnet.integrations import spacy_component  # noqa: F401
from gecnet.pipeline.interface import Corrector
from gecnet.pipeline.loading import LoadOptions, load_ensemble, load_pipeline
from tests.marked import annotated, sides

# No source of gecnet's own would propose these.
MARKED = [
    "My sister bought a {big>spacious} flat near the river .",
    "The children {like>adore} their new teacher very much .",
    "Last winter was {cold>freezing} in the northern hills .",
]
OLD, NEW = (list(own) for own in zip(*map(sides, MARKED), strict=True))
BOTH = ["--proposals", "t5=t5.txt", "--proposals", "llm=llm.txt"]


@pytest.fixture(scope="module")
def combined(tmp_path_factory):
    folder = shutil.copytree(find_model("default"), tmp_path_factory.mktemp("models") / "combined")
    opened = Checkpoint.open(folder)
    ensemble, manifest = load_ensemble(opened), opened.manifest
    ensemble.regression.intercept, ensemble.second_look, ensemble.priors = -6, None, {}
    ensemble.regression.weights = {"t5": {"made": 4.0}, "llm": {"made": 4.0}, "agreement": {}}
    ensemble.write(folder / ENSEMBLE)
    types = {"t5": "proposals", "llm": "proposals", "agreement": "agreement"}
    manifest.components += [Component(name=name, type=own) for name, own in types.items()]
    manifest.checksums[ENSEMBLE] = checksum(folder / ENSEMBLE)
    (folder / MANIFEST).write_text(manifest.model_dump_json())
    return folder


@pytest.fixture(scope="module")
def loaded(combined, private_cache):
    return load_pipeline(LoadOptions(combined, "cpu"))


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch, combined, request):
    def load(folder):
        return request.getfixturevalue("loaded" if folder == combined else "pipeline")

    monkeypatch.setattr(worker, "load_pipeline", lambda options: load(options.folder))
    monkeypatch.setattr(gecnet, "load", lambda model, device: Corrector(load(find_model(model))))
    monkeypatch.chdir(tmp_path)
    write("in.txt", OLD)
    write("t5.txt", NEW)
    write("llm.txt", [*NEW[:2], OLD[2]])
    Path("gold.m2").write_text("".join(m2_block(*annotated(own)) for own in MARKED))


def write(name, lines):
    Path(name).write_text("".join(line + "\n" for line in lines))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["t5.txt"], "as in t5=t5.txt"),
        (["t5="], "as in t5=t5.txt"),
        (["t 5=t5.txt"], "a name starts with a letter"),
        (["t5=t5.txt", "t5=llm.txt"], "'t5' is given twice"),
        (["t5=lost.txt"], "lost.txt: no such file"),
    ],
)
def test_a_wrong_option_is_refused(arguments, cause):
    with pytest.raises(GecnetError, match=cause):
        proposal_files(arguments)


@pytest.mark.parametrize("options", [[], ["--tokenized"]])
def test_correct_makes_the_edits_that_both_systems_make(command, combined, options):
    printed = command(
        "correct", "in.txt", "--model", combined, *BOTH, *options, "--format", "jsonl"
    )
    record = json.loads(printed.out)
    assert record["corrected"].splitlines() == [*NEW[:2], OLD[2]]
    assert record["edits"][0]["evidence"]["contributions"]["llm"] == 4


def test_an_accent_or_a_space_that_is_only_encoded_differently_is_no_proposal(command, combined):
    write("in.txt", ["We met in the caf\u00e9 at noon."])
    for name in ("t5.txt", "llm.txt"):
        write(name, ["We met\u00a0in the cafe\u0301 at noon. "])
    printed = command("correct", "in.txt", "--model", combined, *BOTH, "--format", "jsonl")
    assert json.loads(printed.out)["edits"] == []


def test_evaluate_gives_each_model_what_it_needs(command, combined):
    options = ["--against", "default", "--curve", "curve.csv", "--papers", "--json"]
    report = json.loads(command("evaluate", "gold.m2", "--model", combined, *BOTH, *options).out)
    assert [report["groups"]["all"][key] for key in ("tp", "fp", "fn")] == [2, 0, 1]
    assert report["against"]["all"]["lead"] > 80
    assert report["signature"].endswith("|proposals:llm,t5")
    assert Path("curve.csv").exists()
    alone = ["--hypothesis", "t5.txt", "--against", combined, "--json"]
    assert (
        json.loads(command("evaluate", "gold.m2", *alone, *BOTH).out)["against"]["all"]["lead"] > 0
    )


def test_proposals_for_essays_are_cut_like_the_gold():
    texts = ["I like tea. It is hot. We drink it daily.", "", "The second essay is about trains."]
    write("gold.json", [json.dumps({"text": text, "edits": []}) for text in texts])
    corpus = corpus_from_argument("gold.json")
    essays = list(read_documents(corpus))
    replies = ["I like tea, as it is hot. We drink it daily.", *texts[1:]]
    expected = ["I like tea ,", "as it is hot .", "We drink it daily .", texts[2][:-1] + " ."]
    write("rows.jsonl", [json.dumps({"corrected": reply}) for reply in replies])
    write("lines.txt", replies)
    write("tokens.txt", [line.replace("tea ,", "tea .") for line in expected])
    for name in ("rows.jsonl", "lines.txt"):
        assert list(map(" ".join, read_proposals(Path(name), corpus, essays))) == expected
    assert read_proposals(Path("tokens.txt"), corpus, essays)[1] == expected[1].split()
    write("lines.txt", replies[::-1])
    with pytest.raises(GecnetError, match=r"lines\.txt, line 1: from here on"):
        read_proposals(Path("lines.txt"), corpus, essays)


@pytest.mark.parametrize("start", [["correct", "in.txt", "--tokenized"], ["evaluate", "gold.m2"]])
def test_wrong_proposals_are_refused_before_a_model_loads(command, combined, monkeypatch, start):
    monkeypatch.delattr(worker, "load_pipeline")
    monkeypatch.setattr(gecnet, "load", None)

    def refusal(*options):
        return command(*start, "--model", combined, *options, status=1).err

    assert "give --proposals llm=FILE" in refusal(*BOTH[:2])
    assert "how far to trust 'x'" in refusal(*BOTH, "--proposals", "x=t5.txt")
    assert "no outside system" in command(*start, *BOTH, status=1).err
    output = "-o" if start[0] == "correct" else "--mistakes"
    assert "t5.txt: this is also an input" in refusal(*BOTH, output, "t5.txt")
    write("t5.txt", NEW[:2])
    assert "t5.txt has 2 " in refusal(*BOTH)
    write("t5.txt", NEW[::-1])
    assert "t5.txt, line 1: from here on" in refusal(*BOTH)


def test_what_cannot_take_proposals_refuses_the_model(command, combined):
    plan = {"tests": ["gold.m2"], "systems": [{"name": "mine", "model": str(combined)}]}
    Path("plan.yaml").write_text(json.dumps(plan))
    for arguments in (["serve", "--port", 0], ["profile", "in.txt"]):
        refused = command(*arguments, "--model", combined, status=1).err
        assert f"gecnet {arguments[0]} cannot take --proposals" in refused
    assert "'mine' cannot take --proposals" in command("benchmark", "plan.yaml", status=1).err
    with pytest.raises(GecnetError, match="spaCy component cannot take"):
        spacy.blank("en").add_pipe("gecnet", config={"model": str(combined)})


def test_explain_needs_no_proposals(command, combined):
    assert command("explain", "in.txt", "t5.txt", "--model", combined).out.splitlines() == NEW


def test_workers_killed_and_resumed_keep_each_essay_with_its_proposals(command, combined):
    def table(name, texts):
        rows = [{"id": n, "text": f"{texts[n % 3]} Part {n} ."} for n in range(300)]
        write(name, map(json.dumps, rows if texts is OLD else rows[::-1]))
        return [row["text"] for row in rows]

    table("in.jsonl", OLD)
    expected = table("t5.jsonl", NEW)
    given = ["--proposals", "t5=t5.jsonl", "--proposals", "llm=t5.jsonl"]
    job = ["correct", "in.jsonl", "--model", str(combined), *given, "-o", "out.txt"]
    program = "from gecnet.batch import journal as j; j._SECONDS_BETWEEN_NOTES = 0; "
    program += "import gecnet.__main__"
    launch = [sys.executable, "-c", program, *job, "--workers", "2", "--device", "cpu"]
    process = subprocess.Popen(launch, stderr=subprocess.PIPE, text=True)
    while not Path(".out.txt.progress").exists():
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.01)
    process.kill()
    process.communicate(timeout=60)

    table("t5.jsonl", [*NEW[:2], OLD[2]])
    assert "the proposals changed" in command(*job, "--resume", status=1).err
    table("t5.jsonl", NEW)
    assert "Resuming after" in command(*job, "--resume", "--workers", 1).err
    assert Path("out.txt").read_text().splitlines() == expected
