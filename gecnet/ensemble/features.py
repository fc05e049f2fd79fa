"""A candidate's evidence as named numbers. The names are part of the checkpoint format.

The part of a name before its first colon says which source it comes from.
"""

import math
from functools import cache

from gecnet.candidate import Candidate, Reading

_FLOOR = 0.005  # stands for the tagger's probability of what it did not propose
_LM_CLIP = 6.0


def log_odds(probability: float) -> float:
    bounded = min(max(probability, _FLOOR), 1 - _FLOOR)
    return math.log(bounded / (1 - bounded))


def features(candidate: Candidate, reading: Reading) -> dict[str, float]:
    start, end, replacement = candidate.change
    kind, operation = candidate.kind, candidate.operation
    delta = max(-_LM_CLIP, min(_LM_CLIP, candidate.lm_delta))
    odds = log_odds(candidate.tagger)
    # Each of these has one weight for all candidates, and a smaller correction for each kind.
    graded = {
        "tagger:odds": odds / 2,
        "tagger:sure": max(0.0, odds) / 2,
        "tagger:keep": log_odds(candidate.keep) / 2,
        "lm:delta": delta / 2,
        "lm:gain": max(0.0, delta) / 2,
        "lm:behind": max(-_LM_CLIP, candidate.lm_behind) / 2,
    }
    own, by_operation, constants = _names(tuple(graded), kind, operation)
    values = graded | {name: value / 3 for name, value in zip(own, graded.values(), strict=True)}
    values[by_operation] = delta / 6
    values |= constants
    values["word:old:" + " ".join(reading.tokens[start:end]).lower()] = 0.35
    values["word:new:" + " ".join(replacement).lower()] = 0.35
    if candidate.frame:
        values["frame:hit"] = 1.0
    if candidate.rule:
        values["rule:hit"] = values[f"rule:{candidate.rule}"] = 1.0
    for name, value in candidate.signals.items():
        source = "frame" if name == "frame_record" else "signal"
        values[f"{source}:{name}:{kind}"] = value / 2 if source == "frame" else value
    return values


@cache
def _names(
    graded: tuple[str, ...], kind: str, operation: str
) -> tuple[list[str], str, dict[str, float]]:
    constants = (f"type:{kind}", f"type:{kind}:{operation}", f"lm:length:{operation}")
    own = [f"{name}:{kind}" for name in graded]
    return own, f"lm:delta:{operation}", dict.fromkeys(constants, 0.7)
