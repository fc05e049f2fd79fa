"""Of the candidates that pass their threshold, take those that can stand together."""

from collections import defaultdict
from collections.abc import Iterable

from gecnet.candidate import Candidate, Kind

_NEAR = 1  # words between two changes, up to which each may be what makes the other needless
_NUMBER_REACH = {
    frozenset((Kind.NUMBER, Kind.AGREEMENT)): 12,
    frozenset((Kind.NUMBER, Kind.DETERMINER)): 3,
}
_STRETCH = 32  # words; longer than any change with its reach
_HIDE_OTHER_ERRORS = (Kind.SPELLING, Kind.NUMBER, Kind.WORD_FORM)
_NEARLY_SURE, _WITHIN = 0.3, 3  # a confidence, and a distance in words


def consistent(candidates: Iterable[Candidate]) -> list[Candidate]:
    """Take the surest first. What it puts in doubt is left for the next pass to judge afresh."""
    chosen: list[Candidate] = []
    by_stretch: dict[int, list[Candidate]] = defaultdict(list)
    for candidate in sorted(candidates, key=lambda c: (not c.certain, -c.confidence, c.change)):
        stretch = candidate.change.start // _STRETCH
        near = (other for n in (-1, 0, 1) for other in by_stretch[stretch + n])
        if not any(interact(candidate, other) for other in near):
            chosen.append(candidate)
            by_stretch[stretch].append(candidate)
    return chosen


def may_follow(doubted: Candidate, chosen: Iterable[Candidate]) -> bool:
    """Say whether a candidate could pass once the chosen ones have cleared up its neighbours."""
    return doubted.confidence >= _NEARLY_SURE and any(
        other.kind in _HIDE_OTHER_ERRORS
        and abs(other.change.start - doubted.change.start) <= _WITHIN
        for other in chosen
    )


def interact(first: Candidate, second: Candidate) -> bool:
    """ "This books is" can be mended from either end, but not from both."""
    between = max(first.change.start, second.change.start) - min(
        first.change.end, second.change.end
    )
    return between <= _NUMBER_REACH.get(frozenset((first.kind, second.kind)), _NEAR)
