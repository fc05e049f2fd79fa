import json
import unicodedata

import pyarrow
import pyarrow.parquet
import pytest

from gecnet import GecnetError
from gecnet.formats.annotated import corrected_tokens
from gecnet.formats.corpus import corpus_from_argument, read_documents
from gecnet.formats.results import read_results
from tests.results import record, write_results

ESSAYS = ["She have a apple. We are happy.", "", "=It depend of weather.", "I like tea."]


def gold(path, **options):
    documents = read_documents(corpus_from_argument(str(path)), **options)
    return [
        " ".join(corrected_tokens(s.tokens, s.annotations[0])) for own in documents for s in own
    ]


@pytest.fixture
def written(command, tmp_path):
    def correct(suffix, *options):
        rows = (json.dumps({"text": t, "source": "exam", "target": "B1"}) for t in ESSAYS)
        (tmp_path / "in.jsonl").write_text("\n".join(rows))
        output = tmp_path / f"out{suffix}"
        command("correct", tmp_path / "in.jsonl", "-o", output, "--workers", 1, *options)
        return output

    return correct


def test_what_correct_writes_is_read_back_alike_in_every_format(written, command):
    lines, table, cells = map(written, (".jsonl", ".parquet", ".csv"))
    stored = [[(r.text, r.edits) for r in read_results(path)] for path in (lines, table, cells)]
    assert stored[0] == stored[1] == stored[2]
    assert [text for text, _ in stored[0]] == ESSAYS and stored[0][2][1]
    assert gold(lines) == gold(table) == gold(table, for_scoring=True)
    assert gold(lines)[:2] == ["She has an apple .", "We are happy ."]
    scores = json.loads(command("evaluate", table, "--json").out)["groups"]["all"]
    assert scores["f0.5"] == 100 and scores["tp"] >= 3


def test_hints_are_not_gold(written):
    with pytest.raises(GecnetError, match="line 1: these results hold only hints"):
        gold(written(".jsonl", "--feedback", "hint"))


def test_the_kind_of_json_is_told_from_the_first_essay_with_edits(tmp_path):
    plain = {"text": "Fine.", "edits": []}
    ours = {"text": "He go.", "edits": [{"start": 3, "end": 5, "replacement": "goes"}]}
    fce = {"text": "He go.", "edits": [[0, [[3, 5, "goes"]]]]}
    for second in (ours, fce):
        assert gold(write_results(tmp_path / "x.json", [plain, second])) == ["Fine .", "He goes ."]


def test_types_can_be_masked_and_tokenised_lines_stay_whole(tmp_path):
    path = write_results(tmp_path / "x.jsonl", ["Hi . He {go>goes|SVA} {in>to|PREP} bed\n\nNo\n"])
    assert gold(f"{path},mask_types=PREP,tokenized=true") == ["Hi . He goes in bed", "No"]


def test_a_revised_text_is_never_silently_ignored(tmp_path, command):
    revised = record("He {go>goes} home.") | {"corrected": "He went home."}
    path = write_results(tmp_path / "x.jsonl", [revised])
    with pytest.raises(GecnetError, match="line 1: 'edits' and 'corrected' disagree"):
        gold(path)
    assert gold(f"{path},columns=text:corrected") == ["He went home ."]
    table = tmp_path / "x.parquet"
    pyarrow.parquet.write_table(pyarrow.Table.from_pylist([revised]), table)
    assert "they are ignored" in command("evaluate", table, "--sources", tmp_path / "in.txt").err
    assert gold(table) == ["He went home ."]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"end": 99}, "the span 3 99 is out of range"),
        ({"start": "3"}, "whole numbers"),
        ({"original": "do"}, "the text has changed"),
        ({"confidence": float("nan")}, "not a probability"),
        ({"end": 8, "original": None}, "the edits at 3 and 6 overlap"),
    ],
)
def test_a_damaged_edit_names_its_line(tmp_path, change, cause):
    damaged = record("He {go>goes} {in>to} bed.")
    damaged["edits"][0] |= change
    with pytest.raises(GecnetError, match=f"line 2: .*{cause}"):
        list(read_results(write_results(tmp_path / "x.jsonl", ["Fine.", damaged])))


def test_decomposed_accents_and_offsets_as_floats_change_nothing(tmp_path):
    essay = record("The café {are>is} in {méxico>México}.")
    essay["edits"][0]["start"] += 0.0
    line = unicodedata.normalize("NFD", json.dumps(essay, ensure_ascii=False))
    (tmp_path / "x.jsonl").write_text(line, "utf-8")
    assert gold(tmp_path / "x.jsonl") == ["The café is in México ."]


def test_an_edit_across_two_sentences_joins_them(tmp_path):
    path = write_results(tmp_path / "x.jsonl", ["Hi. I ran{. And> and} fell. It hurt{>.}"])
    (result,) = read_results(path)
    assert [p.corrected for p in result.passages()] == ["Hi.", "I ran and fell.", "It hurt."]
