import io
import json
import subprocess
import sys
from html.parser import HTMLParser

import pytest
import torch

import gecnet
from gecnet.cli.terminal import spread_values
from gecnet.formats.annotated import corrected_tokens
from gecnet.formats.m2 import read_m2
from tests.loaded import shared_model  # noqa: F401

WRONG, RIGHT = "My neighbour have two dogs.\r\n", "My neighbour has two dogs.\r\n"


@pytest.fixture
def essay(tmp_path):
    (tmp_path / "essay.txt").write_bytes(WRONG.encode())
    return tmp_path / "essay.txt"


def test_text_is_the_default_off_a_terminal_and_keeps_line_ends(command, essay):
    assert command("correct", essay).out == RIGHT


def test_standard_input_and_tokenized_lines(command, monkeypatch):
    lines = b"My neighbour have two dogs .\n\nIt is n't late ."
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(lines)))
    assert command("correct", "-", "--tokenized").out == lines.decode().replace("have", "has")


def test_jsonl_has_a_record_for_each_row(command, tmp_path):
    (tmp_path / "rows.csv").write_text(f"id,essay\nx7,{WRONG.strip()}\nx8,\n")
    printed = command(
        "correct", tmp_path / "rows.csv", "--column", "essay", "--format", "jsonl"
    ).out
    first, second = map(json.loads, printed.splitlines())
    assert (first["id"], first["corrected"], first["edits"][0]["start"]) == (
        "x7",
        RIGHT.strip(),
        13,
    )
    assert second == {"id": "x8", "text": "", "corrected": "", "edits": []}


def test_m2_reads_back(command, essay, tmp_path):
    command("correct", essay, "--format", "m2", "-o", tmp_path / "out.m2")
    (sentence,) = read_m2(tmp_path / "out.m2")
    assert (
        corrected_tokens(sentence.tokens, sentence.annotations[0])
        == "My neighbour has two dogs .".split()
    )


def test_pretty_shows_the_edit_and_its_reason_but_no_control_codes(command, essay, monkeypatch):
    essay.write_text("My neighbour have two dogs \x1b]0;x\x07 [red].")
    plain = command("correct", essay, "--format", "pretty").out
    assert "My neighbour [have → has] two dogs" in plain
    assert '"neighbour" is singular' in plain
    assert "\x1b" not in plain
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setenv("TERM", "xterm")
    assert "\x1b[1;32mhas" in command("correct", essay, "--format", "pretty").out


def test_markup_in_an_essay_stays_text_in_html(command, essay):
    essay.write_text(WRONG + '<script>alert(1)</script> <img src="x">')
    tags, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.append(tag)
    parser.feed(command("correct", essay, "--format", "html").out)
    assert {"del", "ins"} <= set(tags)
    assert not {"script", "img"} & set(tags)


@pytest.mark.parametrize("output_format", ["pretty", "jsonl", "html"])
def test_with_hints_the_answer_is_nowhere_in_the_output(command, essay, output_format):
    essay.write_text("The police catched the thief.")
    assert "caught" in command("correct", essay, "--format", output_format).out
    assert (
        "caught"
        not in command("correct", essay, "--format", output_format, "--feedback", "hint").out
    )


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["missing.txt"], "missing.txt: no such file"),
        (["--model", "nowhere"], "not a gecnet checkpoint"),
        (["--device", "tpu"], "not auto, cpu, cuda"),
        (["--types", "vibes"], "no error type 'vibes'"),
        (["--threshold", "2"], "from 0 to 1"),
        (["--feedback", "hint"], "gives the answer away"),
        (["-o", "no/such/folder.txt"], "no such folder"),
        pytest.param(
            ["--device", "cuda"],
            "finds no GPU",
            marks=pytest.mark.skipif(torch.cuda.is_available(), reason="there is a GPU"),
        ),
    ],
)
def test_bad_input_gets_one_line(command, essay, options, cause):
    done = command("correct", essay, *options, status=1)
    assert (done.out, done.err.count("\n")) == ("", 1)
    assert cause in done.err


def test_a_failure_part_way_leaves_the_old_output(command, essay, tmp_path):
    (tmp_path / "photo.txt").write_bytes(b"\x89PNG\0")
    (tmp_path / "out.txt").write_text("old")
    done = command("correct", essay, tmp_path / "photo.txt", "-o", tmp_path / "out.txt", status=1)
    assert "binary" in done.err
    assert (tmp_path / "out.txt").read_text() == "old"


@pytest.mark.parametrize(
    "flags", [["--help"], ["--version"], ["correct", "--help"], ["train", "--help"]]
)
def test_help_imports_nothing_heavy(flags):
    launch = [sys.executable, "-X", "importtime", "-m", "gecnet", *flags]
    done = subprocess.run(launch, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "typer" in imported
    assert imported.isdisjoint({"torch", "spacy", "numpy"})
    assert ("Usage" if "--help" in flags else gecnet.__version__) in done.stdout


def test_an_option_takes_several_values_but_not_the_input():
    assert spread_values("--train a b --out c".split()) == "--train a --train b --out c".split()
    assert (
        spread_values("--types prep det x.txt".split()) == "--types prep --types det x.txt".split()
    )
