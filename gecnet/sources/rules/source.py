"""The rules as a source of candidates and of evidence."""

from collections.abc import Iterator, Sequence

from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.features import each_candidate
from gecnet.sources.protocols import Features, Resources
from gecnet.sources.rules.catalogue import rule_hits
from gecnet.sources.tables import load_counts


class RuleSource:
    def __init__(self, name: str, resources: Resources) -> None:
        self._name = name
        self._counts = resources.shared(load_counts)

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        for sentence in sentences:
            for rule, edit in rule_hits(sentence.tokens, self._counts):
                candidate = sentence.propose(edit, rule.error_type, self._name)
                candidate.notes["rule"], candidate.error_type = rule.name, rule.error_type

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features]:
        for _, candidate in each_candidate(sentences):
            rule = candidate.notes.get("rule")
            yield {"hit": 1.0, rule: 1.0} if rule else {}
