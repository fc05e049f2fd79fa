"""Pair an essay's sentences with the stretches of its correction that they became."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain
from typing import NamedTuple

from rapidfuzz.distance import Indel

Sentences = Sequence[Sequence[str]]

_LONGEST = 120  # tokens of sentences that are read together because the correction joins them
_CLOSING = frozenset(".,;:!?)")


class Passage(NamedTuple):
    sentences: range  # mostly one; more where the correction has removed a sentence's end
    old: range  # of the essay's tokens
    new: range  # of the correction's


def passages(old: Sentences, new: Sentences) -> Iterator[Passage]:
    """Yield passages that together cover both texts, in order. The essay has a sentence or more."""
    first = start = place = 0
    ends = accumulate(map(len, old))
    for number, (end, (cut, is_kept)) in enumerate(zip(ends, _cuts(old, new), strict=True), 1):
        if is_kept or end - start > _LONGEST:
            yield Passage(range(first, number), range(start, end), range(place, cut))
            first, start, place = number, end, cut


def line_by_line(old: Sentences, new: Sentences) -> Iterator[Passage]:
    start = place = 0
    for number, (before, after) in enumerate(zip(old, new, strict=True)):
        end, cut = start + len(before), place + len(after)
        yield Passage(range(number, number + 1), range(start, end), range(place, cut))
        start, place = end, cut


def cut_like(old: Sentences, new: Sentences) -> list[list[str]]:
    """Return a correction's tokens as one list for each of the essay's sentences."""
    tokens, cuts = list(chain(*new)), [cut for cut, _ in _cuts(old, new)]
    return [tokens[start:end] for start, end in zip([0, *cuts], cuts, strict=False)]


def _cuts(old: Sentences, new: Sentences) -> Iterator[tuple[int, bool]]:
    """Yield where each sentence ends in the correction, and whether a sentence ends there too."""
    before, after = ([token.lower() for token in chain(*side)] for side in (old, new))
    blocks = Indel.opcodes(before, after).as_matching_blocks()
    kept = [(-1, -1), *((b.a + n, b.b + n) for b in blocks for n in range(b.size))]
    kept.append((len(before), len(after)))
    new_ends, cut = list(accumulate(map(len, new))), 0
    for end in accumulate(map(len, old[:-1])):
        following = bisect_left(kept, (end, -1))
        least, most = max(cut, kept[following - 1][1] + 1), kept[following][1]
        own = new_ends[bisect_left(new_ends, least) : bisect_left(new_ends, most + 1)]
        cut = own[0] if own else least
        while not own and cut < most and after[cut] in _CLOSING:
            cut += 1
        yield cut, bool(own)
    if old:
        yield len(after), True
