import csv
import json

import pytest

import gecnet
from tests import tiny

TAIL = "|||REQUIRED|||-NONE-|||"
GOLD = (
    f"S He go to school .\nA 1 2|||R:VERB:SVA|||goes{TAIL}0\nA 1 2|||R:VERB:TENSE|||went{TAIL}1\n\n"
    f"S It depends of you .\nA 2 3|||R:PREP|||on{TAIL}0\n\n"
    f"S I like music .\nA -1 -1|||noop|||-NONE-{TAIL}0\n"
)


PARTLY = "He went to school .\nIt depends at you .\nI like the music .\n"


@pytest.fixture(autouse=True)
def loaded_once(monkeypatch, corrector):
    monkeypatch.setattr(gecnet, "load", lambda model, device: corrector)


@pytest.fixture
def scored(command, tmp_path):
    def run(hypothesis, status=0, *options):
        (tmp_path / "gold.m2").write_text(GOLD)
        (tmp_path / "out.txt").write_text(hypothesis)
        files = [tmp_path / "gold.m2", "--hypothesis", tmp_path / "out.txt"]
        return command("evaluate", *files, *(options or ["--json"]), status=status)

    return run


def test_counts_by_group_take_the_kindest_annotator(scored):
    groups = json.loads(
        scored("He went to school .\nIt depends of you .\nI like the music .\n").out
    )["groups"]
    assert groups["core"] == {"tp": 1, "fp": 1, "fn": 1, "p": 50.0, "r": 50.0, "f0.5": 50.0}
    assert [groups[name]["tp"] for name in ("tense", "agreement")] == [1, 0]
    assert (groups["determiner"]["fp"], groups["preposition"]["fn"]) == (1, 1)


def test_output_that_would_score_wrongly_is_refused(scored):
    assert "has 1 lines, but the gold has 3" in scored("He goes to school .\n", 1).err
    assert (
        "not tokenised" in scored("He goes to school.\nIt depends on you.\nI like music.\n", 1).err
    )


def test_the_shipped_model_on_gold_without_errant_types(command, tmp_path):
    gold = tiny.write_json(tmp_path / "gold.json", ["The price depends {of>on} the season ."])
    assert json.loads(command("evaluate", gold, "--json").out)["groups"]["preposition"]["tp"] == 1


def test_detection_forgives_a_wrong_correction_and_beta_names_its_column(scored):
    report = json.loads(scored(PARTLY, 0, "--json", "--detection", "--beta", "1").out)
    assert report["groups"]["all"] == {"tp": 2, "fp": 1, "fn": 0, "p": 66.67, "r": 100, "f1": 80}
    assert list(report["types"]) == ["M:DET", "R:PREP", "R:VERB:SVA"]
    assert "|task:detection|beta:1|sentences:3|annotators:2|" in report["signature"]


def test_the_table_with_every_option_and_the_list_of_mistakes(scored, tmp_path):
    listed, options = tmp_path / "mistakes.jsonl", ["--by-type", "--maxmatch", "--papers"]
    table = scored(PARTLY, 0, *options, "--mistakes", listed, "--against", tmp_path / "out.txt").out
    assert "MaxMatch 1 2 1 33.33 50.00 35.71" in " ".join(table.split())
    assert "all 0.00 0.0 to 0.0 1.0000" in " ".join(table.split())
    assert "preposition selection: P -, R 0.00, F1 0.00\npreposition kappa: 1.0\n" in table
    assert "suggestions per 100 sentences: 100.0" in table
    rows = map(json.loads, listed.read_text().splitlines())
    assert [(row["sentence"], row["mistake"], row["replacement"]) for row in rows] == [
        (2, "miss", "on"),
        (2, "false positive", "at"),
        (3, "false positive", "the"),
    ]
    assert "also an input" in scored(PARTLY, 1, "--mistakes", tmp_path / "gold.m2").err


def test_sources_go_out_and_shifted_lines_are_refused(command, tmp_path):
    names = [f"{letter}a {letter}e {letter}i {letter}o {letter}u" for letter in "bdfgklmp"]
    (tmp_path / "gold.m2").write_text("".join(f"S {name}\n\n" for name in names))
    command("evaluate", tmp_path / "gold.m2", "--sources", tmp_path / "in.txt")
    assert (tmp_path / "in.txt").read_text().splitlines() == names
    (tmp_path / "out.txt").write_text("\n".join([*names[:2], *names[3:], "end"]))
    refused = command(
        "evaluate", tmp_path / "gold.m2", "--hypothesis", tmp_path / "out.txt", status=1
    )
    assert "out.txt, line 3: from here on the lines are not the gold's" in refused.err


