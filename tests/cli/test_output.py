import gzip
import json
import lzma
import shutil
import subprocess
import sys

import pytest

from gecnet import GecnetError
from gecnet.checkpoint import find_model
from gecnet.cli.terminal import check_output
from tests.loaded import shared_model  # noqa: F401

WRONG, RIGHT = "My neighbour have two dogs.\n", "My neighbour has two dogs.\n"


@pytest.fixture
def essay(tmp_path):
    (tmp_path / "essay.txt").write_text(WRONG)
    return tmp_path / "essay.txt"


@pytest.mark.parametrize("link", [None, "symlink_to", "hardlink_to"])
@pytest.mark.parametrize(
    "arguments",
    [
        "correct {essay} --format jsonl",
        "correct {essay.parent}",
        "correct {other} --messages {essay}",
        "correct {other} --frames {essay}",
        "correct {other} --keep-words {essay}",
        "lm build {essay}",
        "frames mine --native {essay} --learner {other}",
        "frames mine --native {other} --learner {essay.parent}",
        "frames mine --native {other} --annotated {other},target={essay}",
    ],
)
def test_no_command_writes_over_its_input(command, essay, tmp_path_factory, arguments, link):
    elsewhere = tmp_path_factory.mktemp("elsewhere")
    other, output = elsewhere / "other.txt", elsewhere / "out.txt" if link else essay
    other.write_text(RIGHT)
    if link:
        getattr(output, link)(essay)
    done = command(*arguments.format(essay=essay, other=other).split(), "-o", output, status=1)
    assert "this is also an input" in done.err
    assert essay.read_text() == WRONG


def test_the_unfinished_output_is_no_input_either(command, tmp_path):
    (tmp_path / "a.partial").write_text(WRONG)
    command("correct", tmp_path / "a.partial", "-o", tmp_path / "a", status=1)
    assert (tmp_path / "a.partial").read_text() == WRONG


def test_the_shell_cannot_join_an_input_to_the_output(essay):
    correct = [sys.executable, "-m", "gecnet", "correct"]
    with essay.open("r+b") as file:
        piped = subprocess.run([*correct, "-", "-o", essay], stdin=file, stderr=subprocess.PIPE)
        appended = subprocess.run([*correct, essay], stdout=file, stderr=subprocess.PIPE)
    assert b"also an input" in piped.stderr and b"also an input" in appended.stderr
    assert essay.read_text() == WRONG


def test_a_benchmark_does_not_write_over_its_test_set(command, tmp_path):
    (tmp_path / "results.json").write_text("gold")
    (tmp_path / "b.yaml").write_text("systems: [gecnet]\ntests: [results.json]\n")
    done = command("benchmark", tmp_path / "b.yaml", "-o", tmp_path, status=1)
    assert "results.json: this is also an input" in done.err


def test_a_models_own_files_are_inputs_but_results_beside_them_are_not(tmp_path):
    shutil.copy(find_model("default") / "manifest.json", tmp_path)
    for name in ("ensemble.json", "results.jsonl"):
        (tmp_path / name).write_text("{}")
    check_output(tmp_path / "results.jsonl", [tmp_path])
    with pytest.raises(GecnetError, match="also an input"):
        check_output(tmp_path / "ensemble.json", [tmp_path])


@pytest.mark.parametrize("name", ["out.jsonl", "out.csv", "out.m2"])
def test_earlier_results_in_the_folder_are_replaced_and_not_read(command, essay, name):
    command("correct", essay.parent, "-o", essay.parent / name)
    first = (essay.parent / name).read_bytes()
    command("correct", essay.parent, "-o", essay.parent / name)
    assert (essay.parent / name).read_bytes() == first


def test_a_table_of_essays_in_the_folder_is_not_taken_for_results(command, essay):
    (essay.parent / "class.csv").write_text(f"text,corrected\n{WRONG}")
    done = command("correct", essay.parent, "-o", essay.parent / "class.csv", status=1)
    assert "also an input" in done.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("out.pdf", "does not write .pdf; choose from .txt, .jsonl"),
        ("out.ODT", "does not write .odt"),
        ("out.json", "does not write .json"),
        ("out.tsv.gz", "does not write .tsv"),
        ("out.pdf --format html", "not a .pdf file"),
        ("out.xlsx --format csv", "not a .xlsx file"),
        ("out.parquet --format jsonl", "not a .parquet file"),
        ("out.parquet.gz", "only a text format can be compressed"),
    ],
)
def test_a_name_that_promises_another_format_is_refused(command, essay, arguments, cause):
    name, *options = arguments.split()
    assert cause in command("correct", essay, "-o", essay.parent / name, *options, status=1).err
    assert list(essay.parent.iterdir()) == [essay]


def test_the_name_gives_the_format_and_the_compression(command, essay):
    def written(name, *options):
        command("correct", essay, "-o", essay.parent / name, *options)
        return (essay.parent / name).read_bytes()

    assert written("out.hyp") == lzma.decompress(written("out.txt.xz")) == RIGHT.encode()
    assert written("out.htm").startswith(b"<!doctype html>")
    record = written("out.ndjson")
    assert json.loads(record)["corrected"] == RIGHT
    assert record == written("out.json", "--format", "jsonl")
    assert record == gzip.decompress(compressed := written("out.jsonl.gz"))
    assert b"partial" not in compressed
