import re
from copy import deepcopy
from itertools import pairwise

import docx
import pytest
from docx.oxml.ns import qn
from hypothesis import given, settings
from hypothesis import strategies as st

from gecnet.formats.essays import read_essays
from gecnet.formats.word import read_docx, visible_pieces
from gecnet.reports import document as documents
from tests.documents import (
    HALF,
    math,
    paragraph,
    run,
    settle_in_libreoffice,
    table,
    text_box,
    write_docx,
)
from tests.loaded import shared_model  # noqa: F401

WRONG, RIGHT = "My neighbour have two dogs.", "My neighbour has two dogs."
BOLD, RED = "<w:b/>", '<w:color w:val="FF0000"/>'
FORMATTED = (
    paragraph(run("My street"), properties='<w:pStyle w:val="Heading1"/>')
    + paragraph(
        run("My neighbour "),
        run("ha", BOLD),
        run("ve two", BOLD + RED),
        text_box(paragraph(run("She have a cat."))),
        run(" (check this)", "<w:vanish/>"),
        "<w:r><w:t xml:space='preserve'> dogs.</w:t><w:tab/><w:t>It depends</w:t></w:r>",
        f'<w:hyperlink w:anchor="top">{run(" of the weather")}</w:hyperlink>',
        run("."),
    )
    + table(paragraph(run("I am student.")), paragraph(run("We discussed about it.")))
    + paragraph(run("The end."))
)
TEACHERS = f'<w:ins w:id="7" w:author="Teacher">{run("He have ")}{run("a dog.", BOLD)}</w:ins>'


def edit(text, start, end, replacement):
    span = {"start": start, "end": end, "original": text[start:end]}
    return span | {"replacement": replacement, "message": f"Reason {start}.", "hint": "Look."}


def spliced(text, edits):
    for own in reversed(edits):
        text = text[: own["start"]] + own["replacement"] + text[own["end"] :]
    return text


def rejected(path):
    """Each character with its formatting, once gecnet's own changes are rejected."""
    root = deepcopy(docx.Document(path).element)
    for change in root.xpath("//w:ins[@w:author='gecnet'] | //w:del[@w:author='gecnet']"):
        for part in list(change) if change.tag == qn("w:del") else ():
            change.addprevious(part)
            for text in part.findall(qn("w:delText")):
                text.tag = qn("w:t")
        change.getparent().remove(change)
    return [
        (character, [look.tag for look in element.getparent().findall(qn("w:rPr") + "/*")])
        for text, element in visible_pieces(root, None)
        for character in text
    ]


def comments(path):
    return [comment.text for comment in docx.Document(path).comments]


def test_a_word_file_keeps_its_formatting_and_gets_reasons(command, corrector, tmp_path):
    source, output = write_docx(tmp_path / "in.docx", FORMATTED), tmp_path / "out.docx"
    command("correct", source, "-o", output)
    result = corrector.correct(read_docx(source))
    assert len(result.edits) >= 4
    assert read_docx(output) == result.corrected
    assert rejected(output) == rejected(source)
    assert comments(output) == [own.message for own in result.edits]
    root = docx.Document(output).element
    assert root.xpath("//w:ins/w:r[w:rPr/w:b]/w:t/text()") == ["has"]
    assert not root.xpath("//w:txbxContent//w:commentReference")


def test_hints_are_comments_with_no_answer(command, tmp_path):
    (tmp_path / "in.txt").write_text("The police catched the thief.")
    command("correct", tmp_path / "in.txt", "-o", tmp_path / "out.docx", "--feedback", "hint")
    (hint,) = comments(tmp_path / "out.docx")
    assert hint and "caught" not in hint
    assert read_docx(tmp_path / "out.docx") == "The police catched the thief.\n"


def test_several_essays_each_get_a_heading(command, tmp_path):
    rows = f'{{"id": "Ann", "text": "{WRONG}\\u0001<b>"}}\n{{\n{{"id": 7, "text": ""}}\n'
    (tmp_path / "in.jsonl").write_text(rows)
    job = ["correct", tmp_path / "in.jsonl", "-o", tmp_path / "out.docx"]
    command(*job, "--feedback", "correction", status=3)
    assert read_docx(tmp_path / "out.docx") == f"Ann\n{RIGHT}\ufffd<b>\n7\n"
    assert comments(tmp_path / "out.docx") == []


