import csv
import io
import json
import sys

import docx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gecnet.batch import journal
from gecnet.batch import worker as workers
from gecnet.formats.essays import Essay
from gecnet.formats.m2 import read_m2
from gecnet.formats.word import read_docx
from gecnet.reports.document import write_document
from gecnet.reports.layout import Layout
from gecnet.result import record_of
from tests.documents import paragraph, run, write_docx
from tests.loaded import shared_model  # noqa: F401

WRONG = "She have a cat . It sleep  all day.\nWe are afraid from dogs.\n"
RIGHT = "She has a cat. It sleeps all day.\n\nWe are afraid of dogs.\n"
PAIRS = [
    ("My brother walk to his office every day.", "My brother walks to his office every day."),
    ("We depend of the weather in winter.", "We depend on the weather in winter."),
    ("Nothing here needs any change at all.", "Nothing here needs any change at all."),
]
M2 = """S He walk to school .
A 1 2|||R:VERB:SVA|||walks|||REQUIRED|||-NONE-|||0
A 1 2|||R:VERB:TENSE|||walked|||REQUIRED|||-NONE-|||1

S It is fine .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

"""


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "wrong.txt").write_text(WRONG)
    (tmp_path / "right.txt").write_text(RIGHT)


def records(command, *arguments, status=0):
    printed = command("explain", *arguments, "--format", "jsonl", status=status).out
    return list(map(json.loads, printed.splitlines()))


def write_csv(path, rows):
    with path.open("w", newline="") as file:
        csv.writer(file).writerows(rows)


def texts(found):
    return [(record["text"], record["corrected"]) for record in found]


def test_two_files_give_the_librarys_result(command, corrector, monkeypatch):
    expected = corrector.explain(WRONG, RIGHT).to_dict()
    assert records(command, "wrong.txt", "right.txt") == [{"id": "wrong.txt", **expected}]
    assert command("explain", "wrong.txt", "right.txt").out == RIGHT
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"Quite another text.")))
    assert texts(records(command, "wrong.txt", "-")) == [(WRONG, "Quite another text.")]
    (hinted,) = records(command, "wrong.txt", "right.txt", "--feedback", "hint")
    assert hinted["corrected"] is None and all(edit["hint"] for edit in hinted["edits"])


@pytest.mark.parametrize("suffix", ["html", "csv", "parquet", "xlsx", "jsonl.gz"])
def test_every_format_is_written(command, tmp_path, suffix):
    command("explain", "wrong.txt", "right.txt", "-o", f"out.{suffix}")
    assert (tmp_path / f"out.{suffix}").stat().st_size > 500
    if suffix != "html":
        column = ["--corrected-column", "corrected"]
        assert texts(records(command, f"out.{suffix}", *column)) == [(WRONG, RIGHT)]


def test_spacing_is_left_out_of_m2_and_shown_on_a_terminal(command, tmp_path):
    command("explain", "wrong.txt", "right.txt", "-o", "out.m2")
    edits = [e for sentence in read_m2(tmp_path / "out.m2") for e in sentence.annotations[0]]
    assert [edit.replacement for edit in edits] == [("has",), ("sleeps",), ("of",)]
    pretty = command("explain", "wrong.txt", "right.txt", "--format", "pretty").out
    assert "¶" in pretty and "␣" in pretty


def test_spacing_is_tracked_in_a_word_file(command, tmp_path):
    lines = (paragraph(run(line, "<w:b/>")) for line in WRONG.splitlines())
    write_docx(tmp_path / "wrong.docx", "".join(lines))
    for original in ("wrong.txt", "wrong.docx"):
        command("explain", original, "right.txt", "-o", "out.docx")
        assert read_docx(tmp_path / "out.docx") == RIGHT
        assert all(comment.text for comment in docx.Document("out.docx").comments)


_SCRAPS = st.lists(st.sampled_from(["A", "cat", ".", " ", " ", "\n", "\t"]), max_size=6).map(
    "".join
)


@settings(max_examples=40)
@given(_SCRAPS, _SCRAPS, st.booleans())
def test_any_difference_can_be_laid_out(corrector, tmp_path_factory, text, corrected, tokenized):
    result = corrector.explain(text, corrected, tokenized=tokenized)
    essay, path = Essay("a", text, "a", {}), tmp_path_factory.getbasetemp() / "any.docx"
    assert Layout("pretty").page(1, essay, result).count("(") >= len(result.edits)
    assert Layout("html").page(1, essay, result).count("<li ") == len(result.edits)
    assert Layout("m2").page(1, essay, result).startswith("S ")
    write_document([(essay, record_of(result))], path, headings=False)
    assert read_docx(path).removesuffix("\n") in (corrected, corrected.removesuffix("\n"))


