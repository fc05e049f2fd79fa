"""An edit's rule and category in LanguageTool's terms. Users store these ids: never change one."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from gecnet.errors import GecnetError
from gecnet.knowledge.type_names import type_name

SPELLING_RULE = "GECNET_R_SPELL"
SPELLER_RULE = "GECNET_SPELLER_RULE"  # the same rule: LTeX applies a dictionary only to such an id


class _Category(NamedTuple):
    id: str
    name: str
    issue_type: str


_GRAMMAR = _Category("GRAMMAR", "Grammar", "grammar")
_CATEGORIES = {
    "SPELL": _Category("TYPOS", "Possible Typo", "misspelling"),
    "PUNCT": _Category("PUNCTUATION", "Punctuation", "typographical"),
    "ORTH": _Category("CASING", "Capitalization", "typographical"),
}


def rule_of(errant_type: str, spelling_id: str = SPELLING_RULE) -> dict[str, Any]:
    category = _CATEGORIES.get(errant_type.partition(":")[2], _GRAMMAR)
    return {
        "id": spelling_id
        if errant_type == "R:SPELL"
        else "GECNET_" + errant_type.replace(":", "_"),
        "description": type_name(errant_type),
        "issueType": category.issue_type,
        "category": {"id": category.id, "name": category.name},
    }


@dataclass(frozen=True)
class RuleFilter:
    enabled_rules: frozenset[str]
    disabled_rules: frozenset[str]
    enabled_categories: frozenset[str]
    disabled_categories: frozenset[str]
    enabled_only: bool

    @classmethod
    def from_parameters(cls, parameters: Mapping[str, str]) -> Self:
        def listed(name: str) -> frozenset[str]:
            ids = parameters.get(name, "").replace(SPELLER_RULE, SPELLING_RULE).split(",")
            return frozenset(filter(None, map(str.strip, ids)))

        chosen = cls(
            listed("enabledRules"),
            listed("disabledRules"),
            listed("enabledCategories"),
            listed("disabledCategories"),
            parameters.get("enabledOnly", "").lower() in ("true", "yes"),
        )
        if chosen.enabled_only and not (chosen.enabled_rules or chosen.enabled_categories):
            raise GecnetError("'enabledOnly' needs 'enabledRules' or 'enabledCategories'")
        return chosen

    def allows(self, errant_type: str) -> bool:
        rule = rule_of(errant_type)
        if rule["id"] in self.disabled_rules:
            return False
        if rule["id"] in self.enabled_rules:
            return True
        category = rule["category"]["id"]
        wanted = category in self.enabled_categories or not self.enabled_only
        return wanted and category not in self.disabled_categories
