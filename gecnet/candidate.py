"""The one record that every source proposes and only the ensemble accepts."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from gecnet.text.changes import Change
from gecnet.text.parsing import Parse


class Kind(StrEnum):
    PREPOSITION = "preposition"
    DETERMINER = "determiner"
    AGREEMENT = "agreement"
    FORM = "verb-form"
    TENSE = "tense"
    NUMBER = "noun-number"
    SPELLING = "spelling"
    PUNCTUATION = "punctuation"
    CAPITAL = "capital"
    WORD_FORM = "word-form"
    ORDER = "word-order"
    WORD = "word"


@dataclass(slots=True)
class Candidate:
    change: Change
    kind: Kind
    tagger: float = 0.0  # its probability
    keep: float = 1.0  # the tagger's probability that the place needs no change
    lm_delta: float = 0.0
    lm_behind: float = 0.0  # `lm_delta` less the best one for the same words
    frame: str | None = None
    rule: str | None = None
    certain: bool = False  # from a user's own frame
    signals: dict[str, float] = field(default_factory=dict)  # other evidence, and veto flags
    confidence: float = 0.0
    contributions: dict[str, float] = field(default_factory=dict)  # set once it is accepted

    @property
    def operation(self) -> str:
        """Return ERRANT's letter: something is missing, unnecessary, or to be replaced."""
        start, end, replacement = self.change
        return "M" if start == end else "R" if replacement else "U"


@dataclass(slots=True)
class Reading:
    """A sentence in one pass, with what has been learnt about it."""

    tokens: Sequence[str]
    keep: Sequence[float] = ()  # two for each slot: its word, and then the gap before it
    candidates: dict[Change, Candidate] = field(default_factory=dict)
    parse: Parse | None = None

    def propose(self, change: Change, kind: Kind) -> Candidate:
        """Return the candidate for a change. Sources that agree share one, and add evidence."""
        change = change.trimmed(self.tokens)
        if change not in self.candidates:
            start, end, _ = change
            words = self.keep[2 * start : 2 * end : 2]
            keep = min(words) if start < end else self.keep[2 * start + 1]
            self.candidates[change] = Candidate(change, kind, keep=keep)
        return self.candidates[change]
