"""Which earlier edits a later pass may build on. The two then reach the writer as one edit."""

from collections.abc import Sequence
from dataclasses import replace

from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import Candidate
from gecnet.text.segment import SENTENCE_ENDS
from gecnet.text.token_edits import TokenEdit


def may_revise(earlier: Candidate, now: Sequence[str], new: Sequence[str]) -> bool:
    """Say whether `new` may replace `now`, which begins with what the earlier edit wrote."""
    written = earlier.edit.replacement
    if written == (",",):  # a comma that turns out to join two sentences
        return bool(new) and new[0] in SENTENCE_ENDS and _lower(now[1:]) == _lower(new[1:])
    if earlier.operation != "R" or not len(written) == len(now) == len(new) == 1:
        return False
    if earlier.error_type is ErrorType.CAPITAL:
        return _lower(now) != _lower(new)
    # Respelling a word, or changing its case, leaves its form to be judged.
    is_same_word = now[0][:3].lower() == new[0][:3].lower()
    return _lower(now) == _lower(new) or (earlier.error_type is ErrorType.SPELLING and is_same_word)


def revised(earlier: Candidate, later: Candidate, edit: TokenEdit) -> Candidate:
    """The later reason is the one to give, unless it is only about a capital."""
    lead = earlier if later.error_type is ErrorType.CAPITAL else later
    return replace(lead, edit=edit)


def _lower(tokens: Sequence[str]) -> list[str]:
    return [token.lower() for token in tokens]
