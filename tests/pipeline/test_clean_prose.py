"""Every alarm that the shipped models raise on a few pages of clean, model-written prose.

Each alarm is a fault. After a change, read the difference, and rewrite the snapshots by running
these tests with GECNET_UPDATE_SNAPSHOTS=1.
"""

import os
from pathlib import Path

import pytest

import gecnet

PAGES = sorted(Path(__file__).with_name("clean_prose").iterdir())
SNAPSHOTS = Path(__file__).with_name("clean_prose_alarms")
# Processors round 8-bit sums differently, which could move an alarm across its threshold.
PRECISION = "fp32"


@pytest.mark.parametrize("model", ["default", "large"])
def test_the_alarms_are_the_known_ones(model):
    corrector = gecnet.load(model, device="cpu", precision=PRECISION)
    texts = [page.read_text(encoding="utf-8") for page in PAGES]
    alarms = [
        f"{page.name}: {text[max(0, e.start - 25) : e.start]}[{e.original}>{e.replacement}]"
        f"{text[e.end : e.end + 15]}".replace("\n", " ").rstrip()
        for page, text in zip(PAGES, texts, strict=True)
        for e in corrector.correct(text).edits
    ]
    snapshot = SNAPSHOTS / f"{model}.txt"
    if os.environ.get("GECNET_UPDATE_SNAPSHOTS"):
        snapshot.write_text("".join(f"{alarm}\n" for alarm in alarms), encoding="utf-8")
    assert alarms == snapshot.read_text(encoding="utf-8").splitlines()
