"""Find every rule, and try each where a sentence has one of its triggers."""

import pkgutil
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from importlib import import_module
from typing import NamedTuple

from gecnet.knowledge import rules
from gecnet.knowledge.counts.table import HashedTable
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.caching import CACHED_WORDS
from gecnet.text.token_edits import TokenEdit

_LONGEST_ENDING = 4  # letters


class Hit(NamedTuple):
    rule: Rule
    edit: TokenEdit
    error_type: ErrorType
    quotes: Mapping[str, str]  # the words that the rule's message names


@cache
def all_rules() -> list[Rule]:
    """Return them in the order of their files' names."""
    modules = pkgutil.iter_modules(rules.__path__, f"{rules.__name__}.")
    return [import_module(module.name).RULE for module in modules]


def rule_hits(tokens: Sequence[str], counts: HashedTable | None = None) -> Iterator[Hit]:
    for index, triggered in enumerate(map(_triggered_by, tokens)):
        for rule in triggered:
            context = TokenContext(tokens, index, counts)
            if edit := rule.find(context):
                own = rule.error_type
                quotes = {name: context.token(at) for name, at in (rule.quotes or {}).items()}
                yield Hit(rule, edit, own(context) if callable(own) else own, quotes)


def determiner_clashes(tokens: Sequence[str], index: int) -> bool:
    """Say whether a rule objects to the determiner of the noun at `index`."""
    return any(
        rule.error_type is ErrorType.DETERMINER and rule.find(TokenContext(tokens, before))
        for before in range(max(0, index - 2), index)
        for rule in _triggered_by(tokens[before])
    )


@lru_cache(CACHED_WORDS)
def _triggered_by(token: str) -> tuple[Rule, ...]:
    rules_at, word = _by_trigger(), token.lower()
    endings = (f"*{word[-n:]}" for n in range(1, min(len(word), _LONGEST_ENDING) + 1))
    return tuple(rule for trigger in (word, *endings) for rule in rules_at.get(trigger, ()))


@cache
def _by_trigger() -> Mapping[str, list[Rule]]:
    rules_at = defaultdict(list)
    for rule in all_rules():
        for trigger in rule.triggers:
            rules_at[trigger].append(rule)
    return rules_at
