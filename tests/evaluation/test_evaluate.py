import json

import pytest

from tests import tiny

TAIL = "|||REQUIRED|||-NONE-|||"
GOLD = (
    f"S He go to school .\nA 1 2|||R:VERB:SVA|||goes{TAIL}0\nA 1 2|||R:VERB:TENSE|||went{TAIL}1\n\n"
    f"S It depends of you .\nA 2 3|||R:PREP|||on{TAIL}0\n\n"
    f"S I like music .\nA -1 -1|||noop|||-NONE-{TAIL}0\n"
)


@pytest.fixture
def scored(command, tmp_path):
    def run(hypothesis, status=0):
        (tmp_path / "gold.m2").write_text(GOLD)
        (tmp_path / "out.txt").write_text(hypothesis)
        return command(
            "evaluate",
            tmp_path / "gold.m2",
            "--hypothesis",
            tmp_path / "out.txt",
            "--json",
            status=status,
        )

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
