import json

import pyarrow
import pyarrow.parquet
import pytest

from gecnet import GecnetError
from gecnet.formats import decoding
from gecnet.formats.essays import essay_files, essays_or_errors, read_essays

ESSAYS = [("a", 'She said, "Hi"; I left.\nThe end.'), ("b", "Short.")]
QUOTED = '"She said, ""Hi""; I left.\nThe end."'


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("e.csv", f"id,text\na,{QUOTED}\nb,Short.\n"),
        ("e.csv", f"Class 4B\n\n ID ; Text \r\na;{QUOTED}\r\n;\r\nb;Short."),
        ("e.csv", f"id, text\na, {QUOTED}\nb, Short.\n"),
        ("e.tsv", f"id\ttext\na\t{QUOTED}\nb\tShort.\n"),
        ("e.jsonl", "\n\n".join(json.dumps({"id": i, "Text": t}) for i, t in ESSAYS)),
        ("e.json", json.dumps([{"id": i, "text": t} for i, t in ESSAYS], indent=2)),
    ],
)
def test_a_row_is_an_essay(tmp_path, name, content):
    (tmp_path / name).write_bytes(content.encode())
    assert [essay[:2] for essay in read_essays(tmp_path / name)] == ESSAYS


def test_parquet_with_a_named_column(tmp_path):
    table = pyarrow.table({"id": [7, 8], "body": ["One.", None]})
    pyarrow.parquet.write_table(table, tmp_path / "e.parquet")
    assert [e[:2] for e in read_essays(tmp_path / "e.parquet", column="body")] == [
        (7, "One."),
        (8, ""),
    ]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("e.jsonl", '{"text": "a"}\n{"text": ', "line 2: not valid JSON"),
        ("e.jsonl", '{"text": 3}', "line 1: 'text' holds int"),
        ("e.jsonl", '"text"', "line 1: expected a JSON object"),
        ("e.jsonl", '{"body": "a"}', "no 'text' among body"),
        ("e.csv", "id,body\n1,a\n", "no header has 'text'"),
        ("e.csv", "id,text\n1,a\n2,well, yes\n", "line 3: 3 cells under 2 columns"),
        ("e.csv", 'id,text\n1,"open\n2,b\n', "line 2: bad CSV"),
        ("e.parquet", "not parquet", "not a readable Parquet file"),
    ],
)
def test_a_bad_row_is_named(tmp_path, name, content, cause):
    (tmp_path / name).write_text(content)
    with pytest.raises(GecnetError, match=cause):
        list(read_essays(tmp_path / name))


def test_a_folder_gives_its_essays_in_order_but_not_the_output(tmp_path):
    for name in ("b.txt", "a.txt", ".hidden.txt", "photo.png", "out.jsonl"):
        (tmp_path / name).touch()
    found = essay_files([str(tmp_path)], output=tmp_path / "out.jsonl")
    assert [path.name for path in found] == ["a.txt", "b.txt"]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        (
            "e.jsonl",
            b'\n{"text": "\xe2\x80\x9c\xe2\x80\x9d"}\n{"text": \n{"text": "\xe9"}\n{"text": "b"}',
        ),
        ("e.csv", b'id,text\n1,\xe2\x80\x9c\xe2\x80\x9d\n2,"open\n3,\xe9\n4,b\n'),
        ("e.csv", b'id,text\n1,\xe2\x80\x9c\xe2\x80\x9d\n2,"open\n3,a,b\n4,"b"\n'),
    ],
)
def test_reading_goes_on_past_bad_rows(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    first, bad, worse, last = essays_or_errors(tmp_path / name)
    assert (first.text, last.text) == ("“”", "b")
    assert ("line 3: " in str(bad), "line 4: " in str(worse)) == (True, True)


def test_columns_that_share_a_name_or_lack_one_are_all_kept(tmp_path):
    (tmp_path / "e.csv").write_text(",Text,Mark,mark,\n0,Hi.,A,B,\n")
    (essay,) = read_essays(tmp_path / "e.csv")
    assert essay.columns == {".1": "0", "Mark": "A", "mark.4": "B"}


def test_an_array_on_one_line_may_be_longer_than_a_line_of_json_lines(tmp_path, monkeypatch):
    monkeypatch.setattr(decoding, "MAX_LINE_CHARACTERS", 20)
    (tmp_path / "e.json").write_text("\n " + json.dumps([{"id": i, "text": t} for i, t in ESSAYS]))
    assert [essay[:2] for essay in read_essays(tmp_path / "e.json")] == ESSAYS
