import io
import json
import sys

import pytest

from tests.loaded import shared_model  # noqa: F401

WRONG, RIGHT = "My neighbour have two dogs.", "My neighbour has two dogs."


def records(printed):
    return [json.loads(line) for line in printed.out.splitlines()]


def test_another_column_gives_the_id_and_a_repeat_is_named(command, tmp_path):
    (tmp_path / "a.csv").write_text("Student_ID,id,text\n7,x,Hi.\n8,y,Hi.\n7,z,Hi.\n")
    job = ["correct", tmp_path / "a.csv", "--format", "jsonl", "--id-column"]
    done = command(*job, "student_id")
    assert [(r["id"], r["input_id"]) for r in records(done)] == [("7", "x"), ("8", "y"), ("7", "z")]
    assert done.err.count("also has the id") == 1 and "line 4" in done.err
    assert "no 'pupil' among" in command(*job, "pupil", status=1).err


@pytest.mark.parametrize(
    "piped",
    [
        f'{{"id": "a", "text": "{WRONG}"}}\n'.encode(),
        f"id;Text\r\na;{WRONG}\r\n".encode("utf-16"),
        f"text\tid\n{WRONG}\ta\n".encode(),
        f"Class 4B,\n\nid,text\na,{WRONG}\n".encode(),
        f"sep=;\nid;text\na;{WRONG}\n".encode(),
    ],
)
def test_standard_input_can_be_a_table(command, monkeypatch, piped):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(piped)))
    (record,) = records(command("correct", "-", "--format", "jsonl"))
    assert (record["id"], record["corrected"]) == ("a", RIGHT)


@pytest.mark.parametrize(
    "essay",
    [
        "Text\nI like it.",
        "We call, text, and write to them all.\nI like it.",
        "We call, text, and write to all our\nfriends, often.",
    ],
)
def test_an_essay_on_standard_input_is_no_table(command, monkeypatch, essay):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(essay.encode())))
    assert records(command("correct", "-", "--format", "jsonl"))[0]["text"] == essay


@pytest.mark.parametrize("nuls", [1, 60])
@pytest.mark.parametrize(
    ("name", "rows"),
    [("a.csv", "text\nA{}b.\nHi.\n"), ("a.jsonl", '\n{{"text": "A{}"}}\n{{"text": "Hi."}}\n')],
)
def test_a_stray_nul_is_a_bad_row(command, tmp_path, name, rows, nuls):
    (tmp_path / name).write_text(rows.format("\0" * nuls))
    done = command("correct", tmp_path / name, status=3)
    assert done.out == "Hi.\n" and "line 2: this row has a NUL" in done.err
