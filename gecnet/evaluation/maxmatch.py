"""MaxMatch (Dahlmeier and Ng 2012): cut a system's changes into edits to suit the gold."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gecnet.evaluation.scoring import Counts
from gecnet.formats.annotated import AnnotatedSentence, GoldEdit

_MOST_UNCHANGED = 2  # words inside one edit

_Node = tuple[int, int]  # words of the source, and of the hypothesis, used up
_Lattice = dict[_Node, dict[_Node, bool]]  # each step, and whether it leaves a word unchanged
_BETWEEN_EDITS = -1


class _Path(NamedTuple):
    """Ordered so that the least is the best."""

    minus_matches: int = 0
    steps: int = 0
    others: int = 0  # edits that match no gold one
    matched: tuple[int, ...] = ()


def maxmatch(
    gold: Sequence[AnnotatedSentence], hypotheses: Sequence[Sequence[str]], beta: float = 0.5
) -> list[Counts]:
    """Return each sentence's counts. Of several annotators, the kindest counts."""
    total, sentences = Counts(), []
    for sentence, hypothesis in zip(gold, hypotheses, strict=True):
        lattice = _lattice(sentence.tokens, hypothesis)
        options = [_counts(lattice, hypothesis, edits) for edits in sentence.annotations]
        merits = [(total.plus(c).merit(beta), c.tp, -c.fp - beta**2 * c.fn) for c in options]
        sentences.append(options[merits.index(max(merits))])
        total = total.plus(sentences[-1])
    return sentences


def _lattice(source: Sequence[str], hypothesis: Sequence[str]) -> _Lattice:
    """Join all the cheapest alignments, with a substitution costing one step and costing two."""
    end = (len(source), len(hypothesis))
    lattice: _Lattice = defaultdict(dict, {end: {}})
    if list(source) == list(hypothesis):
        return {(n, n): {(n + 1, n + 1): True} for n in range(len(source))} | {end: {}}
    for substitution in (1, 2):
        cost = _distances(source, hypothesis, substitution)
        waiting, seen = [end], {end}
        while waiting:
            i, j = node = waiting.pop()
            same = i > 0 and j > 0 and source[i - 1] == hypothesis[j - 1]
            ways = (((i - 1, j - 1), 0 if same else substitution), ((i - 1, j), 1), ((i, j - 1), 1))
            for before, price in ways:
                if min(before) >= 0 and cost[before[0]][before[1]] + price == cost[i][j]:
                    lattice[before][node] = price == 0
                    if before not in seen:
                        seen.add(before)
                        waiting.append(before)
    return dict(lattice)


def _distances(
    source: Sequence[str], hypothesis: Sequence[str], substitution: int
) -> list[list[int]]:
    rows = [list(range(len(hypothesis) + 1))]
    for i, old in enumerate(source, 1):
        above, row = rows[-1], [i]
        for j, new in enumerate(hypothesis):
            row.append(min(above[j] + substitution * (old != new), above[j + 1] + 1, row[j] + 1))
        rows.append(row)
    return rows


def _counts(lattice: _Lattice, hypothesis: Sequence[str], gold: Sequence[GoldEdit]) -> Counts:
    # A state is a node, and the unchanged words in the unmatched edit that is open there.
    best: dict[_Node, dict[int, _Path]] = defaultdict(dict, {(0, 0): {_BETWEEN_EDITS: _Path()}})

    def offer(node: _Node, unchanged: int, path: _Path) -> None:
        best[node][unchanged] = min(path, best[node].get(unchanged, path))

    for node in sorted(lattice):
        closed = min(best[node].values())
        for number, target in _gold_arcs(lattice, node, hypothesis, gold):
            if number not in closed.matched:
                matched = (*closed.matched, number)
                offer(target, _BETWEEN_EDITS, _Path(-len(matched), *closed[1:3], matched))
        for target, same in lattice[node].items():
            begun = closed._replace(steps=closed.steps + 1, others=closed.others + (not same))
            offer(target, _BETWEEN_EDITS if same else 0, begun)
            for unchanged, path in best[node].items():
                if unchanged != _BETWEEN_EDITS and unchanged + same <= _MOST_UNCHANGED:
                    offer(target, unchanged + same, path._replace(steps=path.steps + 1))
    path = min(best[max(lattice)].values())
    return Counts(len(path.matched), path.others, len(gold) - len(path.matched))


def _gold_arcs(
    lattice: _Lattice, node: _Node, hypothesis: Sequence[str], gold: Sequence[GoldEdit]
) -> Iterator[tuple[int, _Node]]:
    start, at = node
    for number, edit in enumerate(gold):
        for words in (edit.replacement, *edit.alternatives) if edit.start == start else ():
            if words is not None and tuple(hypothesis[at : at + len(words)]) == words:
                if _is_one_edit(lattice, node, target := (edit.end, at + len(words))):
                    yield number, target


def _is_one_edit(lattice: _Lattice, first: _Node, last: _Node) -> bool:
    reached = {(first, 0, False)}
    while reached:
        if any(node == last and changed for node, _, changed in reached):
            return True
        reached = {
            (target, unchanged + same, changed or not same)
            for node, unchanged, changed in reached
            for target, same in lattice[node].items()
            if target[0] <= last[0] and target[1] <= last[1] and unchanged + same <= _MOST_UNCHANGED
        }
    return False
