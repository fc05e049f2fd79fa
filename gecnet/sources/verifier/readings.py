"""What the verifier reads for a candidate, and where it finds the verdict."""

from collections.abc import Sequence
from typing import NamedTuple

from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.features import each_candidate
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import TokenEdit, apply_edits, excerpt

_BEFORE, _AFTER = 14, 8  # words
_MOST_CHANGED = 6
_SEPARATOR = "|"


class Reading(NamedTuple):
    """The verdict is the tagger's probability of keeping what the candidate has put in."""

    text: SentenceCandidates
    slots: list[tuple[int, int]]  # each a place, with 0 for its word or 1 for the gap before it


def readings(sentences: Sequence[SentenceCandidates]) -> list[Reading]:
    return [_reading(sentence, candidate.edit) for sentence, candidate in each_candidate(sentences)]


def _reading(sentence: SentenceCandidates, edit: TokenEdit) -> Reading:
    """What was written comes last, as an edit is wrong if that was right too."""
    cut_short = edit._replace(replacement=edit.replacement[:_MOST_CHANGED])
    near, edit = excerpt(sentence.tokens, cut_short, _BEFORE, _AFTER)
    start, end, new = edit
    applied = apply_edits(near, post_processed(near, [edit]))
    tokens = [*applied, _SEPARATOR, *near[start:end][:_MOST_CHANGED]]
    slots = [(place, 0) for place in range(start, start + len(new))] or [(start, 1)]
    return Reading(SentenceCandidates(tokens, discourse=sentence.discourse), slots)
