import csv
import io
import json
from datetime import datetime

import pyarrow
import pyarrow.parquet
import pytest

from gecnet.batch import conversion
from gecnet.formats.essays import read_essays
from gecnet.pipeline.edit_builder import EditBuilder
from gecnet.reports.rows import as_json
from tests.loaded import shared_model  # noqa: F401

WRONG, RIGHT = "My neighbour have two dogs.", "My neighbour has two dogs."


def write_jsonl(path, *rows):
    path.write_text("".join((r if isinstance(r, str) else json.dumps(r)) + "\n" for r in rows))
    return path


def test_bad_rows_are_named_and_the_rest_are_corrected(command, tmp_path):
    rows = write_jsonl(
        tmp_path / "in.jsonl", "{oops", {"text": WRONG}, {"text": 5}, {"text": "Hi."}
    )
    done = command("correct", rows, status=3)
    assert done.out == f"{RIGHT}\nHi.\n"
    lines = done.err.splitlines()
    assert "in.jsonl, line 1: not valid JSON" in lines[-4]
    assert "in.jsonl, line 3: 'text' holds int" in lines[-3]
    assert lines[-2:] == [
        "2 essays, 6 words, 1 edits; 2 failed and are not in the output",
        "VERB:SVA 1",
    ]


def test_a_file_with_no_good_row_stops_the_job_with_one_line(command, tmp_path):
    rows = write_jsonl(tmp_path / "in.jsonl", *[{"body": WRONG}] * 30)
    assert command("correct", rows, status=1).err.count("\n") == 1


def test_a_fault_in_one_essay_spares_the_others(command, tmp_path, monkeypatch):
    write = EditBuilder.build
    monkeypatch.setattr(
        EditBuilder,
        "build",
        lambda self, parts: (
            1 / all("poison" not in p.prose.text for p in parts) and write(self, parts)
        ),
    )
    done = command(
        "correct", write_jsonl(tmp_path / "in.jsonl", {"text": "poison"}, {"text": WRONG}), status=3
    )
    assert done.out == RIGHT + "\n"
    assert "line 1: gecnet failed on this essay (ZeroDivisionError" in done.err
    assert "Traceback" not in done.err
    monkeypatch.setenv("GECNET_DEBUG", "1")
    assert "Traceback" in command("correct", tmp_path / "in.jsonl", status=3).err


def test_debugging_shows_the_traceback_of_a_worker(command, tmp_path, monkeypatch):
    rows = write_jsonl(tmp_path / "in.jsonl", {"text": WRONG})
    job = ["correct", rows, "--workers", 2, "--messages", tmp_path / "absent.yaml"]
    assert command(*job, status=1).err.count("\n") == 1
    monkeypatch.setenv("GECNET_DEBUG", "1")
    assert "in load_pipeline" in command(*job, status=1).err


def test_csv_carries_every_column_and_keeps_formulas_as_text(command, tmp_path):
    rows = write_jsonl(
        tmp_path / "in.jsonl",
        {"id": 1, "text": "=SUM(A1)", "Score": -5},
        {"id": 2, "text": WRONG, "corrected": "@mine", "tags": ["a"]},
    )
    first, second = csv.DictReader(io.StringIO(command("correct", rows, "--format", "csv").out))
    assert (first["text"], first["corrected"], first["Score"]) == ("'=SUM(A1)", "'=SUM(A1)", "-5")
    assert (second["corrected"], second["input_corrected"], second["tags"]) == (
        RIGHT,
        "'@mine",
        '["a"]',
    )
    (edit,) = json.loads(second["edits"])
    assert (edit["replacement"], edit["message_id"]) == ("has", "agreement.singular")


def test_parquet_holds_the_json_records_and_the_users_types(command, tmp_path):
    due = datetime(2025, 3, 1, 9, 30)
    table = {
        "id": [7, 8],
        "text": ["It depends of you.", ""],
        "due": [due, None],
        "scan": [b"\xff\0", b""],
    }
    pyarrow.parquet.write_table(pyarrow.table(table), tmp_path / "in.parquet")
    command("correct", tmp_path / "in.parquet", "-o", tmp_path / "out.parquet")
    first, second = pyarrow.parquet.read_table(tmp_path / "out.parquet").to_pylist()
    lines = command("correct", tmp_path / "in.parquet", "--format", "jsonl").out.splitlines()
    assert first == json.loads(lines[0]) | {"due": due, "scan": b"\xff\0"}
    assert first["edits"]
    assert (second["id"], second["edits"]) == (8, [])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.parquet", "out.parquet"]


def test_parquet_makes_text_of_a_column_of_mixed_types(command, tmp_path):
    rows = [{"text": "a \ud800", "x": 1, "y": {}}, "{", {"text": "b", "x": "two", "id": 5}]
    command(
        "correct", write_jsonl(tmp_path / "in.jsonl", *rows), "-o", tmp_path / "o.parquet", status=3
    )
    columns = pyarrow.parquet.read_table(tmp_path / "o.parquet").to_pydict()
    assert (columns["x"], columns["y"], columns["id"][1]) == (["1", "two"], ["{}", None], "5")


@pytest.mark.parametrize("text", ["a\x7fb", "a\x1bb", "é\x9b\u2028", "\ud800", "plain"])
def test_json_holds_no_control_code_and_loses_nothing(text):
    written = as_json(text)
    assert written.isprintable()
    assert json.loads(written) == text


def test_a_workbook_resumes_but_only_with_the_same_kept_words(command, tmp_path, monkeypatch):
    def full_disk(inputs, drafts):
        raise OSError(28, "No space left on device")

    rows = write_jsonl(tmp_path / "in.jsonl", {"text": f"{WRONG} I like my scool."})
    (tmp_path / "keep.txt").write_text("Scool\n")
    job = ["correct", rows, "-o", tmp_path / "out.xlsx", "--resume"]
    keeping = [*job, "--keep-words", tmp_path / "keep.txt"]
    with monkeypatch.context() as patch:
        patch.setattr(conversion, "finished_essays", full_disk)
        assert "add --resume to go on" in command(*keeping, status=1).err
    assert "the options changed" in command(*job, status=1).err
    assert "Resuming after 1" in command(*keeping).err
    (essay,) = read_essays(tmp_path / "out.xlsx")
    assert essay.columns["corrected"] == f"{RIGHT} I like my scool."
    assert "my school" in command("correct", rows).out
