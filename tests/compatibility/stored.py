"""Comparisons with what an earlier release stored."""

import json
from pathlib import Path

import pytest
import torch

from gecnet.neural.weights import load_weights

FORMAT_1, FORMAT_2 = (Path(__file__).with_name(f"format-{number}") for number in (1, 2))
ESSAY = (FORMAT_1 / "essay.txt").read_text()


def assert_same_decisions(result, record):
    stored = json.loads(record.read_text())
    assert result.corrected == stored["corrected"] != ESSAY
    expected = [pytest.approx(edit, abs=0.002) for edit in _decisions(stored["edits"])]
    assert _decisions(result.to_dict()["edits"]) == expected


def assert_same_weights(checkpoint, unbroken):
    resumed = load_weights(checkpoint / "tagger")
    assert resumed.keys() == unbroken.keys()
    distances = (
        torch.dist(resumed[name].float(), weight.float(), 1) / weight.numel()
        for name, weight in unbroken.items()
        if "key.bias" not in name  # it changes no output, so rounding alone moves it
    )
    # Another processor rounds differently. Other batches would move weights ten times as far.
    assert max(distances) < 2e-3


def _decisions(edits):
    """Leave out the wording of the feedback, which may improve."""
    return [
        {key: edit[key] for key in ("start", "end", "replacement", "type", "confidence")}
        | {key: value for key, value in edit["evidence"].items() if key != "contributions"}
        | {f"from {name}": value for name, value in edit["evidence"]["contributions"].items()}
        for edit in edits
    ]
