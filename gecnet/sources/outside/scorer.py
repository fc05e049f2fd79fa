"""What it is worth that an outside system made an edit, made another there, or let it be."""

from collections.abc import Iterator, Sequence
from math import log1p

from gecnet.sources.candidate import Candidate, Proposal, SentenceCandidates
from gecnet.sources.features import each_candidate, with_type_terms
from gecnet.sources.protocols import Features, Resources
from gecnet.text.token_edits import TokenEdit

_LONGEST = 6  # tokens that an edit removes and adds


class ProposalScorer:
    """Stands for a system whose corrections the caller gives. The pipeline aligns them."""

    def __init__(self, name: str, resources: Resources) -> None:
        self.name = name

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features]:
        for sentence, candidate in each_candidate(sentences):
            yield _features(candidate, sentence.proposals.get(self.name, ()))


def _features(candidate: Candidate, proposals: Sequence[Proposal]) -> Features:
    edit, error_type = candidate.edit, candidate.error_type
    if made := next((proposal for proposal in proposals if proposal.edit == edit), None):
        size = min(edit.end - edit.start + len(edit.replacement), _LONGEST)
        return with_type_terms({"made": 1.0}, error_type) | {
            f"made:{made.errant_type[2:]}": 1.0,
            f"made:{made.errant_type}": 0.7,
            "size": max(0, size - 2) / 2,
            "rewriting": log1p(made.others) / 2,  # a system that changes much is often restyling
        }
    rivals = [proposal.edit for proposal in proposals if _meet(edit, proposal.edit)]
    if any(_includes(rival, edit) for rival in rivals):
        return {"part": 1.0}
    return with_type_terms({"rival": 1.0}, error_type) if rivals else {}


def _meet(first: TokenEdit, second: TokenEdit) -> bool:
    """An insertion meets the edits at either side of it."""
    touch = first.start == first.end or second.start == second.end
    return max(first.start, second.start) < min(first.end, second.end) + touch


def _includes(whole: TokenEdit, part: TokenEdit) -> bool:
    is_inside = whole.start <= part.start and part.end <= whole.end
    new, wanted = ({word.lower() for word in edit.replacement} for edit in (whole, part))
    return is_inside and (wanted <= new if wanted else len(new) < whole.end - whole.start)
