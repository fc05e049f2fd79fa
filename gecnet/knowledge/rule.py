"""What a rule is made of. Each module of `gecnet.knowledge.rules` has one, named `RULE`."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.token_edits import TokenEdit


@dataclass(frozen=True, kw_only=True)
class Rule:
    """An error that a few words give away.

    Attributes:
        name: shown as `evidence.rule`. Checkpoints store weights under it, so it never changes.
        error_type: the type of its edits, or a function that chooses it at the trigger.
        triggers: the words at which it is tried, in lower case. `*ed` is any word with that
            ending, which may have up to four letters.
        find: given the place of a trigger, returns the edit or None.
        message: why the edit is made. It may use `{old}`, `{new}` and the keys of `quotes`.
        quotes: for each further variable of the message, its word's offset from the trigger.
        explained_by: in place of `message`, for an error that the taggers also find: the ids of
            the general messages that explain it, or the starts of those ids.
        prior: the confidence of its edits in a model that was trained before it was written.
        overrules_lm: the prior holds even where KenLM prefers the writer's words, as it does when
            it cannot see what decides: a digit, a capital, or a word that is far away.
        fixes: tokenised sentences, with the edit marked: `It is {a>an} owl`.
        leaves_alone: tokenised sentences that look like those and are right.
    """

    name: str
    error_type: ErrorType | Callable[[TokenContext], ErrorType]
    triggers: Collection[str]
    find: Callable[[TokenContext], TokenEdit | None]
    message: str = ""
    quotes: Mapping[str, int] | None = None
    explained_by: tuple[str, ...] = ()
    prior: float = 0.0
    overrules_lm: bool = False
    fixes: Sequence[str]
    leaves_alone: Sequence[str]

    @property
    def message_id(self) -> str:
        return f"rule.{self.name}"
