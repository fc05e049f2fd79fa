"""What each head can say. A checkpoint stores its own lists."""

from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from typing import Literal, NamedTuple

from gecnet.text.closed_classes import DETERMINERS, PREPOSITIONS
from gecnet.text.comparison import DEGREES

KEEP = "keep"
OTHER = "other"  # wrong, in a way that no label expresses; it proposes nothing
DELETE = "delete"
# These two say that a word needs another spelling or class, and leave the choice to the evidence.
SPELL = "spell"
DERIVE = "derive"
REPLACE = "replace "  # followed by the new words
INSERT = "insert "
# The residual head's operations that are the same for any word.
OPERATIONS = (
    DELETE,
    "capitalise",
    "lowercase",
    SPELL,
    DERIVE,
    "join",
    "swap",
    "adverb",
    "adjective",
    "possessive",
)
# A correction in two places is a label on its word, and ANCHOR on the gap that it reaches to.
ANCHOR = "anchor"
MOVE = "move"  # each word of a phrase that belongs at the anchor
REGROUP = "regroup "  # on a verb; followed by the auxiliary for the anchor, if any, and the form
SOUND_ALIKE = "sound-alike"  # a real word, typed for the one that `text.sound_alikes` gives
PLURAL_FOR_POSSESSIVE = "plural-for-possessive"  # on the noun before a wrong apostrophe
NOUN_LABELS = (KEEP, "singular", "plural")
VERB_TYPES = ("correct", "agreement", "tense", "form")


class Head(StrEnum):
    PREPOSITION = "preposition"
    ARTICLE = "article"
    VERB = "verb"
    NOUN = "noun"
    RESIDUAL = "residual"


class Action(NamedTuple):
    head: Head
    label: str


class VerbLabel(NamedTuple):
    """Rewrite a verb group: drop some words before the verb, add others, and inflect it."""

    type: str
    drop: int
    add: tuple[str, ...]
    form: str

    def __str__(self) -> str:
        return " ".join((self.type, str(self.drop), *self.add, self.form))

    @classmethod
    def parse(cls, label: str) -> "VerbLabel":
        error_type, drop, *add, form = label.split()
        return cls(error_type, int(drop), tuple(add), form)


# One label of each type, so that no type's softmax is ever empty.
_FIRST_VERB_LABELS = ["agreement 0 VBZ", "tense 0 VBD", "form 0 VBG"]


@dataclass(frozen=True)
class Labels:
    prepositions: list[str] = field(default_factory=lambda: sorted(PREPOSITIONS))
    determiners: list[str] = field(default_factory=lambda: sorted(DETERMINERS - {"an"}))
    verbs: list[str] = field(default_factory=_FIRST_VERB_LABELS.copy)
    words: list[str] = field(default_factory=lambda: [KEEP, OTHER, *OPERATIONS])
    gaps: list[str] = field(default_factory=lambda: [KEEP, OTHER])

    @property
    def has_constructions(self) -> bool:
        """Say whether the heads know degrees of comparison, and corrections in two places."""
        return ANCHOR in self.gaps

    @property
    def taught(self) -> bool | Literal["extended"]:
        """The value of a recipe's `constructions` whose labels the heads have."""
        return "extended" if SOUND_ALIKE in self.words else self.has_constructions

    def with_constructions(self, setting: bool | Literal["extended"] = True) -> "Labels":
        words, gaps = list(self.words), list(self.gaps)
        if setting and not self.has_constructions:
            words, gaps = [*words, *DEGREES, MOVE], [*gaps, ANCHOR]
        if setting == "extended" and SOUND_ALIKE not in words:
            words += [SOUND_ALIKE, PLURAL_FOR_POSSESSIVE]
        return replace(self, words=words, gaps=gaps)

    @cached_property
    def word_actions(self) -> list[Action]:
        """Name the columns of the network's word probabilities."""
        return [
            Action(Head.PREPOSITION, DELETE),
            *(Action(Head.PREPOSITION, REPLACE + word) for word in self.prepositions),
            Action(Head.ARTICLE, DELETE),
            *(Action(Head.ARTICLE, REPLACE + word) for word in self.determiners),
            *(Action(Head.VERB, label) for label in self.verbs),
            *(Action(Head.NOUN, label) for label in NOUN_LABELS[1:]),
            *(Action(Head.RESIDUAL, label) for label in self.words[2:]),
        ]

    @cached_property
    def gap_actions(self) -> list[Action]:
        return [
            *(Action(Head.PREPOSITION, INSERT + word) for word in self.prepositions),
            *(Action(Head.ARTICLE, INSERT + word) for word in self.determiners),
            *(Action(Head.RESIDUAL, label) for label in self.gaps[2:]),
        ]

    @cached_property
    def choices(self) -> dict[str, int]:
        """Number the prepositions and then the determiners. `a` and `an` are one choice."""
        numbers = {word: n for n, word in enumerate(self.prepositions + self.determiners)}
        return numbers | {"an": numbers["a"]}
