"""An edit in its corrected sentence, whose parse is sounder than that of the faulty one."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from gecnet.knowledge.error_types import ErrorType
from gecnet.text.discourse import Discourse
from gecnet.text.inflection import lemma
from gecnet.text.parsing import Parse


class Reason(NamedTuple):
    key: str  # of a template
    variables: dict[str, str] = {}  # never mutated


def reason(key: str, **variables: str) -> Reason:
    return Reason(key, variables)


class Evidence(NamedTuple):
    """What is known of how an edit was found. It can sharpen a message, and none needs it."""

    frame: str | None = None  # its id
    rule: str | None = None  # its name
    quotes: Mapping[str, str] = {}  # the variables of that rule's message
    support: float | None = None  # gecnet's confidence in an edit that someone else made
    is_moved: bool = False  # a neighbouring edit puts back what this one removes, or the reverse


@dataclass(frozen=True)
class EditContext:
    error_type: ErrorType
    parse: Parse
    start: int  # of the replacement in `parse`
    end: int
    written: list[str]  # the words that it replaced
    discourse: Discourse = field(default_factory=Discourse)
    evidence: Evidence = field(default_factory=Evidence)

    @property
    def operation(self) -> str:
        """ERRANT's letter: something is missing (M), unnecessary (U) or to be replaced (R)."""
        return "M" if not self.written else "R" if self.start < self.end else "U"

    @cached_property
    def old(self) -> str:
        return " ".join(self.written).lower()

    @cached_property
    def new(self) -> str:
        return " ".join(self.parse.lower[self.start : self.end])

    def without_capital(self) -> "EditContext":
        """In `, it` to `. It` and in `The cats` to `Cats`, the last word changes only its case."""
        size = self.end - self.start
        if len(self.written) + size < 3 or not (size and self.written) or self.old == self.new:
            return self
        if self.written[-1].lower() != self.word(self.end - 1):
            return self
        return replace(self, end=self.end - 1, written=self.written[:-1])

    def word(self, index: int) -> str:
        return self.parse.lower[index] if 0 <= index < len(self.parse.words) else ""

    def tag(self, index: int) -> str:
        return self.parse.tags[index] if 0 <= index < len(self.parse.words) else ""

    def lemma(self, index: int) -> str:
        return lemma(self.word(index), self.tag(index))

    def text(self, start: int, end: int | None = None) -> str:
        """Quote the corrected sentence."""
        return readable(list(self.parse.words[max(0, start) : start + 1 if end is None else end]))

    def before(self, index: int) -> int:
        """Return the nearest position to the left that is not an adverb."""
        index -= 1
        while self.tag(index) == "RB":
            index -= 1
        return index


def readable(tokens: list[str]) -> str:
    text = ""
    for token in tokens:
        clings = token in (",", ".", "-", "n't") or token[0] == "'" or text.endswith("-")
        text += token if clings or not text else f" {token}"
    return text
