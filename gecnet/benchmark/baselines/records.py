"""A baseline's suggestion, and a learner's sentence to learn from."""

from collections.abc import Sequence
from typing import NamedTuple

from gecnet.knowledge.error_types import ErrorType
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit


class Suggestion(NamedTuple):
    edit: TokenEdit
    error_type: ErrorType
    module: str  # each has its own threshold
    score: float  # from 0 to 1
    lm_delta: float = 0.0
    frame: str | None = None


class Learner(NamedTuple):
    parse: Parse  # of the words as they were written
    edits: Sequence[TokenEdit]
