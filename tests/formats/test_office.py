from datetime import date

import openpyxl
import pytest

from gecnet import GecnetError
from gecnet.formats import office, word
from gecnet.formats.essays import read_essays
from tests.documents import write_docx


def test_a_workbook_reads_as_its_csv_export_would(tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active.append(["Notes, and no essays"])
    sheet = workbook.create_sheet()
    for row in (
        ["Class 4B"],
        [],
        ["ID", " Text ", "Due"],
        [7, "One.\nTwo.", date(2025, 3, 1)],
        [],
        [8],
    ):
        sheet.append(row)
    workbook.save(tmp_path / "e.xlsx")
    first, second = read_essays(tmp_path / "e.xlsx")
    assert first[:3] == ("7", "One.\nTwo.", f"{tmp_path / 'e.xlsx'}, line 4")
    assert first[3] == {"Due": "2025-03-01"}
    assert second[:2] == ("8", "")
    with pytest.raises(GecnetError, match="no header has 'body' in any sheet"):
        list(read_essays(tmp_path / "e.xlsx", column="body"))


@pytest.mark.parametrize("name", ["e.docx", "e.xlsx"])
def test_a_damaged_or_swollen_file_is_refused(tmp_path, monkeypatch, name):
    (tmp_path / name).write_bytes(b"\xd0\xcf\x11\xe0 an older or locked file")
    with pytest.raises(GecnetError, match="not a readable"):
        list(read_essays(tmp_path / name))
    monkeypatch.setattr(word, "MAX_DOCUMENT_BYTES", 5000)
    monkeypatch.setattr(office, "MAX_WORKBOOK_BYTES", 5000)
    with pytest.raises(GecnetError, match="over the limit of 5,000"):
        list(read_essays(write_docx(tmp_path / name, "")))