def test_two_columns_keep_the_others_and_a_bad_row_costs_only_itself(command, tmp_path):
    rows = [(f"s{n}", *pair, "B1") for n, pair in enumerate([*PAIRS, ("Not marked.", "")])]
    write_csv(tmp_path / "usual.csv", [("id", "Source", "Target", "level"), *rows])
    write_csv(tmp_path / "own.csv", [("id", "essay", "teacher", "level"), *rows[:3]])
    found = records(command, "usual.csv", status=3)
    assert texts(found) == PAIRS
    assert list(found[0]) == ["id", "text", "corrected", "edits", "level"]
    assert (
        records(command, "own.csv", "--column", "essay", "--corrected-column", "teacher") == found
    )
    assert texts(records(command, "own.csv,columns=essay:teacher")) == PAIRS
    assert "give CORRECTED too" in command("explain", "own.csv", status=1).err
    refused = command("explain", "own.csv", "--column", "essay", status=1).err
    assert "own.csv, line 2: no column 'corrected'; name it with --corrected-column" in refused


def test_a_corpus_is_explained_for_the_chosen_annotator(command, tmp_path):
    (tmp_path / "gold.m2").write_text(M2)
    assert command("explain", "gold.m2").out == "He walks to school .\nIt is fine .\n"
    assert command("explain", "gold.m2", "--annotator", 1).out.startswith("He walked to")
    assert "R:VERB:SVA|||walks|||" in command("explain", "gold.m2", "--format", "m2").out
    assert "no annotator 2" in command("explain", "gold.m2", "--annotator", 2, status=1).err

    edits = [[0, [[4, 8, "has"], [11, 14, None], [15, 15, " It is grey."]]]]
    essay = {"id": "e1", "text": "She have a cat.\n", "cefr": "A2", "edits": edits}
    (tmp_path / "gold.json").write_text(json.dumps(essay))
    (record,) = records(command, "gold.json")
    assert (record["id"], record["cefr"]) == ("e1", "A2")
    assert record["corrected"] == "She has a cat. It is grey.\n"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["wrong.txt"], "wrong.txt: this holds no corrections"),
        (["wrong.txt", "lost.txt"], "lost.txt: no such file"),
        (["wrong.txt", "right.txt", "-o", "right.txt"], "right.txt: this is also an input"),
        (["wrong.txt,target=wrong.txt", "-o", "wrong.txt"], "wrong.txt: this is also an input"),
        (["wrong.txt", "right.txt", "--tokenized"], "right.txt has 3 lines, but wrong.txt has 2"),
        (["-", "-"], "only one of"),
    ],
)
def test_bad_arguments_are_refused(command, tmp_path, arguments, cause):
    assert cause in command("explain", *arguments, status=1).err
    assert (tmp_path / "right.txt").read_text() == RIGHT


def test_a_job_resumes_only_with_the_same_corrections(command, tmp_path, monkeypatch):
    pairs = PAIRS * 21
    write_csv(tmp_path / "in.csv", [["text"], *(pair[:1] for pair in pairs)])
    lines, job = "".join(pair[1] + "\n" for pair in pairs), ["in.csv", "new.txt", "-o", "out.txt"]
    (tmp_path / "new.txt").write_text(lines)
    monkeypatch.setattr(journal, "_SECONDS_BETWEEN_NOTES", 0)
    explain = workers.explain

    def failing_at_the_end(pipeline, batch, options):
        if len(batch) == 3:
            raise RuntimeError("CUDA error: an illegal memory access")
        return explain(pipeline, batch, options)

    with monkeypatch.context() as broken:
        broken.setattr(workers, "explain", failing_at_the_end)
        command("explain", *job, status=1)
    assert "options changed" in command("correct", "in.csv", *job[2:], "--resume", status=1).err
    (tmp_path / "new.txt").write_text(lines.replace("walks", "walked"))
    assert "corrected text changed" in command("explain", *job, "--resume", status=1).err
    (tmp_path / "new.txt").write_text(lines)
    assert "Resuming after 60 " in command("explain", *job, "--resume").err
    assert (tmp_path / "out.txt").read_text() == lines
