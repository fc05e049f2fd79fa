"""An error case frame, as a teacher reads and edits it."""

import re
import unicodedata
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from gecnet.knowledge.frames.extraction import INDIRECT, OBJECT
from gecnet.knowledge.frames.senses import ANY, SENSES
from gecnet.text.closed_classes import PREPOSITIONS

NO_PREPOSITION = "none"
ABSENT = "NONE"  # as an element: the sentence must not have this case
VARIABLES = ("head", "object", "wrong", "right")

_MORE_PREPOSITIONS = frozenset(
    "amid below beneath beside besides beyond despite like near opposite past per than throughout "
    "till underneath up down out upon via".split()
)


def _listed(value: object) -> object:
    return [part.strip() for part in value.split(",")] if isinstance(value, str) else value


def _known_elements(elements: list[str]) -> list[str]:
    if not all(elements):
        raise ValueError("an element is empty")
    elements = [unicodedata.normalize("NFKC", element) for element in elements]
    for word in (word for element in elements for word in element.split()):
        if len(word) > 3 and word.isupper() and word not in {*SENSES, ABSENT, "THING"}:
            raise ValueError(f"{word} is not a sense; the senses are {', '.join(sorted(SENSES))}")
    kept = {*SENSES, ANY, ABSENT, "THING"}
    return [" ".join(w if w in kept else w.lower() for w in e.split()) for e in elements]


def _known_preposition(word: str) -> str:
    if word.lower() not in {*PREPOSITIONS, *_MORE_PREPOSITIONS, NO_PREPOSITION}:
        raise ValueError(
            f"{word!r} is not a preposition; write {NO_PREPOSITION} for no preposition"
        )
    return word.lower()


def _known_case(tag: str) -> str:
    if tag not in {*PREPOSITIONS, OBJECT, INDIRECT}:
        raise ValueError(f"a case is a preposition, {OBJECT} or {INDIRECT}, not {tag!r}")
    return tag


def _known_variables(text: str) -> str:
    for name in re.findall(r"\{([^{}]*)\}", text):
        if name not in VARIABLES:
            raise ValueError(f"{{{name}}} is not a variable; use {', '.join(VARIABLES)}")
    return text.strip()


Elements = Annotated[list[str], BeforeValidator(_listed), AfterValidator(_known_elements)]
Preposition = Annotated[str, AfterValidator(_known_preposition)]
Cases = dict[Annotated[str, AfterValidator(_known_case)], Elements]
Template = Annotated[str, AfterValidator(_known_variables)]


class Frame(BaseModel):
    model_config = ConfigDict(extra="forbid", populate_by_name=True)

    id: str = Field(pattern=r"^[\w.+-]+$")
    head: Elements = [ANY]
    word_class: Literal["verb", "passive", "adjective", "noun"] | None = Field(None, alias="class")
    subject: Literal["PERSON", "THING", "ANY"] = "ANY"
    particle: str = ""
    cases: Cases = {}
    wrong: Preposition | None = None
    right: Preposition | None = None
    elements: Elements = [ANY]
    optional: Cases = {}  # what natives add; for the reader, as it never affects a match
    unless: Elements = []  # words that stop the frame when they come earlier in the sentence
    message: Template = ""
    hint: Template = ""
    examples: list[str] = []
    similar: Annotated[list[str], BeforeValidator(_listed)] = []
    enabled: bool = True
    route: Literal["raw", "annotated", "written"] = "written"
    count: int = Field(0, ge=0)  # learner errors that it corrected when it was mined
    fired: int = Field(0, ge=0)  # the times it matched in annotated text
    mined: str = ""  # a checksum of the mined fields, by which mining again notices an edit

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if self.wrong is not None and self.wrong == self.right:
            raise ValueError("wrong and right are the same")
        return self

    @model_validator(mode="after")
    def _has_words_as_heads(self) -> Self:
        for head in self.head if self.route == "written" else ():
            if not re.fullmatch(r"[\w'-]+", head):
                raise ValueError(f"the head {head!r} is not one word, so it would never match")
        return self

    @property
    def tags(self) -> tuple[str, str]:
        """Return the wrong and the right case tag."""
        wrong, right = (OBJECT if t == NO_PREPOSITION else str(t) for t in (self.wrong, self.right))
        return wrong, right

    def notation(self) -> str:
        """Write the frame as the paper does."""

        def name(tag: str) -> str:
            return "Prep_" + {OBJECT: "dobj", INDIRECT: "iobj"}.get(tag, tag)

        def case(tag: str, elements: list[str]) -> str:
            return f"{name(tag)}:{{{','.join(elements)}}}"

        wrong, right = self.tags
        parts = ["/".join(self.head)]
        parts += [] if self.word_class in ("noun", "adjective") else [f"Subj:{{{self.subject}}}"]
        parts += [f"Ptr:{{{self.particle}}}"] if self.particle else []
        parts += [case(tag, words) for tag, words in self.cases.items() if words != [ABSENT]]
        parts += [f"*{case(wrong, self.elements)} → {name(right)}"]
        parts += [f"({case(tag, words)})" for tag, words in self.optional.items()]
        return f"[{' '.join(parts)}]"


def preposition_field(tag: str) -> str:
    return NO_PREPOSITION if tag == OBJECT else tag
