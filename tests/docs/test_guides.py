"""The guides run as they are written."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import gecnet
from gecnet.checkpoint import shipped
from tests import tiny
from tests.loopback import archive
from tests.marked import sides
from tests.results import all_accepted

ROOT = Path(__file__).parents[2]
WHEN = "there again then today outside later too here twice first once early".split()


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


@pytest.fixture
def tiny_shipped_models(tmp_path, monkeypatch, untraced):
    """A tiny model stands in for the shipped ones, which other tests train and run."""
    stored = ROOT / "tests/compatibility/format-1/checkpoint"
    for name in ("default", "large"):
        shutil.copytree(stored, tmp_path / "checkpoints" / name)
    shutil.copytree(ROOT / "configs", tmp_path / "configs")
    monkeypatch.setattr(shipped, "_PACKAGE", tmp_path)
    monkeypatch.chdir(tmp_path)


def test_from_a_download_to_a_benchmark_report(command, mirror, tmp_path, tiny_shipped_models):
    essays = tiny.write_json(tmp_path / "json").read_bytes()
    gold = tiny.write_m2(tmp_path / "m2", tiny.MARKED[::9]).read_bytes()
    fce = {f"fce/json/fce.{split}.json": essays for split in ("train", "dev")}
    mirror["fce_v2.1.bea19.tar.gz"] = [(archive(fce | {"fce/m2/fce.test.gold.bea19.m2": gold}), {})]
    mirror["conll14st-test-data.tar.gz"] = [
        (archive({"c/noalt/official-2014.combined.m2": gold}), {})
    ]
    (tmp_path / "compare.yaml").write_text(blocks("benchmarking.md", "yaml")[-1])
    for line in "".join(blocks("benchmarking.md", "sh")).splitlines():
        printed = command(*shlex.split(line)[1:])
    assert "| mine" in printed.out and "MaxMatch" in printed.out
    assert (tmp_path / "report" / "report.html").exists()


def test_round_the_loop(command, tiny_shipped_models):
    wrong = dict(sides(sentence.replace(" .", ".")) for sentence in tiny.MARKED[::3])
    rows = (f"pupil {number % 3},{text}" for number, text in enumerate(wrong))
    Path("essays.csv").write_text("\n".join(["student,text", *rows]))
    printed = {}
    for line in "".join(blocks("reviewing.md", "sh")).splitlines():
        arguments = shlex.split(line.replace(" 200 ", " 20 "))[1:]
        printed[arguments[0]] = command(*arguments)
        if arguments[0] == "review":
            tasks = all_accepted(json.loads(Path(arguments[-1]).read_text("utf-8")))
            for task in tasks:  # the reviewer retypes each sentence
                text = task["data"]["text"]
                values = {"edit": {"labels": ["Replace"]}, "correction": {"text": [wrong[text]]}}
                task["annotations"][0]["result"] = [
                    {"id": "a", "from_name": name, "value": {"start": 0, "end": len(text)} | value}
                    for name, value in values.items()
                ]
            Path(arguments[-1].replace("-tasks", "")).write_text(json.dumps(tasks))
    assert "train.json: 20 sentences" in printed["train"].err
    assert "are also in train" not in printed["train"].err
    assert "|sentences:20|" in printed["evaluate"].out and Path("curve.svg").exists()
    page = Path("report.html").read_text("utf-8")
    assert "<h2>pupil 2</h2>" in page and "<del>walk</del><ins>walks</ins>" in page


def test_from_an_llm_to_a_combined_explained_and_scored_system(command, tiny_shipped_models):
    marked = [f"{who} {{made>took}} a photo {when} ." for who in ("She", "We") for when in WHEN]
    marked += [f"{who} sang a song {when} ." for who in ("He", "They") for when in WHEN]
    for name, own in {"dev": marked[::2], "test": marked[1::2]}.items():
        tiny.write_m2(Path(f"{name}.m2"), own)
        Path(f"llm.{name}.txt").write_text("".join(f"{sides(sentence)[1]}\n" for sentence in own))
    Path("essays.csv").write_text("text\nWe made a photo there.\n")
    Path("llm.essays.csv").write_text("text\nWe took a photo there.\n")
    printed = {}
    for line in "".join(blocks("combining.md", "sh")).splitlines():
        arguments = shlex.split(line)[1:]
        printed[arguments[0]] = command(*arguments)
    for name in ("explained", "corrected"):
        record = json.loads(Path(f"{name}.jsonl").read_text("utf-8"))
        assert record["corrected"] == "We took a photo there." and record["edits"][0]["message"]
    assert "out of fold" in printed["train"].err
    assert re.search(r"all .* 100\.0", printed["evaluate"].out)

    (code,) = blocks("combining.md", "python")
    names = {}
    exec(code, names)
    assert names["result"].corrected == "She has a cat."


def test_the_library_in_other_tools(tmp_path):
    (tmp_path / "essays.csv").write_text(
        "student,essay\nAda,She have a cat.\nBo,\nCy,I like tea.\n"
    )
    pandas, dataset, pool, spacy, detect = blocks("integrations.md", "python")
    expected = {
        pandas: "She has a cat.",
        dataset: "She has a cat.",
        pool: "['She has a cat.', 'I like tea.']",
        spacy: "She has a cat. has",
        detect: "['have']",
    }
    for code, printed in expected.items():
        (tmp_path / "example.py").write_text(code)
        done = subprocess.run(
            [sys.executable, "example.py"],
            cwd=tmp_path,
            capture_output=True,
            text=True,
            timeout=600,
        )
        assert printed in done.stdout, done.stderr


def test_the_reference_names_the_whole_library():
    page = (ROOT / "docs" / "library.md").read_text(encoding="utf-8")
    methods = [name for name in vars(gecnet.Corrector) if not name.startswith("_")]
    assert [name for name in (*gecnet.__all__, *methods) if name not in page] == []


def test_every_link_between_pages_leads_somewhere():
    for page in (*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")):
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / path if path else page
            assert target.exists(), f"{page.name}: {path}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
                slugs = [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
                assert anchor in slugs, f"{page.name}: {path}#{anchor}"
