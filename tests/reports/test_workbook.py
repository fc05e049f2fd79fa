import json
from datetime import UTC, datetime

import openpyxl
import pytest

from gecnet.formats.essays import Essay, read_essays
from gecnet.reports import workbook
from tests.loaded import shared_model  # noqa: F401

WRONG, RIGHT = "My neighbour have two dogs.", "My neighbour has two dogs."


def rows_of(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rows]


def write(path, *essays, edits=()):
    finished = [(essay, {"corrected": essay.text + ".", "edits": edits}) for essay in essays]
    workbook.write_workbook(list(essays[0].columns), finished, path)
    return openpyxl.load_workbook(path)


def test_a_workbook_has_a_row_for_each_essay_and_each_edit(command, corrector, tmp_path):
    rows = [{"id": 7, "text": WRONG, "mark": 4.5}, {"id": "b", "text": "=SUM(A1)", "=x": ["a"]}]
    (tmp_path / "in.jsonl").write_text("\n".join(map(json.dumps, rows)))
    for _ in range(2):  # the second run must not read the first one's results
        command("correct", tmp_path, "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    first, second = rows_of(book["essays"])
    assert first == rows[0] | {"corrected": RIGHT, "edits": 1, "=x": None}
    assert (second["text"], second["=x"]) == ("=SUM(A1)", '["a"]')
    assert not [cell for row in book["essays"] for cell in row if cell.data_type == "f"]
    assert book["essays"]["B3"].quotePrefix
    (found,), (made,) = rows_of(book["edits"]), corrector.correct(WRONG).to_dict()["edits"]
    assert found.keys() == {"id", *made}
    assert (found["id"], found["start"], found["message"]) == (7, 13, made["message"])
    assert found["message_id"] == "agreement.singular"
    assert json.loads(found["evidence"]) == made["evidence"]


@pytest.mark.parametrize("text", ["#N/A", " a\r\n\tb ", "a\x0bb\x1b", "_x0041_", "007", "😀"])
def test_any_text_reads_back(tmp_path, text):
    write(tmp_path / "out.xlsx", Essay("a", text, "", {}))
    assert [essay.text for essay in read_essays(tmp_path / "out.xlsx")] == [text]


def test_a_value_that_excel_would_change_becomes_text(tmp_path):
    due = datetime(2025, 3, 1, 9, 30)
    columns = {"due": due, "utc": due.replace(tzinfo=UTC), "n": 10**17 + 1, "x": float("nan")}
    (row,) = rows_of(write(tmp_path / "out.xlsx", Essay("a", "Hi", "", columns))["essays"])
    assert list(map(row.get, columns)) == [due, f"{due}+00:00", "100000000000000001", "nan"]


def test_a_full_sheet_goes_on_in_another(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MAX_ROWS", 3)
    essays = [Essay(n, "Hi", "", {}) for n in range(5)]
    book = write(tmp_path / "out.xlsx", *essays, edits=[{"start": 2}])
    assert [sheet.max_row for sheet in book if "edits" in sheet.title] == [3, 3, 2]
    assert [essay.id for essay in read_essays(tmp_path / "out.xlsx")] == list("01234")


def test_text_is_never_cut_to_fit_a_cell(command, tmp_path):
    (tmp_path / "in.txt").write_text("a" * 32_768)
    done = command("correct", tmp_path / "in.txt", "-o", tmp_path / "out.xlsx", status=1)
    assert "in.txt: 'text' is over Excel's 32,767 characters" in done.err
    (row,) = rows_of(write(tmp_path / "out.xlsx", Essay("a", "a" * 32_767, "", {}))["essays"])
    assert (len(row["text"]), row["corrected"]) == (32_767, None)
