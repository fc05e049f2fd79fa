import re
from itertools import count
from pathlib import Path

from gecnet.text.stopwatch import Stopwatch, timed, timed_items

ESSAY = Path(__file__).parents[2] / "examples" / "essay.txt"


def test_a_stage_is_timed_without_the_stages_inside_it():
    stopwatch = Stopwatch(count().__next__)
    with stopwatch.running(), timed("outer"):
        assert list(timed_items("inner", "ab")) == ["a", "b"]
    assert stopwatch.seconds == {"other": 2, "outer": 4, "inner": 3}


def test_every_stage_is_listed_and_the_edits_are_compared(command):
    printed = command("profile", ESSAY, "--device", "cpu", "--precision", "fp32").out
    stages = re.findall(r"^\| (\w[\w ]*?) +\| +[\d.]+ \|", printed, re.MULTILINE)
    assert {"encoder", "parsing", "tagger", "lm", "feedback", "ensemble"} <= set(stages)
    assert f"The bottleneck is '{stages[0]}'" in printed
    shared, made = map(int, re.search(r"on (\d+) of the (\d+) edits", printed).groups())
    assert 5 <= made - 2 <= shared <= made
