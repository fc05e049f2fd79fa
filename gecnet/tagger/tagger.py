"""Sentences in, the tagger's candidates out."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby, permutations

import numpy as np

from gecnet.candidate import Kind, Reading
from gecnet.tagger.actions import change_for
from gecnet.tagger.encoding import SentenceEncoder, batches_of_one_length
from gecnet.tagger.flags import Context
from gecnet.tagger.labels import DERIVE, SPELL, Action, Head, Labels
from gecnet.tagger.runtime import Proposals, Runtime
from gecnet.text.changes import Change
from gecnet.text.closed_classes import ARTICLES

LEAST_PROBABILITY = 0.3  # on the tuning data, other evidence lifts almost nothing from lower

Input = tuple[Sequence[str], Context]
# For a label that leaves the word open: the options at a position, with shares that sum to 1.
Chooser = Callable[[Sequence[str], int], Sequence[tuple[Change, float, dict[str, float]]]]

_KIND_OF_HEAD = {
    Head.PREPOSITION: Kind.PREPOSITION,
    Head.ARTICLE: Kind.DETERMINER,
    Head.NOUN: Kind.NUMBER,
}
_KIND_OF_VERB_ERROR = {"agreement": Kind.AGREEMENT, "tense": Kind.TENSE, "form": Kind.FORM}
_KIND_OF_OPERATION = {
    SPELL: Kind.SPELLING,
    "join": Kind.SPELLING,
    "capitalise": Kind.CAPITAL,
    "lowercase": Kind.CAPITAL,
    "swap": Kind.ORDER,
    "possessive": Kind.PUNCTUATION,
    **dict.fromkeys((DERIVE, "adverb", "adjective"), Kind.WORD_FORM),
}


class Tagger:
    def __init__(
        self,
        encoder: SentenceEncoder,
        labels: Labels,
        runtime: Runtime,
        choosers: Mapping[str, Chooser] | None = None,
    ) -> None:
        self.runtime = runtime
        self._encoder = encoder
        self._actions = (labels.word_actions, labels.gap_actions)
        self._choosers = choosers or {}

    def read(self, essays: Sequence[Sequence[Input]]) -> list[list[Reading]]:
        predictions = self._predict([sentence for essay in essays for sentence in essay])
        return [[self._reading(tokens, next(predictions)) for tokens, _ in e] for e in essays]

    def _predict(self, sentences: Sequence[Input]) -> Iterator[Proposals]:
        flagged = [(tokens, context.flags(tokens)) for tokens, context in sentences]
        split = [list(self._encoder.windows(tokens, flags)) for tokens, flags in flagged]
        windows = [window for sentence in split for window in sentence]
        pieces: dict[int, Proposals] = {}
        lengths, step = [len(w.ids) for w in windows], 16 if self.runtime.on_gpu else 2
        for length, numbers in batches_of_one_length(lengths, self.runtime.batch_tokens, step):
            length = min(length, self._encoder.settings.max_length)
            batch = self._encoder.collate([windows[n] for n in numbers], length)
            actions, probabilities, keep = self.runtime(batch)
            for row, number in enumerate(numbers):
                offset, owned = windows[number][:2]
                slots = row, slice(owned.start - offset, owned.stop - offset)
                pieces[number] = Proposals(actions[slots], probabilities[slots], keep[slots])
        in_order = map(pieces.pop, range(len(windows)))
        for sentence in split:
            parts = [next(in_order) for _ in sentence]
            joined = map(np.concatenate, zip(*parts, strict=True))
            yield Proposals(*joined) if parts[1:] else parts[0]

    def _reading(self, tokens: Sequence[str], proposals: Proposals) -> Reading:
        proposals.keep[-1, 0], proposals.probabilities[-1, 0] = 1, 0  # the last slot has no word
        reading = Reading(tokens, proposals.keep.ravel().tolist())
        actions, probabilities = proposals.actions, proposals.probabilities
        for place in (probabilities.ravel() >= LEAST_PROBABILITY).nonzero()[0].tolist():
            index, in_gap = divmod(place // probabilities.shape[-1], 2)
            number, probability = actions.item(place), probabilities.item(place)
            action = self._actions[in_gap][number]
            if action.label in self._choosers:
                options = self._choosers[action.label](tokens, index)
            else:
                change = change_for(action, tokens, index)
                options = [(change, 1.0, {})] if change else []
            for change, share, signals in options:
                if share * probability >= LEAST_PROBABILITY:
                    candidate = reading.propose(change, _kind(action, tokens, change))
                    candidate.tagger += share * probability
                    candidate.keep = min(candidate.keep, reading.keep[2 * index + in_gap])
                    candidate.signals |= signals
        _join_insertions(reading)
        return reading


def _kind(action: Action, tokens: Sequence[str], change: Change) -> Kind:
    if action.head is Head.VERB:
        return _KIND_OF_VERB_ERROR[action.label.split()[0]]
    if kind := _KIND_OF_HEAD.get(action.head) or _KIND_OF_OPERATION.get(action.label):
        return kind
    start, end, replacement = change.trimmed(tokens)
    touched = (*tokens[start:end], *replacement)
    if {token.lower() for token in touched} <= set(ARTICLES):  # as in replacing "in" by "in the"
        return Kind.DETERMINER
    has_word = any(token[0].isalnum() for token in touched)
    return Kind.WORD if has_word else Kind.PUNCTUATION


def _join_insertions(reading: Reading) -> None:
    """Two heads can fill one gap: "go cinema" needs "to the"."""
    inserted = [c for c in reading.candidates.values() if c.operation == "M"]
    if len(inserted) < 2:
        return
    inserted.sort(key=lambda candidate: candidate.change.start)
    for _, in_gap in groupby(inserted, lambda candidate: candidate.change.start):
        for first, second in permutations(in_gap, 2):
            if (first.kind, second.kind) == (Kind.PREPOSITION, Kind.DETERMINER):
                words = first.change.replacement + second.change.replacement
                both = reading.propose(first.change._replace(replacement=words), Kind.PREPOSITION)
                both.tagger = first.tagger * second.tagger
                first.tagger -= both.tagger
                second.tagger -= both.tagger
