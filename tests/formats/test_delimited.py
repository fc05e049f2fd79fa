import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gecnet import GecnetError
from gecnet.formats import delimited
from gecnet.formats.corpus import corpus_from_argument, read_documents
from gecnet.formats.essays import essays_or_errors, read_essays
from gecnet.formats.parallel import pairs_from_table

PIECES = ["I like it.", '"', '"Stop," she said.', "\t", "\n", "\n\n", "\n\t", ",", ";", " ", "é"]
ESSAYS = st.lists(st.lists(st.sampled_from(PIECES), max_size=6).map("".join), max_size=5)


def saved(path, rows, dialect):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, dialect).writerows(rows)
    return path


@pytest.mark.parametrize("dialect", csv.list_dialects())
@settings(max_examples=150)
@given(essays=ESSAYS, text_first=st.booleans())
def test_essays_come_back_as_they_were_saved(tmp_path, dialect, essays, text_first):
    rows = [["id", "text"], *([str(n), essay] for n, essay in enumerate(essays))]
    path = tmp_path / ("e.tsv" if dialect == "excel-tab" else "e.csv")
    saved(path, [row[::-1] if text_first else row for row in rows], dialect)
    assert [essay.text for essay in read_essays(path)] == essays


@pytest.mark.parametrize("essay", ["One.\tTwo.", "One.\n\tTwo.", 'Name:\nAnn\t"A"'])
def test_one_cell_with_a_tab_is_one_essay(tmp_path, essay):
    path = tmp_path / "e.tsv"
    with path.open("w", newline="") as file:
        csv.writer(file, "excel-tab", lineterminator="\n").writerows([["id", "text"], [1, essay]])
    assert [found.text for found in read_essays(path)] == [essay]


@pytest.mark.parametrize(
    "essays",
    [
        ['"Hi," I said.', '"Go'],
        ['"Come in', "Nothing here.", 'he said."', 'A 12" record.'],
        ['"All of it is a quotation."', 'She said "no".'],
    ],
)
def test_a_scripts_tsv_keeps_its_stray_quotes(tmp_path, essays, warned):
    rows = "".join(f"{n}\t{essay}\n" for n, essay in enumerate(essays))
    (tmp_path / "e.tsv").write_text("id\ttext\n" + rows)
    assert [essay.text for essay in read_essays(tmp_path / "e.tsv")] == essays
    assert not warned


def test_a_tsv_that_reads_either_way_says_which_was_taken(tmp_path, warned):
    (tmp_path / "e.tsv").write_text('id\ttext\n1\t"Come in.\n2\tSit down."\n')
    assert [essay.text for essay in read_essays(tmp_path / "e.tsv")] == ['"Come in.', 'Sit down."']
    (warning,) = warned
    assert "line 2: a quote opens here" in warning


def test_a_spreadsheets_tsv_that_was_cut_short_loses_only_its_last_row(tmp_path):
    rows = [["id", "text"], *([n, "One.\nTwo."] for n in range(3))]
    path = saved(tmp_path / "e.tsv", rows, "excel-tab")
    path.write_bytes(path.read_bytes()[:-8])
    *whole, last = essays_or_errors(path)
    assert [essay.text for essay in whole] == ["One.\nTwo."] * 2
    assert "line 6: bad CSV" in str(last)


def test_a_short_row_does_not_blame_the_column_option(tmp_path):
    (tmp_path / "e.csv").write_text("id,text\n1,One.\nTwo.\n")
    _, error = essays_or_errors(tmp_path / "e.csv")
    assert str(error).endswith("only 1 cell(s) under 2 columns; quote text that has a line break")


def test_rows_that_each_leave_a_quote_open_are_not_parsed_again_and_again(tmp_path, monkeypatch):
    parsed, reader = [], csv.reader

    def counting(lines, **options):
        return reader((parsed.append(line) or line for line in lines), **options)

    monkeypatch.setattr(csv, "reader", counting)
    (tmp_path / "e.csv").write_text("id,text\n" + '1,x","y\n' * 300 + "2,Fine.\n")
    *errors, last = essays_or_errors(tmp_path / "e.csv")
    assert (len(errors), last.text) == (300, "Fine.")
    assert len(parsed) < 3 * 300


@given(st.lists(st.text('a,"', max_size=5), max_size=8))
def test_reading_on_from_a_bad_row_is_reading_afresh_from_the_next_line(tmp_path, lines):
    content = [line + "\n" for line in lines]
    (tmp_path / "e.csv").write_text("".join(content))
    expected, number = [], 0
    while number < len(content):
        reader = csv.reader(io.StringIO("".join(content[number:])), strict=True)
        try:
            cells = next(reader)
            expected += [(number + 1, cells)] if "".join(cells).strip() else []
            number += reader.line_num
        except csv.Error:
            expected.append(None)
            number += 1
    found = delimited.records(tmp_path / "e.csv", ",", 2)
    assert [None if isinstance(row, GecnetError) else row for row in found] == expected


def test_token_labels_are_not_taken_for_sentence_pairs(tmp_path):
    (tmp_path / "dev.tsv").write_text('He\tc\ngo\ti\n\\"\tc\n.\tc\n\nFine\tc\n')
    with pytest.raises(GecnetError, match=r"dev\.tsv: this is MultiGED's format"):
        list(read_documents(corpus_from_argument(str(tmp_path / "dev.tsv"))))


def test_pairs_may_have_an_empty_column_after_them(tmp_path):
    (tmp_path / "a.tsv").write_text("He go.\tHe goes.\t\n")
    assert list(pairs_from_table(tmp_path / "a.tsv", None)) == [("He go.", ["He goes."])]
