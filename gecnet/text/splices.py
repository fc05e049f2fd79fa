"""The character edits that turn a text into its correction exactly, white space included."""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from gecnet.text.char_edits import CharEdit

Span = tuple[int, int]


class Side(NamedTuple):
    text: str
    words: Sequence[Span]


class Change(NamedTuple):
    old: range  # of words
    new: range


class Splice(NamedTuple):
    edit: CharEdit
    words: Change  # of none, for a change of spacing
    change: int | None  # its number, or None where the words stay and only their typing differs


def splices(old: Side, new: Side, changes: Sequence[Change]) -> Iterator[Splice]:
    """Yield an edit for each change of words, and one for each other difference."""
    run: list[tuple[int | None, Change]] = []
    for number, change in _all_changes(old, new, changes):
        if run and run[-1][1].old.stop != change.old.start:
            yield from _spliced(old, new, run)
            run = []
        # A change beside a gap already owns it.
        if run and not (run[-1][1].old or run[-1][1].new):
            run.pop()
        if change.old or change.new or not run:
            run.append((number, change))
    yield from _spliced(old, new, run)


def _all_changes(
    old: Side, new: Side, changes: Sequence[Change]
) -> Iterator[tuple[int | None, Change]]:
    """Add the words that are typed differently, and the gaps that are, as changes of no words."""
    first = place = 0
    ends = (len(old.words), len(new.words))
    last = Change(*(range(end, end) for end in ends))
    for number, change in enumerate((*changes, last)):
        for own, other in zip(
            range(first, change.old.start + 1), range(place, change.new.start + 1), strict=True
        ):
            if old.text[slice(*_gap(old, own))] != new.text[slice(*_gap(new, other))]:
                yield None, Change(range(own, own), range(other, other))
            if own < change.old.start and _written(old, own) != _written(new, other):
                yield None, Change(range(own, own + 1), range(other, other + 1))
        if change is not last:
            yield number, change
        first, place = change.old.stop, change.new.stop


def _spliced(old: Side, new: Side, run: Sequence[tuple[int | None, Change]]) -> Iterator[Splice]:
    """Each of a run of touching changes owns the gap before it, and the last the one after too."""
    for position, (number, change) in enumerate(run, 1):
        edge = position == len(run)
        start, end = _gap(old, change.old.start)[0], _gap(old, change.old.stop)[edge]
        first, last = _gap(new, change.new.start)[0], _gap(new, change.new.stop)[edge]
        was, now = old.text[start:end], new.text[first:last]
        lead = _shared_margin(was, now)
        trail = _shared_margin(was[lead:][::-1], now[lead:][::-1])
        edit = CharEdit(start + lead, end - trail, now[lead : len(now) - trail])
        if was != now:
            yield Splice(edit, change, number)


def _gap(side: Side, before: int) -> Span:
    start = side.words[before - 1][1] if before else 0
    return start, side.words[before][0] if before < len(side.words) else len(side.text)


def _written(side: Side, index: int) -> str:
    return side.text[slice(*side.words[index])]


def _shared_margin(first: str, second: str) -> int:
    """Count the white space and marks of layout with which both begin."""
    pairs = zip(first, second, strict=False)
    return len(list(takewhile(lambda p: p[0] == p[1] and (p[0].isspace() or p[0] in "*_>"), pairs)))
