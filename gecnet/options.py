"""The choices that a caller makes for one correction."""

from collections.abc import Iterable
from dataclasses import dataclass

from gecnet.candidate import Kind
from gecnet.errors import GecnetError

FEEDBACK_LEVELS = ("correction", "explain", "hint")
MAX_ESSAY_CHARACTERS = 5_000_000

_CORE = (Kind.PREPOSITION, Kind.DETERMINER, Kind.AGREEMENT, Kind.FORM, Kind.TENSE, Kind.NUMBER)
_VERBS = (Kind.AGREEMENT, Kind.FORM, Kind.TENSE)
_KINDS_BY_NAME: dict[str, tuple[Kind, ...]] = {
    **{kind.value: (kind,) for kind in Kind},
    "core": _CORE,
    "verb": _VERBS,
    "article": (Kind.DETERMINER,),
    # ERRANT's names, as they appear in an edit's type.
    "prep": (Kind.PREPOSITION,),
    "det": (Kind.DETERMINER,),
    "verb:sva": (Kind.AGREEMENT,),
    "verb:form": (Kind.FORM,),
    "verb:tense": (Kind.TENSE,),
    "noun:num": (Kind.NUMBER,),
    "spell": (Kind.SPELLING,),
    "punct": (Kind.PUNCTUATION,),
    "orth": (Kind.CAPITAL,),
    "morph": (Kind.WORD_FORM,),
    "wo": (Kind.ORDER,),
}


@dataclass(frozen=True)
class Options:
    tokenized: bool = False
    kinds: frozenset[Kind] = frozenset(Kind)
    threshold: float | None = None
    feedback: str = "explain"

    def __post_init__(self) -> None:
        if self.feedback not in FEEDBACK_LEVELS:
            levels = ", ".join(FEEDBACK_LEVELS)
            raise GecnetError(f"feedback {self.feedback!r} is not one of {levels}")
        if self.threshold is not None and not 0 <= self.threshold <= 1:
            raise GecnetError(f"the threshold is a probability from 0 to 1, not {self.threshold}")


def kinds_named(types: str | Iterable[str] | None) -> frozenset[Kind]:
    if types is None:
        return frozenset(Kind)
    listed = types if isinstance(types, str) else ",".join(types)
    kinds: set[Kind] = set()
    for name in filter(None, map(str.strip, listed.split(","))):
        key = name.lower().replace(" ", "-").replace("_", "-")
        if key not in _KINDS_BY_NAME:
            raise GecnetError(f"no error type {name!r}; choose from core, {', '.join(Kind)}")
        kinds.update(_KINDS_BY_NAME[key])
    return frozenset(kinds)
