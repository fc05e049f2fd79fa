"""Every rule, with the words that make it worth trying."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from gecnet.candidate import Kind
from gecnet.rules import adjectives, nouns, verbs
from gecnet.rules.place import Place
from gecnet.text.changes import Change
from gecnet.text.remembering import remembered
from gecnet.usage import keys
from gecnet.usage.table import HashedTable

_ANY_PAST = "*ed"
_LEAST_COMPOUND_COUNT = 8


class Rule(NamedTuple):
    name: str
    kind: Kind
    triggers: Iterable[str]
    find: Callable[[Place], Change | None]


RULES = (
    Rule("a-an", Kind.DETERMINER, ("a", "an"), nouns.wrong_indefinite_article),
    Rule("repeated-word", Kind.PREPOSITION, nouns.REPEATABLE, nouns.repeated_word),
    Rule("quantifier-of", Kind.PREPOSITION, nouns.QUANTIFIERS, nouns.quantifier_of_bare_plural),
    Rule("mass-plural", Kind.NUMBER, nouns.MASS_PLURALS, nouns.plural_mass_noun),
    Rule(
        "mass-quantifier",
        Kind.DETERMINER,
        ("a", "an", *nouns.MASS_QUANTIFIERS),
        nouns.quantifier_on_mass_noun,
    ),
    Rule("much-plural", Kind.DETERMINER, ("much",), nouns.much_with_plural),
    Rule("noun-of-noun", Kind.ORDER, ("of",), nouns.noun_of_noun),
    Rule("overregularised", Kind.FORM, (_ANY_PAST,), verbs.overregularised_verb),
    Rule("noun-for-verb", Kind.WORD_FORM, verbs.VERB_OF_NOUN, verbs.noun_for_verb),
    Rule(
        "noun-for-adjective",
        Kind.WORD_FORM,
        (*adjectives.NATIONALITIES, *adjectives.ADJECTIVE_OF_NOUN),
        adjectives.noun_for_adjective,
    ),
    Rule(
        "participial-adjective",
        Kind.WORD_FORM,
        (*adjectives.FEELINGS, *adjectives.CAUSES),
        adjectives.wrong_participial_adjective,
    ),
    Rule(
        "adjective-order",
        Kind.ORDER,
        adjectives.ADJECTIVE_CLASSES,
        adjectives.wrong_adjective_order,
    ),
)


def _by_trigger() -> dict[str, list[Rule]]:
    rules = defaultdict(list)
    for rule in RULES:
        for word in rule.triggers:
            rules[word].append(rule)
    return dict(rules)


_RULES_BY_TRIGGER = _by_trigger()


@remembered
def _triggered_by(token: str) -> tuple[Rule, ...]:
    word = token.lower()
    triggers = (word, _ANY_PAST) if word.endswith("ed") else (word,)
    return tuple(rule for trigger in triggers for rule in _RULES_BY_TRIGGER.get(trigger, ()))


def rule_hits(tokens: Sequence[str], counts: HashedTable) -> Iterator[tuple[Rule, Change]]:
    for index, rules in enumerate(map(_triggered_by, tokens)):
        for rule in rules:
            change = rule.find(Place(tokens, index))
            if change and (rule.name != "noun-of-noun" or _is_compound(tokens, change, counts)):
                in_article = rule.name == "repeated-word" and tokens[index].lower() in ("the", "an")
                yield rule._replace(kind=Kind.DETERMINER) if in_article else rule, change


def determiner_clashes(tokens: Sequence[str], index: int) -> bool:
    """Say whether a rule objects to the determiner of the noun at `index`."""
    return any(
        rule.kind is Kind.DETERMINER and rule.find(Place(tokens, before))
        for before in range(max(0, index - 2), index)
        for rule in _triggered_by(tokens[before])
    )


def _is_compound(tokens: Sequence[str], change: Change, counts: HashedTable) -> bool:
    written = counts[keys.phrase(tokens[change.start : change.end])]
    return not written and counts[keys.phrase(change.replacement)] >= _LEAST_COMPOUND_COUNT
