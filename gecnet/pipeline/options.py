"""The choices that a caller makes for one correction."""

from collections.abc import Iterable
from dataclasses import dataclass

from gecnet.errors import GecnetError
from gecnet.knowledge.error_types import ErrorType
from gecnet.pipeline.kept_words import checked_keep_words

FEEDBACK_LEVELS = ("correction", "explain", "hint")


_CORE = (
    ErrorType.PREPOSITION,
    ErrorType.DETERMINER,
    ErrorType.AGREEMENT,
    ErrorType.FORM,
    ErrorType.TENSE,
    ErrorType.NUMBER,
)
_VERBS = (ErrorType.AGREEMENT, ErrorType.FORM, ErrorType.TENSE)
_TYPES_BY_NAME: dict[str, tuple[ErrorType, ...]] = {
    **{error_type.value: (error_type,) for error_type in ErrorType},
    "core": _CORE,
    "verb": _VERBS,
    "article": (ErrorType.DETERMINER,),
    # ERRANT's names, as they appear in an edit's type.
    "prep": (ErrorType.PREPOSITION,),
    "det": (ErrorType.DETERMINER,),
    "verb:sva": (ErrorType.AGREEMENT,),
    "verb:form": (ErrorType.FORM,),
    "verb:tense": (ErrorType.TENSE,),
    "noun:num": (ErrorType.NUMBER,),
    "spell": (ErrorType.SPELLING,),
    "punct": (ErrorType.PUNCTUATION,),
    "orth": (ErrorType.CAPITAL,),
    "morph": (ErrorType.WORD_FORM,),
    "wo": (ErrorType.ORDER,),
}


@dataclass(frozen=True)
class Options:
    tokenized: bool = False
    error_types: frozenset[ErrorType] = frozenset(ErrorType)
    threshold: float | None = None
    feedback: str = "explain"
    keep_words: tuple[str, ...] = ()  # besides those that the model was loaded with

    def __post_init__(self) -> None:
        object.__setattr__(self, "keep_words", checked_keep_words(self.keep_words))
        if self.feedback not in FEEDBACK_LEVELS:
            levels = ", ".join(FEEDBACK_LEVELS)
            raise GecnetError(f"feedback {self.feedback!r} is not one of {levels}")
        if self.threshold is not None and not 0 <= self.threshold <= 1:
            raise GecnetError(f"the threshold is a probability from 0 to 1, not {self.threshold}")


def error_types_named(types: str | Iterable[str] | None) -> frozenset[ErrorType]:
    if types is None:
        return frozenset(ErrorType)
    listed = types if isinstance(types, str) else ",".join(types)
    error_types: set[ErrorType] = set()
    for name in filter(None, map(str.strip, listed.split(","))):
        key = name.lower().replace(" ", "-").replace("_", "-")
        if key not in _TYPES_BY_NAME:
            raise GecnetError(f"no error type {name!r}; choose from core, {', '.join(ErrorType)}")
        error_types.update(_TYPES_BY_NAME[key])
    return frozenset(error_types)
