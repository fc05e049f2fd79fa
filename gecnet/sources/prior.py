"""How often an edit of this type, and with these words, is right before any other evidence."""

from collections.abc import Iterator, Sequence

from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.features import each_candidate
from gecnet.sources.protocols import Features, Resources


class PriorScorer:
    def __init__(self, name: str, resources: Resources) -> None:
        pass

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features]:
        for sentence, candidate in each_candidate(sentences):
            start, end, replacement = candidate.edit
            yield {
                f"type:{candidate.error_type}": 0.7,
                f"type:{candidate.error_type}:{candidate.operation}": 0.7,
                "word:old:" + " ".join(sentence.tokens[start:end]).lower(): 0.35,
                "word:new:" + " ".join(replacement).lower(): 0.35,
            }
