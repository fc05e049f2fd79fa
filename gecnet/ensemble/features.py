"""A candidate's evidence as named numbers. The names are part of the checkpoint format.

The part of a name before its first colon says which source it comes from.
"""

import math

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
    values = graded | {f"{name}:{kind}": value / 3 for name, value in graded.items()}
    values[f"lm:delta:{operation}"] = delta / 6
    values[f"type:{kind}"] = values[f"type:{kind}:{operation}"] = 0.7
    values[f"lm:length:{operation}"] = 0.7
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
