import zipfile
from datetime import date

import openpyxl
import pytest

from gecnet import GecnetError
from gecnet.formats import office
from gecnet.formats.essays import read_essays

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


def write_docx(path, body):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", f'<w:document xmlns:w="{WORD}">{body}</w:document>')
    return path


def test_a_word_file_reads_with_its_tracked_changes_accepted(tmp_path):
    body = (
        "<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>He ha</w:t></w:r>"
        "<w:r><w:t>ve </w:t>"
        "</w:r><w:del><w:r><w:delText>dog</w:delText></w:r></w:del><w:ins><w:r><w:t>cats</w:t>"
        "<w:br/><w:t>&amp; fish.</w:t></w:r></w:ins></w:p>"
        "<w:tbl><w:tr><w:tc><w:p><w:r><w:t>A cell.</w:t></w:r></w:p></w:tc></w:tr></w:tbl>"
    )
    (essay,) = read_essays(write_docx(tmp_path / "e.docx", body))
    assert essay.text == "He have cats\n& fish.\nA cell.\n"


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
    assert first == ("7", "One.\nTwo.", f"{tmp_path / 'e.xlsx'}, line 4", {"Due": "2025-03-01"})
    assert second[:2] == ("8", "")
    with pytest.raises(GecnetError, match="no header has 'body' in any sheet"):
        list(read_essays(tmp_path / "e.xlsx", column="body"))


@pytest.mark.parametrize("name", ["e.docx", "e.xlsx"])
def test_a_damaged_or_swollen_file_is_refused(tmp_path, monkeypatch, name):
    (tmp_path / name).write_bytes(b"\xd0\xcf\x11\xe0 an older or locked file")
    with pytest.raises(GecnetError, match="not a readable"):
        list(read_essays(tmp_path / name))
    monkeypatch.setattr(office, "MAX_DOCUMENT_BYTES", 5000)
    monkeypatch.setattr(office, "MAX_WORKBOOK_BYTES", 5000)
    with pytest.raises(GecnetError, match="over the limit of 5,000"):
        list(read_essays(write_docx(tmp_path / name, " " * 5000)))
