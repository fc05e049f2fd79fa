"""What it is worth that the outside systems agree with each other, and with gecnet."""

from collections.abc import Iterator, Sequence

from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.features import each_candidate, log_odds, with_type_terms
from gecnet.sources.protocols import Features, Resources


class AgreementScorer:
    def __init__(self, name: str, resources: Resources) -> None:
        pass

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features]:
        for sentence, candidate in each_candidate(sentences):
            if not (votes := len(candidate.systems & sentence.proposals.keys())):
                yield {}
                continue
            own = [p for name, p in candidate.sources.items() if name not in candidate.systems]
            share = votes / len(sentence.proposals)
            # A tagger's doubt says less of an edit that another system has made.
            yield with_type_terms({"share": share}, candidate.error_type) | {
                f"votes={votes}": 1.0,
                "with_gecnet": float(bool(own)),
                "gecnet_odds": share * log_odds(max(own, default=0.0)) / 4,
            }
