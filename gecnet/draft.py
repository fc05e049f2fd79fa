"""A sentence as it is corrected pass by pass, with each change kept in the writer's positions."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import compress, filterfalse
from operator import itemgetter

from gecnet.candidate import Candidate
from gecnet.rules.catalogue import determiner_clashes
from gecnet.tagger.flags import Context, contexts
from gecnet.text.changes import Change, apply_changes
from gecnet.text.dictionary import dictionary, is_word
from gecnet.text.mending import keeps_contractions_whole, mended, result_spans
from gecnet.text.segment import Sentence, Word
from gecnet.text.splice import splits_a_word

_LEAST_ENGLISH = 0.5


class Draft:
    def __init__(self, sentence: Sentence, context: Context) -> None:
        self.sentence = sentence
        self.context = context
        self.original = sentence.tokens
        self.tokens = self.original  # with the accepted changes applied
        self.accepted: list[Candidate] = []  # in order, and placed in `original`
        self.changes: list[Change] = []  # each accepted one, with the neighbours that it mends
        self._spans: list[tuple[int, int]] = []

    @property
    def is_english(self) -> bool:
        """Names say nothing about the language, so lower-case words decide where there are any."""
        words = [w.text for w in self.sentence.words if w.text.isalpha() and not w.protected]
        judged = list(filterfalse(str.istitle, words)) or words
        if judged and dictionary().issuperset(judged):
            return True
        # Short words of other languages are often in a large English dictionary.
        sizes = [min(len(word), 5) for word in judged]
        known, total = sum(compress(sizes, map(is_word, judged))), sum(sizes)
        few = len(judged) < 4 and all(map(str.isascii, judged))
        return bool(judged) and (few or known >= _LEAST_ENGLISH * total)

    def allows(self, change: Change) -> bool:
        """Say whether a change to `tokens` leaves protected text and earlier changes alone."""
        placed = self._placed(change)
        if placed is None or not keeps_contractions_whole(self.tokens, change):
            return False
        words = self.sentence.words
        empties = len(change.replacement) + len(self.tokens) <= change.end - change.start
        return not (empties or _harms_protected(words, placed) or splits_a_word(words, placed))

    def accept(self, candidates: Iterable[Candidate]) -> None:
        """Take changes to `tokens` that `allows` has passed, and that do not overlap."""
        self.accepted += [
            replace(candidate, change=placed)
            for candidate in candidates
            if (placed := self._placed(candidate.change))
        ]
        self.accepted.sort(key=lambda candidate: candidate.change[:2])
        self._spans = result_spans([candidate.change for candidate in self.accepted])
        self.changes = mended(self.original, [candidate.change for candidate in self.accepted])
        self.tokens = apply_changes(self.original, self.changes)

    @property
    def has_clash(self) -> bool:
        """Mending "many informations" gives "many information", which no candidate foresaw."""
        return any(determiner_clashes(self.tokens, start) for start, _ in self._spans)

    def _placed(self, change: Change) -> Change | None:
        if not self.accepted:
            return change
        shift = 0
        # The last earlier change gives the shift, and only those that touch this one can bar it.
        first = max(0, bisect_left(self._spans, change.start, key=itemgetter(1)) - 1)
        last = bisect_right(self._spans, change.end, key=itemgetter(0))
        near = slice(first, last)
        for candidate, (start, end) in zip(self.accepted[near], self._spans[near], strict=True):
            inserts_beside = change.start == change.end and change.start in (start, end)
            if (change.start < end and start < change.end) or (
                inserts_beside and candidate.operation != "R"
            ):
                return None
            if end <= change.start:
                shift = candidate.change.end - end
        return Change(change.start + shift, change.end + shift, change.replacement)


def _harms_protected(words: Sequence[Word], change: Change) -> bool:
    start, end, replacement = change
    near = [word.protected for word in words[max(0, start - 1) : end + 1]]
    if not any(near):
        return False
    if any(word.protected for word in words[start:end]) or (start == end and near == [True, True]):
        return True
    # A mark set against a URL or a path becomes part of it.
    return not all(map(str.isalpha, replacement))


def drafts_of(sentences: list[Sentence]) -> list[Draft]:
    neighbours = contexts([sentence.tokens for sentence in sentences])
    return [Draft(*pair) for pair in zip(sentences, neighbours, strict=True)]