def test_a_model_is_ranked_for_aauc(command, tmp_path):
    gold = tiny.write_json(tmp_path / "gold.json", ["My brother {have>has} two cats ."])
    assert (
        json.loads(command("evaluate", gold, "--json", "--papers").out)["papers"]["verb_aauc"]
        == 100
    )


def test_a_score_with_nothing_to_count_is_not_a_hundred(scored):
    unchanged = "He go to school .\nIt depends of you .\nI like music .\n"
    groups = json.loads(scored(unchanged).out)["groups"]
    assert (
        groups["preposition"]["p"],
        groups["determiner"]["r"],
        groups["determiner"]["f0.5"],
    ) == (0, 0, 0)
    table = " ".join(scored(unchanged, 0, "--by-type").out.split())
    assert "preposition 0 0 1 - 0.00 0.00" in table and "determiner 0 0 0 - - -" in table


# Some of the model's corrections are wrong by this gold, so that thresholds differ.
STRICT = [
    "My brother {have>has} two cats .",
    "The price depends {of>on} the season .",
    "We arrived to the village late .",
    "The owner was {>an} old man , and his dogs {was>were} friendly .",
    "I am interested {for>in} music and I play piano .",
]


def test_a_threshold_and_types_reach_the_model_but_not_its_rival(command, tmp_path):
    gold = tiny.write_m2(tmp_path / "gold.m2", STRICT)
    options = ("--types", "preposition", "article", "--against", "default", "--json")
    report = json.loads(command("evaluate", gold, *options).out)
    assert report["groups"]["preposition"]["tp"] == 2 and report["groups"]["agreement"]["tp"] == 0
    assert report["against"]["agreement"]["lead"] == -100
    assert report["signature"].endswith("|only:determiner,preposition")
    report = json.loads(command("evaluate", gold, "--threshold", 1, "--json").out)
    assert report["groups"]["all"]["tp"] == 0 and report["signature"].endswith("|threshold:1")


def test_the_printed_threshold_gives_its_scores_and_the_one_below_falls_short(command, tmp_path):
    gold, curve = tiny.write_m2(tmp_path / "gold.m2", STRICT), tmp_path / "curve.csv"

    def report(*options):
        return json.loads(command("evaluate", gold, "--json", *options).out)

    found = report("--curve", curve, "--wanted-precision", 0.95)["thresholds"]
    point = found["groups"]["all"]
    threshold = point.pop("threshold")
    assert found["precision"] == 95 and found["groups"]["tense"] is None
    assert report("--threshold", threshold)["groups"]["all"] == point and point["p"] >= 95
    assert report("--threshold", threshold - 0.05)["groups"]["all"]["p"] < 95
    rows = [row for row in csv.DictReader(curve.read_text().splitlines()) if row["group"] == "all"]
    made = [int(row["tp"]) + int(row["fp"]) for row in rows]
    assert made == sorted(made, reverse=True) and made[0] > made[-1]


@pytest.mark.parametrize(("name", "opening"), [("c.svg", b"<svg"), ("c.PNG", b"\x89PNG")])
def test_the_curve_is_a_picture_of_the_kind_that_its_name_says(command, tmp_path, name, opening):
    gold = tiny.write_m2(tmp_path / "gold.m2", STRICT[:1])
    table = " ".join(command("evaluate", gold, "--curve", tmp_path / name).out.split())
    assert "precision of 80: threshold edits p r preposition none" in table
    assert "agreement 0.05 1 100.00 100.00" in table
    assert (tmp_path / name).read_bytes().startswith(opening)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--hypothesis out.txt --threshold 0.5", "need a model"),
        ("--hypothesis out.txt --curve c.svg", "need a model"),
        ("--threshold 50", "a probability from 0 to 1"),
        ("--types nouns", "no error type 'nouns'"),
        ("--wanted-precision 120", "as in 0.8 or 80"),
        ("--curve c.docx", "ends in .svg"),
        ("--curve c.csv --mistakes c.csv", "a file of their own"),
        ("--curve gold.csv", "also an input"),
    ],
)
def test_wrong_options_are_refused(command, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "gold.csv").write_text("source,target\nHe go.,He goes.\n")
    assert cause in command("evaluate", "gold.csv", *arguments.split(), status=1).err
