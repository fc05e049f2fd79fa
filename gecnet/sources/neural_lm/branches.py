"""A sentence and its candidates as one tree of subwords.

The trunk is the sentence as written. Each candidate is a branch that leaves the trunk at the first
subword that differs, so the words before it are read only once.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rapidfuzz.distance import Postfix, Prefix

from gecnet.text.detokenize import detokenized
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import TokenEdit, apply_edits

_FOLLOWING = 6  # subwords after an edit, whose probability it can change
_WORDS_BEFORE = 32  # at the least, in a long sentence; a window starts at a multiple of this
_WORDS_AFTER = 10

# For each branch: the log-probabilities of its own subwords, and of the trunk's beside them.
Compared = tuple[list[float], list[float]]


class Branch(NamedTuple):
    edit: TokenEdit
    fork: int  # the trunk's subwords before this one are shared
    ids: list[int]  # the new subwords, and then the following ones
    new: int  # how many of `ids` are new
    old: int  # how many of the trunk's they replace

    @property
    def rejoin(self) -> int:
        """The end of the stretch of trunk that this branch is compared with."""
        return self.fork + self.old + len(self.ids) - self.new


@dataclass
class Tree:
    trunk: list[int]
    branches: list[Branch] = field(default_factory=list)

    @property
    def size(self) -> int:
        """Count the subwords that a model reads. The last of each path is only predicted."""
        return len(self.trunk) - 1 + sum(len(branch.ids) - 1 for branch in self.branches)


def trees_for(
    tokens: Sequence[str],
    edits: Iterable[TokenEdit],
    encode: Callable[[list[str]], list[list[int]]],
    longest: int,
) -> Iterator[Tree]:
    """Yield trees in which no path is longer than `longest`. A long sentence needs several."""
    windows: dict[int, list[TokenEdit]] = defaultdict(list)
    for edit in edits:
        windows[max(0, edit.start // _WORDS_BEFORE - 1) * _WORDS_BEFORE].append(edit)
    for first, own in windows.items():
        last = max(edit.end for edit in own) + _WORDS_AFTER
        near = tokens[first:last]
        shifted = (TokenEdit(start - first, end - first, new) for start, end, new in own)
        wordings = [near, *(apply_edits(near, post_processed(near, [e])) for e in shifted)]
        # The line break lets the model say whether the sentence can end there.
        ending = "\n" if last >= len(tokens) else ""
        trunk, *others = encode([detokenized(words) + ending for words in wordings])
        branches = [_branch(*pair, trunk, longest // 4) for pair in zip(own, others, strict=True)]
        yield from _within(longest, trunk, branches)


def _branch(edit: TokenEdit, ids: list[int], trunk: list[int], most: int) -> Branch:
    # Every text opens with the same subword, and a branch keeps at least one of its own.
    fork = max(1, min(Prefix.similarity(trunk, ids), len(ids) - 1, len(trunk) - 1))
    shared = Postfix.similarity(trunk[fork:], ids[fork:])
    new, old = len(ids) - fork - shared, len(trunk) - fork - shared
    following = min(shared, _FOLLOWING, most) if max(new, old) <= most else 0
    new, old = min(new, most), min(old, most)
    return Branch(edit, fork, ids[fork : fork + new + following], new, old)


def _within(longest: int, trunk: list[int], branches: Iterable[Branch]) -> Iterator[Tree]:
    stride = longest // 4
    by_offset: dict[int, list[Branch]] = defaultdict(list)
    for branch in branches:
        offset = max(0, branch.fork // stride - 1) * stride
        by_offset[offset].append(branch._replace(fork=branch.fork - offset))
    for offset, own in by_offset.items():
        yield Tree(trunk[offset : offset + max(branch.rejoin for branch in own)], own)
