import csv
import re

import pytest

from tests.results import record, write_results

SCRIPT = "<script>document.title = 'run'</script><img src=x onerror=\"document.title = 'run'\">"


@pytest.fixture
def report(command, tmp_path):
    def run(records, name, *options):
        results = write_results(tmp_path / "results.jsonl", records)
        command("report", results, "-o", tmp_path / name, *options)
        if name.endswith(".html"):
            return tmp_path / name
        with (tmp_path / name).open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    return run


def test_rates_and_mistakes_for_each_student(report):
    ada, bo = report(
        [
            record(
                "He {go>goes|R:VERB:SVA} home - fast. We met {in>on|R:PREP|0.6} it.", Name="Ada"
            ),
            record("{In>On|R:PREP|0.8} Monday {at>in|R:PREP|0.99} June we swam twice.", Name="Ada"),
            record("", Name="Bo"),
            record("Thanks.", Name=" Ada "),
        ],
        "report.csv",
        *("--by", "name"),
    )
    counts = {"name": "Ada", "essays": "3", "words": "16", "errors": "4"}
    rates = {"errors": "25.00", "preposition": "18.75", "agreement": "6.25", "other": "0.00"}
    assert ada.items() >= (counts | {f"{k}_per_100_words": v for k, v in rates.items()}).items()
    assert (ada["mistake_1"], ada["mistake_1_count"]) == ("Wrong preposition", "3")
    # The commonest change gives the example, and of its two edits the surer.
    assert ada["mistake_1_sentence"] == "In Monday at June we swam twice."
    assert ada["mistake_1_corrected"] == "On Monday at June we swam twice."
    assert (ada["mistake_2_sentence"], ada["mistake_3"]) == ("He go home - fast.", "")
    assert (bo["errors_per_100_words"], bo["mistake_1"]) == ("0.00", "")


def test_a_message_id_tells_mistakes_of_one_type_apart(report):
    essay = record("We met {in>on|R:PREP} it, {at>in|R:PREP} May and {to>at|R:PREP} home.")
    assert report([essay], "old.csv")[0]["mistake_1_count"] == "3"
    for edit, message_id in zip(essay["edits"], ("time", "time", "place"), strict=True):
        edit["message_id"] = message_id
    (row,) = report([essay], "new.csv")
    found = [(row[f"mistake_{n}_message_id"], row[f"mistake_{n}_count"]) for n in (1, 2)]
    assert found == [("time", "2"), ("place", "1")]


def test_groups_are_in_natural_order_and_stay_text_in_a_spreadsheet(report):
    names = ["10A", None, "9B", 7, 7.0, "7", "=1+1", float("nan")]
    rows = report([record("@Hi {u>you}\ud800", c=name) for name in names], "r.csv", "--by", "c")
    found = [(row["c"], row["essays"]) for row in rows]
    assert found == [("7", "3"), ("9B", "1"), ("10A", "1"), ("'=1+1", "1"), ("(none)", "2")]
    assert rows[0]["mistake_1_sentence"] == "'@Hi u\ufffd"


def test_hints_give_no_answer_away(report):
    essay = record("He {go>goes} home.") | {"corrected": None}
    essay["edits"][0] |= {"replacement": None, "message": None, "hint": "Look at the subject."}
    page = report([essay], "report.html").read_text("utf-8")
    assert "He <mark>go</mark> home." in page and "Look at the subject." in page


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("r.csv -o r.csv", "this is also an input"),
        ("r.jsonl -o report.pdf", "ends in .html or .csv"),
        (
            "r.jsonl -o report.csv --by pupil",
            "no column 'pupil' among id, text, corrected, edits, a",
        ),
        ("r.csv -o report.csv", "no header has 'text' and 'edits'"),
        ("empty.jsonl -o report.csv", "holds no essays"),
    ],
)
def test_what_is_refused_writes_nothing(command, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    write_results(tmp_path / "r.jsonl", [record("Hi.", a=1)])
    (tmp_path / "r.csv").write_text("text\nHi.\n")
    (tmp_path / "empty.jsonl").touch()
    assert cause in command("report", *arguments.split(), status=1).err
    assert len(list(tmp_path.iterdir())) == 3 and (tmp_path / "r.csv").read_text() == "text\nHi.\n"


def test_in_a_browser_essays_stay_text_and_each_student_prints_on_a_sheet(report, browser):
    column, name = "</title><b>pupil", f"{SCRIPT}</h2>"
    hostile = record("<b>He</b> {<i go>goes &amp;} <a href=x>home</a></p> </li></ol><!-- now.")
    hostile["edits"][0] |= {"message": SCRIPT, "message_id": '"><img src=x>', "type": SCRIPT}
    wordy = record("We met {in>on|R:PREP} Monday " + "w" * 110 + ".")
    essays = [hostile | {column: name, "id": SCRIPT}, wordy | {column: "Bo"}]
    path = report(essays, "report.html", "--by", column)

    page, requests = browser.new_page(viewport={"width": 390, "height": 800}), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    assert requests == [path.as_uri()] and page.title() == f"Errors by {column}"
    assert page.locator("script, img, i, blockquote a, blockquote b").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 390

    page.get_by_role("link", name=name).click()
    section = page.locator("section:target")
    assert section.locator("h2").text_content() == name
    sentence = "<b>He</b> <i gogoes &amp; <a href=x>home</a></p> </li></ol><!-- now."
    assert section.locator("blockquote p").text_content() == sentence
    assert section.locator("blockquote small").text_content() == f"{SCRIPT} (essay {SCRIPT})"
    bars = section.locator("svg rect").evaluate_all("all => all.map(r => r.getBBox().width > 0)")
    assert bars == [False] * 9 + [True]
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) == 3
    page.close()
