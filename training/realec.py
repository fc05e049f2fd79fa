"""Choose the REALEC essays that the model open learns from, and set some aside for its ensemble."""

import json
import lzma
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from training.split import write_split

HELD_OUT_PERCENT = 10

_LEAST_MARKS_PER_WORD = 0.06  # with fewer, the marker has usually left many errors alone
_CHART = re.compile(r"\b(chart|graph|diagram|table)s?\b", re.IGNORECASE)
_OPENING = 400  # characters


def split_realec(data: Path, folder: Path) -> None:
    lines = lzma.decompress((data / "realec" / "annotated.jsonl.xz").read_bytes()).splitlines()
    keyed = [(essay["id"], line) for line in lines if _is_instructive(essay := json.loads(line))]
    write_split(keyed, HELD_OUT_PERCENT, folder, "realec")


def _is_instructive(essay: Mapping[str, Any]) -> bool:
    """The right tense for a chart depends on its dates, which the essay often does not give."""
    marks = sum(len(edits) for _, edits in essay["edits"])
    is_well_marked = marks >= _LEAST_MARKS_PER_WORD * len(essay["text"].split())
    return is_well_marked and not _CHART.search(essay["text"][:_OPENING])