def test_what_cannot_be_written_is_refused_at_once(command, tmp_path, monkeypatch):
    source = write_docx(tmp_path / "in.docx", paragraph(run(WRONG)))
    job = ["correct", source, "-o", tmp_path / "out.docx"]
    monkeypatch.setattr(documents, "MAX_ESSAY_CHARACTERS", 10)
    assert "at most 10 characters" in command(*job, status=1).err
    monkeypatch.setattr(documents, "MAX_BYTES_WITH_PICTURES", 10)
    assert "over the limit of 10" in command(*job, status=1).err
    assert "docx needs a file" in command(*job[:2], "--format", "docx", status=1).err
    assert list(tmp_path.iterdir()) == [source]


@st.composite
def edits_of(draw, text):
    cuts = sorted(draw(st.lists(st.integers(0, len(text) - 1), max_size=10)))
    words = st.sampled_from(["", "the ", ",", " a b", "x\ny"])
    spans = [(a, min(b, a + draw(st.integers(0, 12)))) for a, b in pairwise(cuts)]
    edits = [edit(text, a, b, draw(words)) for a, b in spans]
    return [own for own in edits if own["original"] != own["replacement"]]


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    body = paragraph(TEACHERS, run(" So.")) + paragraph() + FORMATTED
    body += paragraph(run("Add "), math("oMath", HALF), run(" cup."))
    return write_docx(tmp_path_factory.mktemp("word") / "in.docx", body)


@settings(max_examples=60)
@given(data=st.data())
def test_any_edits_can_be_accepted_or_rejected(source, tmp_path, data):
    (essay,) = read_essays(source)
    edits, output = data.draw(edits_of(essay.text)), tmp_path / "out.docx"
    documents.write_into_copy(source, [(essay, {"edits": edits})], output)
    notes = comments(output)
    tracked = [own for own, note in zip(edits, notes, strict=True) if note == own["message"]]
    assert read_docx(output) == spliced(essay.text, tracked)
    assert rejected(output) == rejected(source)
    assert all(re.search("[\n1/2]", own["original"] or "/") for own in edits if own not in tracked)
    root = docx.Document(output).element
    ids = root.xpath("//w:ins/@w:id | //w:del/@w:id | //w:commentReference/@w:id")
    assert len(ids) == len(set(ids))
    assert not root.xpath("//w:ins//w:ins | //w:del//w:t | //w:del//w:commentRangeStart")


def test_an_edit_across_two_cells_is_only_a_comment(tmp_path):
    source = write_docx(tmp_path / "in.docx", table(paragraph(run("a")), paragraph(run("a b"))))
    (essay,) = read_essays(source)
    record = {"edits": [edit(essay.text, 0, 3, "one")]}
    documents.write_into_copy(source, [(essay, record)], tmp_path / "out.docx")
    assert read_docx(tmp_path / "out.docx") == essay.text
    assert comments(tmp_path / "out.docx") == ["Change “a\na” to “one”. Reason 0."]


def test_libreoffice_accepts_and_rejects_every_change(corrector, tmp_path):
    (folder := tmp_path / "out").mkdir()
    (formatted,) = read_essays(write_docx(tmp_path / "in.docx", FORMATTED))
    result = corrector.correct(formatted.text)
    documents.write_into_copy(
        tmp_path / "in.docx", [(formatted, result.to_dict())], folder / "formatted.docx"
    )
    text = "he saw the\r\nthe  dog\tand cat\r\n\r\nIt ran"
    changes = [(0, 0, "Then "), (0, 2, "she"), (10, 15, ""), (25, 25, "a "), (38, 38, ".")]
    edits = [edit(text, *change) for change in changes]
    plain = [(formatted._replace(text=text), {"edits": edits})]
    documents.write_document(plain, folder / "plain.docx", headings=False)

    settle_in_libreoffice(folder, tmp_path / "profile")
    assert read_docx(folder / "Reject/formatted.docx") == formatted.text
    assert read_docx(folder / "Accept/formatted.docx") == result.corrected
    assert read_docx(folder / "Reject/plain.docx") == "he saw the\nthe  dog\tand cat\n\nIt ran\n"
    assert (
        read_docx(folder / "Accept/plain.docx") == "Then she saw the  dog\tand a cat\n\nIt ran.\n"
    )
    assert comments(folder / "Accept/plain.docx") == [own["message"] for own in edits]
    body = docx.Document(folder / "Reject/formatted.docx")
    assert "".join(own.text for own in body.paragraphs[1].runs if own.bold) == "have two"
    assert not body.element.xpath("//w:ins | //w:del")
