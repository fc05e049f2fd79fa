"""Of the candidates that pass their threshold, take those that can stand together."""

from collections import defaultdict
from collections.abc import Iterable

from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import Candidate

_NEAR = 1  # words between two changes, up to which each may be what makes the other needless
_REACH = {
    frozenset((ErrorType.PUNCTUATION,)): _NEAR,
    frozenset((ErrorType.NUMBER, ErrorType.AGREEMENT)): 12,
    frozenset((ErrorType.NUMBER, ErrorType.DETERMINER)): 3,
}
# Otherwise these bear only on the word beside them, which saves reading the sentence again.
_LOCAL = {
    ErrorType.PUNCTUATION,
    ErrorType.CAPITAL,
    ErrorType.SPELLING,
    ErrorType.DETERMINER,
    ErrorType.NUMBER,
}
_STRETCH = 32  # words; longer than any change with its reach
# These leave the word what it was meant to be, so the word beside it can be replaced at once.
SAME_WORD = {ErrorType.SPELLING, ErrorType.CAPITAL}


def consistent(candidates: Iterable[Candidate]) -> list[Candidate]:
    """Take the surest first. What it puts in doubt is left for the next pass to judge afresh."""
    chosen: list[Candidate] = []
    by_stretch: dict[int, list[Candidate]] = defaultdict(list)
    for candidate in sorted(candidates, key=lambda c: (not c.certain, -c.confidence, c.edit)):
        stretch = candidate.edit.start // _STRETCH
        near = (other for n in (-1, 0, 1) for other in by_stretch[stretch + n])
        if not any(interact(candidate, other) for other in near):
            chosen.append(candidate)
            by_stretch[stretch].append(candidate)
    return chosen


def interact(first: Candidate, second: Candidate) -> bool:
    """An error such as "this books is" can be corrected from either end, but not from both."""
    between = max(first.edit.start, second.edit.start) - min(first.edit.end, second.edit.end)
    if between >= 0 and first.systems & second.systems and first.edit[:2] != second.edit[:2]:
        return False  # one system made both, so neither made the other needless
    types = frozenset((first.error_type, second.error_type))
    if types & SAME_WORD and first.operation == second.operation == "R":
        return between < 0
    return between <= _REACH.get(types, 0 if types & _LOCAL else _NEAR)
