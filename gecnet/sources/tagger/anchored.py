"""Corrections in two places: a phrase that moves, and a verb whose auxiliary stands apart.

Each becomes one edit that spans both places, so that it is made whole or not at all.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from gecnet.sources.tagger.labels import ANCHOR, MOVE, REGROUP, Action, Head, Labels
from gecnet.sources.tagger.runtime import Proposals
from gecnet.text import inflection
from gecnet.text.closed_classes import AUXILIARIES, BE, DO, HAVE
from gecnet.text.token_edits import TokenEdit

REACH = 10  # tokens between a word and its anchor
LONGEST_MOVED = 4


def is_anchored(label: str) -> bool:
    return label == MOVE or label.startswith(REGROUP)


def anchored_edit(label: str, tokens: Sequence[str], words: range, gap: int) -> TokenEdit | None:
    """Return None where the label on these words cannot reach that gap."""
    if words.start <= gap <= words.stop:
        return None
    if label != MOVE:
        return _regrouped(label.removeprefix(REGROUP).split(), tokens, words.start, gap)
    start, middle, end = sorted((words.start, words.stop, gap))
    return TokenEdit(start, end, (*tokens[middle:end], *tokens[start:middle]))


def anchored_options(
    label: str, index: int, tokens: Sequence[str], proposals: Proposals, labels: Labels
) -> Iterator[tuple[TokenEdit, float]]:
    """Yield the edit for the likeliest anchor, with its probability."""
    marked = _probabilities(proposals, 0, labels.word_actions.index(Action(Head.RESIDUAL, label)))
    anchors = _probabilities(proposals, 1, labels.gap_actions.index(Action(Head.RESIDUAL, ANCHOR)))
    words = _phrase_around(index, marked) if label == MOVE else range(index, index + 1)
    if index != words.start + marked[words.start : words.stop].argmax():
        return  # the phrase's surest word speaks for it
    near = range(max(0, words.start - REACH), min(len(tokens), words.stop + REACH) + 1)
    for gap in sorted(near, key=lambda gap: -anchors[gap]):
        if anchors[gap] and (edit := anchored_edit(label, tokens, words, gap)):
            # The two are estimates of one event, so they are averaged and not multiplied.
            yield edit, math.sqrt(marked[words.start : words.stop].mean() * anchors[gap])
            return


def _probabilities(proposals: Proposals, in_gap: int, action: int) -> NDArray[np.float32]:
    wanted = proposals.actions[:, in_gap] == action
    found: NDArray[np.float32] = (proposals.probabilities[:, in_gap] * wanted).sum(-1)
    return found


def _phrase_around(index: int, marked: NDArray[np.float32]) -> range:
    start, end, least = index, index + 1, marked[index] / 2
    while end - start < LONGEST_MOVED and start > 0 and marked[start - 1] >= least:
        start -= 1
    while end - start < LONGEST_MOVED and marked[end] >= least:  # the last slot has no word
        end += 1
    return range(start, end)


def _regrouped(label: list[str], tokens: Sequence[str], verb: int, gap: int) -> TokenEdit | None:
    *auxiliary, form = label
    inflected = inflection.conjugate(tokens[verb].lower(), form)
    if inflected is None:
        return None
    if gap > verb:  # "What means this": the auxiliary takes the verb's place
        new = (*auxiliary, *tokens[verb + 1 : gap], inflected)
        return TokenEdit(verb, gap, new) if auxiliary else None
    between = tokens[gap + (tokens[gap].lower() in AUXILIARIES) : verb]
    takes_negation = auxiliary and auxiliary[0] in (BE | DO | HAVE) - {"am"}
    if not between or (between[0].lower() == "n't" and not takes_negation):
        return None
    return TokenEdit(gap, verb + 1, (*auxiliary, *between, inflected))
