"""What the ensemble takes from the training data, because dev has too little of it."""

from collections import Counter
from collections.abc import Iterable, Sequence

from gecnet.evaluation.scoring import is_right
from gecnet.formats.annotated import corrections
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.rulebook import all_rules, rule_hits
from gecnet.sources.vetoes import are_varieties
from gecnet.train.data.annotated import Example

_RULE_ERRORS_A_MILLION = 25  # how often learners are assumed to make a rule's error
_PRIOR_WEIGHT = 4  # in annotated firings
_HIGHEST_PRIOR = 0.95
_DELIBERATE = 0.02  # of all edits; FCE has a few tenths of a percent


def rule_priors(
    native: Iterable[Sequence[str]], annotated: Iterable[Example], counts: HashedTable
) -> dict[str, float]:
    """A rule that seldom fires on edited text is seldom wrong. Annotations then adjust that."""
    alarms: Counter[str] = Counter()
    words = 0
    for tokens in native:
        words += len(tokens)
        alarms.update(hit.rule.name for hit in rule_hits(tokens, counts))
    fired: Counter[str] = Counter()
    right: Counter[str] = Counter()
    for source, gold, _ in annotated:
        for rule, edit, *_ in rule_hits(source, counts):
            fired[rule.name] += 1
            # Where annotators correct the same words another way, the alarm was no false one.
            touched = any(other.start <= edit.end and edit.start <= other.end for other in gold)
            right[rule.name] += 2 if is_right(source, edit, gold) else touched
    priors = {}
    for name in (rule.name for rule in all_rules()):
        native_prior = _RULE_ERRORS_A_MILLION / (
            _RULE_ERRORS_A_MILLION + 1e6 * (alarms[name] + 1) / (words + 1)
        )
        prior = (right[name] / 2 + _PRIOR_WEIGHT * native_prior) / (fired[name] + _PRIOR_WEIGHT)
        priors[name] = round(min(prior, _HIGHEST_PRIOR), 3)
    return priors


def lifted_vetoes(annotated: Iterable[Example]) -> list[str]:
    """A corpus that often turns British into American, or back, means to teach that."""
    verdicts = Counter(
        are_varieties(" ".join(tokens[start:end]).lower(), " ".join(replacement).lower())
        for tokens, edits, _ in annotated
        for start, end, replacement in corrections(edits)
    )
    return ["variety"] if verdicts[True] >= max(3, _DELIBERATE * verdicts.total()) else []
