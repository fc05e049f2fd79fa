"""The rules as a source of candidates and of evidence."""

from collections.abc import Iterator, Sequence

from gecnet.knowledge.rulebook import all_rules, rule_hits
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.features import each_candidate
from gecnet.sources.protocols import Features, Finding, Resources
from gecnet.sources.tables import load_counts


class RuleSource:
    # A rule knows the type of its error best, so it speaks last. Its edits then cost no parse.
    requires = ("frames",)

    def __init__(self, name: str, resources: Resources) -> None:
        self._name = name
        self._counts = resources.shared(load_counts)
        self._priors = {rule.name: rule.prior for rule in all_rules()}

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        for sentence in sentences:
            for rule, edit, error_type, quotes in rule_hits(sentence.tokens, self._counts):
                candidate = sentence.propose(edit, error_type, self._name)
                candidate.error_type = error_type
                candidate.notes |= {"rule": rule.name, "quotes": quotes}
                candidate.notes["overrules_lm"] = rule.overrules_lm

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features | Finding]:
        for _, candidate in each_candidate(sentences):
            rule = candidate.notes.get("rule")
            yield Finding({"hit": 1.0, rule: 1.0}, prior=self._priors[rule]) if rule else {}
