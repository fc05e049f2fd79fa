"""The one record that every source proposes and only the ensemble accepts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, NamedTuple

from gecnet.knowledge.error_types import ErrorType
from gecnet.text.discourse import Discourse
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit


class Proposal(NamedTuple):
    """An edit that an outside system made."""

    edit: TokenEdit
    error_type: ErrorType
    errant_type: str
    others: int  # the system's other edits in the sentence

    def moved(self, tokens: int) -> "Proposal":
        start, end, replacement = self.edit
        return self._replace(edit=TokenEdit(start + tokens, end + tokens, replacement))


@dataclass(slots=True)
class Candidate:
    """An edit that the ensemble has yet to accept or reject.

    Attributes:
        edit: what would change, counted in the sentence's tokens.
        error_type: chooses the threshold, and the kind of message.
        sources: the name of each source that proposed it, with its probability or else 0.

    The other attributes are gecnet's own working state, and may change between releases.
    """

    edit: TokenEdit
    error_type: ErrorType
    sources: dict[str, float] = field(default_factory=dict)
    notes: dict[str, Any] = field(default_factory=dict)  # for later components and the feedback
    features: dict[str, Mapping[str, float]] = field(default_factory=dict)  # by scorer
    vetoes: tuple[str, ...] = ()
    priors: dict[str, float] = field(default_factory=dict)  # those that scorers declared
    systems: frozenset[str] = frozenset()  # those of its sources that are outside systems
    given_as: str | None = None  # ERRANT's type, if that came with the edit
    certain: bool = False  # the user has asked for this very correction
    exempt: bool = False  # from the threshold
    disputed: bool = False  # some evidence is so much against it that no prior holds
    confidence: float = 0.0
    contributions: dict[str, float] = field(default_factory=dict)  # set once it is accepted

    @property
    def operation(self) -> str:
        """ERRANT's letter: something is missing (M), unnecessary (U) or to be replaced (R)."""
        start, end, replacement = self.edit
        return "M" if start == end else "R" if replacement else "U"


@dataclass(slots=True)
class SentenceCandidates:
    """A sentence, with the candidates that have been proposed for it.

    Attributes:
        tokens: its words and marks, with the edits of any earlier pass applied. A URL, a path or
            a piece of code is the one token `URL`.
        candidates: each candidate under its edit, in the order in which they were proposed.
        parse: for a component that requires it, the `tags`, `heads` and `deps` of the tokens.

    The other attributes are gecnet's own working state, and may change between releases.
    """

    tokens: Sequence[str]
    candidates: dict[TokenEdit, Candidate] = field(default_factory=dict)
    discourse: Discourse = field(default_factory=Discourse)
    chunk: int = 0  # sentences of one chunk are together in any batch
    parse: Parse | None = None
    notes: dict[str, Any] = field(default_factory=dict)
    likely_parse: Parse | None = None  # of the sentence with its likely corrections made
    proposals: Mapping[str, Sequence[Proposal]] = field(default_factory=dict)  # by system

    def propose(
        self, edit: TokenEdit, error_type: ErrorType, source: str, probability: float = 0.0
    ) -> Candidate:
        """Add a candidate, or join the sources that have already proposed the same edit.

        Args:
            edit: the tokens to replace, and their replacement.
            error_type: what it corrects. The first source to propose an edit decides this.
            source: the name that the proposing source was given.
            probability: the source's own estimate, if it has one.
        """
        edit = edit.trimmed(self.tokens)
        candidate = self.candidates.get(edit)
        if candidate is None:
            candidate = self.candidates[edit] = Candidate(edit, error_type)
        candidate.sources[source] = candidate.sources.get(source, 0.0) + probability
        return candidate


def by_chunk(sentences: Iterable[SentenceCandidates]) -> list[list[SentenceCandidates]]:
    """Work that is done a chunk at a time gives the same result in any batch."""
    return [list(group) for _, group in groupby(sentences, lambda sentence: sentence.chunk)]
