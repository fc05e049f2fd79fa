"""Every rule, with the words that make it worth trying."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from gecnet.knowledge.counts import keys
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.rules import adjectives, contractions, nouns, verbs
from gecnet.sources.rules.token_context import TokenContext
from gecnet.text.caching import CACHED_WORDS
from gecnet.text.token_edits import TokenEdit

_ANY_PAST = "*ed"
_LEAST_COMPOUND_COUNT = 8


class Rule(NamedTuple):
    name: str
    error_type: ErrorType
    triggers: Iterable[str]
    find: Callable[[TokenContext], TokenEdit | None]


RULES = (
    Rule("a-an", ErrorType.DETERMINER, ("a", "an"), nouns.wrong_indefinite_article),
    Rule("repeated-word", ErrorType.PREPOSITION, nouns.REPEATABLE, nouns.repeated_word),
    Rule(
        "quantifier-of", ErrorType.PREPOSITION, nouns.QUANTIFIERS, nouns.quantifier_of_bare_plural
    ),
    Rule("mass-plural", ErrorType.NUMBER, nouns.MASS_PLURALS, nouns.plural_mass_noun),
    Rule(
        "mass-quantifier",
        ErrorType.DETERMINER,
        ("a", "an", *nouns.MASS_QUANTIFIERS),
        nouns.quantifier_on_mass_noun,
    ),
    Rule("much-plural", ErrorType.DETERMINER, ("much",), nouns.much_with_plural),
    Rule("noun-of-noun", ErrorType.ORDER, ("of",), nouns.noun_of_noun),
    Rule("the-for-them", ErrorType.WORD, ("the",), nouns.the_for_them),
    Rule("apostrophe", ErrorType.WORD, contractions.TRIGGERS, contractions.missing_apostrophe),
    Rule("overregularised", ErrorType.FORM, (_ANY_PAST,), verbs.overregularised_verb),
    Rule("noun-for-verb", ErrorType.WORD_FORM, verbs.VERB_OF_NOUN, verbs.noun_for_verb),
    Rule(
        "noun-for-adjective",
        ErrorType.WORD_FORM,
        (*adjectives.NATIONALITIES, *adjectives.ADJECTIVE_OF_NOUN),
        adjectives.noun_for_adjective,
    ),
    Rule(
        "participial-adjective",
        ErrorType.WORD_FORM,
        (*adjectives.FEELINGS, *adjectives.CAUSES),
        adjectives.wrong_participial_adjective,
    ),
    Rule(
        "adjective-order",
        ErrorType.ORDER,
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


@lru_cache(CACHED_WORDS)
def _triggered_by(token: str) -> tuple[Rule, ...]:
    word = token.lower()
    triggers = (word, _ANY_PAST) if word.endswith("ed") else (word,)
    return tuple(rule for trigger in triggers for rule in _RULES_BY_TRIGGER.get(trigger, ()))


def rule_hits(tokens: Sequence[str], counts: HashedTable) -> Iterator[tuple[Rule, TokenEdit]]:
    for index, rules in enumerate(map(_triggered_by, tokens)):
        for rule in rules:
            edit = rule.find(TokenContext(tokens, index))
            if edit and (rule.name != "noun-of-noun" or _is_compound(tokens, edit, counts)):
                in_article = rule.name == "repeated-word" and tokens[index].lower() in ("the", "an")
                yield rule._replace(error_type=ErrorType.DETERMINER) if in_article else rule, edit


def determiner_clashes(tokens: Sequence[str], index: int) -> bool:
    """Say whether a rule objects to the determiner of the noun at `index`."""
    return any(
        rule.error_type is ErrorType.DETERMINER and rule.find(TokenContext(tokens, before))
        for before in range(max(0, index - 2), index)
        for rule in _triggered_by(tokens[before])
    )


def _is_compound(tokens: Sequence[str], edit: TokenEdit, counts: HashedTable) -> bool:
    written = counts[keys.phrase(tokens[edit.start : edit.end])]
    return not written and counts[keys.phrase(edit.replacement)] >= _LEAST_COMPOUND_COUNT
