"""Each essay gets its own correction, or the job is refused before it starts."""

import json
from itertools import product
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gecnet import GecnetError
from gecnet.batch.paired_inputs import PairedInputs
from gecnet.formats.essays import Essay

OLD = [" ".join(f"{a}{b}{c}" for c in "bdfgklm") + " ." for a, b in product("bdfg", "aeiou")]
NEW = [text.replace(" .", " too .") for text in OLD]


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(name, content):
    """Lines of text, or rows of JSON."""
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = (line if isinstance(line, str) else json.dumps(line) for line in content)
    path.write_text("".join(line + "\n" for line in lines))
    return name


def rows(texts, column="text", ids=None):
    numbered = zip(ids or range(len(texts)), texts, strict=True)
    return [{"id": n, column: text} if ids else {column: text} for n, text in numbered]


def corrections(essays, other, **options):
    inputs = PairedInputs([essays], "text", None, None, {"t5": Path(other)}, **options)
    return [item.corrections["t5"].strip() for item in inputs if isinstance(item, Essay)]


def refusal(*arguments, **options):
    with pytest.raises(GecnetError) as caught:
        corrections(*arguments, **options)
    return str(caught.value)


IDS = [f"e{n}" for n in range(len(OLD))]


def test_a_table_takes_rows_or_lines():
    essays = write("in.jsonl", rows(OLD, ids=IDS))
    both = [{"text": old, "corrected": new} for old, new in zip(OLD, NEW, strict=True)]
    assert corrections(essays, write("lines.txt", [*NEW, "", ""])) == NEW
    assert corrections(essays, write("same.csv", ["Text", *NEW])) == NEW
    assert corrections(essays, write("both.jsonl", both)) == NEW
    assert "in the column 'corrected' or 'text'" in refusal(essays, write("x.csv", ["reply", *NEW]))


@settings(max_examples=10)
@given(st.permutations(rows(NEW, "corrected", IDS)))
def test_rows_with_ids_may_come_in_any_order(tmp_path_factory, shuffled):
    folder = tmp_path_factory.getbasetemp()
    essays = write(str(folder / "ordered.jsonl"), rows(OLD, ids=IDS))
    assert corrections(essays, write(folder / "shuffled.jsonl", shuffled)) == NEW


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (
            rows(NEW, ids=IDS)[1:],
            "t5.jsonl: no row has the id 'e0', of the essay at in.jsonl, line 1",
        ),
        (
            rows([*NEW, "More."], ids=[*IDS, "x"]),
            "t5.jsonl, line 21: no essay is left with the id 'x'",
        ),
        (rows(NEW[::-1], ids=IDS), "t5.jsonl, line 1: from here on"),
        (rows(NEW[:-1]), "t5.jsonl has only 19 correction(s), so none for the essay at in.jsonl"),
        (rows([*NEW, "More."]), "t5.jsonl, line 21: one correction too many"),
        (rows(NEW[:7] + NEW[8:]), "t5.jsonl, line 8: from here on"),
        (rows([*NEW[:2], NEW[-1], *NEW[3:-1], NEW[2]]), "t5.jsonl, line 3: from here on"),
        (rows([*NEW[:4], " ", *NEW[5:]]), "t5.jsonl, line 5: empty, but the essay"),
        ([*rows(NEW)[:4], "{broken", *rows(NEW)[5:]], "t5.jsonl, line 5: not valid JSON"),
        ([], "t5.jsonl has only 0"),
    ],
)
def test_missing_extra_and_moved_rows_are_refused(content, cause):
    assert cause in refusal(write("in.jsonl", rows(OLD, ids=IDS)), write("t5.jsonl", content))


def test_an_id_is_the_same_as_text_or_as_any_number():
    essays = write("in.csv", ["id,text", *(f"{n},{text}" for n, text in enumerate(OLD, 1))])
    floats = rows(NEW, ids=[float(n) for n in range(1, 21)])
    assert corrections(essays, write("t5.jsonl", floats[::-1])) == NEW
    assert "has only 0" in refusal(essays, write("header.csv", ["id,corrected"]))


def test_one_wild_reply_is_let_through():
    replies = [*NEW[:5], "Sorry, but that is not something I can do.", *NEW[6:]]
    assert corrections(write("in.jsonl", rows(OLD)), write("t5.txt", replies)) == replies


def test_a_bad_row_of_the_input_keeps_the_rest_in_step():
    essays, kept = write("in.jsonl", [*rows(OLD)[:3], "{broken", *rows(OLD)[4:]]), NEW[:3] + NEW[4:]
    assert corrections(essays, write("lines.txt", NEW)) == kept
    as_gecnet_writes = rows(kept, "corrected", [f"in.jsonl:{n}" for n in range(1, 21) if n != 4])
    assert corrections(essays, write("out.jsonl", as_gecnet_writes)) == kept


def test_folders_are_matched_by_name():
    for name, old, new in zip(("a", "b", "deep/a"), OLD, NEW, strict=False):
        write(f"in/{name}.md", [old])
        write(f"t5/{name}.txt", [new])
    assert corrections("in", "t5") == NEW[:3]
    table = rows(NEW[2::-1], "corrected", ["in/deep/a.md", "b", "a.md"])
    assert corrections("in", write("t5.jsonl", table)) == NEW[:3]
    write("t5/c.txt", ["More."])
    assert "c.txt: no essay's file has this name" in refusal("in", "t5")
    Path("t5/b.txt").unlink()
    assert "there is no b.md" in refusal("in", "t5")


def test_one_text_is_checked_by_its_length_and_likeness():
    essay = write("in.txt", OLD[:6])
    assert corrections(essay, write("joined.txt", [" ".join(NEW[:6])])) == [" ".join(NEW[:6])]
    assert "has 27 words and the essay has 48" in refusal(essay, write("cut.txt", NEW[:3]))
    assert "other.txt: this is too unlike" in refusal(essay, write("other.txt", NEW[6:12]))


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (NEW[:-1], "t5.txt has 19 lines, but in.txt has 20"),
        ([*NEW[:3], *NEW[4:], "End ."], "t5.txt, line 4: from here on"),
        ([line.replace(" .", ".") for line in NEW], "t5.txt, line 1: not tokenised like the input"),
    ],
)
def test_tokenised_text_is_checked_line_by_line(lines, cause):
    assert cause in refusal(write("in.txt", OLD), write("t5.txt", lines), tokenized=True)
