"""A candidate in its sentence, as a veto sees it."""

from collections.abc import Sequence
from typing import NamedTuple

from gecnet.knowledge.token_context import TokenContext
from gecnet.sources.candidate import Candidate
from gecnet.text.discourse import Discourse
from gecnet.text.parsing import Parse


class Site(NamedTuple):
    candidate: Candidate
    tokens: Sequence[str]
    parse: Parse | None
    discourse: Discourse
    start: int
    end: int
    old: str  # in lower case
    new: str

    @property
    def context(self) -> TokenContext:
        return TokenContext(self.tokens, self.start)
