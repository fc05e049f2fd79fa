"""Of the candidates that pass their threshold, take those that can stand together."""

from collections.abc import Iterable

from gecnet.candidate import Candidate, Kind

_NEAR = 1  # words between two changes, up to which each may be what makes the other needless
_NUMBER_REACH = {
    frozenset((Kind.NUMBER, Kind.AGREEMENT)): 12,
    frozenset((Kind.NUMBER, Kind.DETERMINER)): 3,
}


def consistent(candidates: Iterable[Candidate]) -> list[Candidate]:
    """Take the surest first. What it puts in doubt is left for the next pass to judge afresh."""
    chosen: list[Candidate] = []
    for candidate in sorted(candidates, key=lambda c: (not c.certain, -c.confidence, c.change)):
        if not any(interact(candidate, other) for other in chosen):
            chosen.append(candidate)
    return chosen


def interact(first: Candidate, second: Candidate) -> bool:
    """ "This books is" can be mended from either end, but not from both."""
    between = max(first.change.start, second.change.start) - min(
        first.change.end, second.change.end
    )
    return between <= _NUMBER_REACH.get(frozenset((first.kind, second.kind)), _NEAR)
