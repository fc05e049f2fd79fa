import pytest

from gecnet.formats.essays import read_essays
from tests.documents import HALF, math, paragraph, run, table, text_box, write_docx

STYLES = (
    '<w:style w:type="character" w:styleId="Secret"><w:rPr><w:vanish/></w:rPr></w:style>'
    '<w:style w:type="character" w:styleId="Note"><w:basedOn w:val="Secret"/></w:style>'
    '<w:style w:type="paragraph" w:styleId="Key"><w:rPr><w:vanish/></w:rPr></w:style>'
    '<w:style w:type="character" w:styleId="Ring"><w:basedOn w:val="Ring"/></w:style>'
)
GONE = "<w:rPr><w:del/></w:rPr>"


def field(step):
    return f'<w:r><w:fldChar w:fldCharType="{step}"/></w:r>'


@pytest.fixture
def read(tmp_path):
    def text_of(*body):
        (essay,) = read_essays(write_docx(tmp_path / "e.docx", "".join(body), STYLES))
        return essay.text

    return text_of


def test_tracked_changes_are_accepted(read):
    changed = paragraph(
        run("He ha") + run("ve "),
        "<w:del><w:r><w:delText>dog</w:delText></w:r></w:del>",
        "<w:ins><w:r><w:t>cats</w:t><w:br/><w:t>&amp; fish.</w:t></w:r></w:ins>",
        properties="<w:tabs><w:tab/></w:tabs>",
    )
    assert read(changed, table(paragraph(run("A cell.")))) == "He have cats\n& fish.\nA cell.\n"


def test_a_deleted_paragraph_end_joins_two_lines_but_not_two_cells(read):
    first, second = paragraph(run("One "), properties=GONE), paragraph(run("two."))
    assert read(first, second, first, table(first, second)) == "One two.\nOne \nOne \ntwo.\n"
    assert read(table(second).replace("<w:tr>", "<w:tr><w:trPr><w:del/></w:trPr>")) == ""


def test_a_text_box_follows_its_paragraph_once(read):
    box = text_box(paragraph(run("Figure 1")), paragraph(run("My town")))
    body = paragraph(run("I live "), box, run("in a town.")), paragraph(run("The end."))
    assert read(*body) == "I live in a town.\nFigure 1\nMy town\nThe end.\n"


@pytest.mark.parametrize(
    ("properties", "seen"),
    [
        ("<w:vanish/>", ""),
        ('<w:rStyle w:val="Note"/>', ""),
        ('<w:rStyle w:val="Note"/><w:vanish w:val="0"/>', "really "),
        ('<w:rStyle w:val="Ring"/>', "really "),
        ("<w:webHidden/>", "really "),
        ("<w:rPrChange><w:rPr><w:vanish/></w:rPr></w:rPrChange>", "really "),
        ("<w:caps/>", "REALLY "),
    ],
)
def test_only_what_shows_is_read(read, properties, seen):
    answer = paragraph(run("The answer."), properties='<w:pStyle w:val="Key"/>')
    shown = paragraph(run("I "), run("really ", properties), run("do."))
    assert read(answer, shown) == f"I {seen}do.\n"


def test_a_field_gives_its_result_and_an_initial_joins_its_word(read):
    inner = field("begin") + field("separate") + run("code") + field("end")
    outer = field("begin") + inner + field("separate") + run("May") + field("end")
    initial = paragraph(run("I"), properties='<w:framePr w:dropCap="drop"/>')
    assert read(initial, paragraph(run("t is "), outer, run("."))) == "It is May.\n"


@pytest.mark.parametrize(
    ("parts", "typed"),
    [
        ([HALF], "1/2"),
        (["1", HALF], "1 1/2"),
        ([math("f", math("num", "a+b"), math("den", "2"))], "(a+b)/2"),
        ([math("sSup", math("e", "10"), math("sup", "3")), "+1"], "10^3+1"),
        ([math("sSub", math("e", "H"), math("sub", "2")), "O"], "H_2 O"),
        ([math("rad", math("deg"), math("e", "x+1"))], "√(x+1)"),
        ([math("rad", math("deg", "3"), math("e", "8"))], "8^(1/3)"),
        (["2", math("d", math("e", "a-b"))], "2(a-b)"),
        ([math("nary", math("sub", "0"), math("sup", "1"), math("e", "x"))], "∫_0^1 x"),
        ([math("m", *[math("mr", math("e", "1"), math("e", "2"))] * 2)], "1, 2; 1, 2"),
    ],
)
def test_an_equation_keeps_its_meaning(read, parts, typed):
    assert read(paragraph(run("It is "), math("oMath", *parts), run("."))) == f"It is {typed}.\n"
