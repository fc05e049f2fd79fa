"""What needs a system's confidence: precision against recall, and calibration."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gecnet.evaluation.running import Ranked
from gecnet.evaluation.scoring import count_errors, is_right, types_in
from gecnet.formats.annotated import AnnotatedSentence

PANELS = {
    "preposition": ("preposition",),
    "determiner": ("determiner",),
    "verbs": ("agreement", "verb form", "tense"),
    "core": ("core",),
}

_MOST_POINTS = 100
_LEAST_EDITS = 10  # the precision of fewer is noise
_CALIBRATION_FROM = 0.2


class LabelledCandidate(NamedTuple):
    confidence: float
    type: str
    right: bool


def labelled(
    gold: Sequence[AnnotatedSentence], ranked: Sequence[Sequence[Ranked]]
) -> list[LabelledCandidate]:
    return [
        LabelledCandidate(
            confidence, name, is_right(sentence.tokens, edit, sentence.annotations[0])
        )
        for sentence, own in zip(gold, ranked, strict=True)
        for confidence, edit, name in own
    ]


def precision_recall(
    edits: Sequence[LabelledCandidate], gold: Sequence[AnnotatedSentence]
) -> dict[str, list[list[float]]]:
    """Return each panel's points, as recall and precision, from the highest threshold down."""
    curves: dict[str, list[list[float]]] = {}
    for panel, groups in PANELS.items():
        types = types_in(groups)
        errors = count_errors(gold, types)
        own = sorted((edit for edit in edits if edit.type[2:] in types), reverse=True)
        hits = np.cumsum([edit.right for edit in own]).tolist()
        # No threshold can part edits of equal confidence.
        ends = [n for n in range(len(own)) if n + 1 == len(own) or own[n][0] != own[n + 1][0]]
        ends = [n for n in ends if n + 1 >= _LEAST_EDITS and errors]
        if len(ends) > _MOST_POINTS:
            spread = np.linspace(0, 1, _MOST_POINTS) ** 2 * (len(ends) - 1)
            ends = [ends[n] for n in np.unique(spread.astype(int))]
        shares = ((min(hits[n] / errors, 1), hits[n] / (n + 1)) for n in ends)
        curves[panel] = [[round(100 * share, 2) for share in point] for point in shares]
    return curves


def calibration(edits: Sequence[LabelledCandidate]) -> dict[str, Any]:
    confidences = np.array([edit.confidence for edit in edits])
    right = np.array([edit.right for edit in edits], bool)
    bins = _bins(confidences)
    rows = [
        {
            "confidence": round(float(confidences[bins == number].mean()), 3),
            "right": round(float(right[bins == number].mean()), 3),
            "edits": int((bins == number).sum()),
        }
        for number in np.unique(bins[confidences >= _CALIBRATION_FROM])
    ]
    return {"bins": rows, "error": round(calibration_error(confidences, right), 4)}


def calibration_error(confidences: NDArray[np.float64], right: NDArray[np.bool_]) -> float:
    """Return the expected calibration error, in bins of 0.1, over confidences of 0.2 or more."""
    counted = confidences >= _CALIBRATION_FROM
    gaps = np.bincount(_bins(confidences[counted]), (confidences - right)[counted])
    return float(np.abs(gaps).sum() / max(counted.sum(), 1))


def _bins(confidences: NDArray[np.float64]) -> NDArray[np.int64]:
    return np.minimum((confidences * 10).astype(np.int64), 9)
