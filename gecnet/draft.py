"""A sentence as it is corrected pass by pass, with each change kept in the writer's positions."""

from collections.abc import Iterable
from dataclasses import replace

from gecnet.candidate import Candidate
from gecnet.tagger.flags import Context, contexts
from gecnet.text.changes import Change, apply_changes
from gecnet.text.dictionary import is_word
from gecnet.text.mending import keeps_contractions_whole, mended, result_spans
from gecnet.text.segment import Sentence
from gecnet.text.splice import splits_a_word

_LEAST_ENGLISH = 0.5


class Draft:
    def __init__(self, sentence: Sentence, context: Context) -> None:
        self.sentence = sentence
        self.context = context
        self.original = sentence.tokens
        self.tokens = self.original  # with the accepted changes applied
        self.accepted: list[Candidate] = []  # in order, and placed in `original`
        self._spans: list[tuple[int, int]] = []

    @property
    def is_english(self) -> bool:
        """Names say nothing about the language, so lower-case words decide where there are any."""
        words = [w.text for w in self.sentence.words if w.text.isalpha() and not w.protected]
        judged = [word for word in words if not word.istitle()] or words
        # Short words of other languages are often in a large English dictionary.
        known = sum(min(len(word), 5) for word in judged if is_word(word))
        total = sum(min(len(word), 5) for word in judged)
        few = len(judged) < 4 and all(map(str.isascii, judged))
        return bool(judged) and (few or known >= _LEAST_ENGLISH * total)

    def allows(self, change: Change) -> bool:
        """Say whether a change to `tokens` leaves protected text and earlier changes alone."""
        placed = self._placed(change)
        if placed is None or not keeps_contractions_whole(self.tokens, change):
            return False
        words = self.sentence.words
        if any(word.protected for word in words[placed.start : placed.end]):
            return False
        if placed.start == placed.end and 0 < placed.start < len(words):
            before, after = words[placed.start - 1 : placed.start + 1]
            if before.protected and after.protected:
                return False
        beside_protected = any(
            w.protected for w in words[max(0, placed.start - 1) : placed.end + 1]
        )
        if beside_protected and not all(token.isalpha() for token in change.replacement):
            return False  # a mark set against a URL or a path becomes part of it
        return not splits_a_word(words, placed) and len(change.replacement) + len(self.tokens) > (
            change.end - change.start
        )

    def accept(self, candidates: Iterable[Candidate]) -> None:
        """Take changes to `tokens` that `allows` has passed, and that do not overlap."""
        self.accepted += [
            replace(candidate, change=placed)
            for candidate in candidates
            if (placed := self._placed(candidate.change))
        ]
        self.accepted.sort(key=lambda candidate: candidate.change[:2])
        self._spans = result_spans([candidate.change for candidate in self.accepted])
        self.tokens = apply_changes(self.original, self.changes())

    def changes(self) -> list[Change]:
        """Return each accepted change together with the neighbours that it mends."""
        return mended(self.original, [candidate.change for candidate in self.accepted])

    def _placed(self, change: Change) -> Change | None:
        shift = 0
        for candidate, (start, end) in zip(self.accepted, self._spans, strict=True):
            inserts_beside = change.start == change.end and change.start in (start, end)
            if (change.start < end and start < change.end) or (
                inserts_beside and candidate.operation != "R"
            ):
                return None
            if end <= change.start:
                shift = candidate.change.end - end
        return Change(change.start + shift, change.end + shift, change.replacement)


def drafts_of(sentences: list[Sentence]) -> list[Draft]:
    neighbours = contexts([sentence.tokens for sentence in sentences])
    return [Draft(*pair) for pair in zip(sentences, neighbours, strict=True)]
