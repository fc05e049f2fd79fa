"""What the built-in scorers share. Their features' names and scales are part of a checkpoint."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.text.token_edits import TokenEdit

_LEAST_PROBABILITY = 0.005  # also stands for a tagger's probability of what it did not propose


def log_odds(probability: float) -> float:
    bounded = min(max(probability, _LEAST_PROBABILITY), 1 - _LEAST_PROBABILITY)
    return math.log(bounded / (1 - bounded))


def clipped(value: float, limit: float) -> float:
    return max(-limit, min(limit, value))


def with_type_terms(features: dict[str, float], error_type: str) -> dict[str, float]:
    """Give each feature one weight for all candidates, and a smaller correction for each type."""
    names = _typed(tuple(features), error_type)
    return features | {name: x / 3 for name, x in zip(names, features.values(), strict=True)}


def behind_best_rival(deltas: Mapping[TokenEdit, float]) -> list[float]:
    """Return how far each edit's score is below the best one for the same tokens."""
    best: dict[tuple[int, int], float] = {}
    for (start, end, _), delta in deltas.items():
        best[start, end] = max(best.get((start, end), delta), delta)
    return [delta - best[start, end] for (start, end, _), delta in deltas.items()]


def each_candidate(
    sentences: Sequence[SentenceCandidates],
) -> Iterator[tuple[SentenceCandidates, Candidate]]:
    return ((s, candidate) for s in sentences for candidate in s.candidates.values())


@cache
def _typed(names: tuple[str, ...], error_type: str) -> list[str]:
    return [f"{name}:{error_type}" for name in names]
