"""Why a noun is singular or plural."""

from collections.abc import Callable
from typing import NamedTuple

from gecnet.feedback.edit_context import EditContext, Reason
from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.spelling import explain_ending, explain_spelling
from gecnet.knowledge.quantities import MORE_THAN_ONE
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import PARTITIVES, word_set
from gecnet.text.dictionary import is_word
from gecnet.text.word_classes import MOSTLY_MASS_NOUNS

_EXACTLY_ONE = word_set("a an one each every another this that")
_OFTEN_UNCOUNTABLE = word_set(
    """attention behaviour education entertainment exercise experience fish food fruit gossip hair
    life nature paper practice space sport technology time travel trouble work"""
)
_UNCHANGING = word_set("aircraft deer offspring percent sheep spacecraft")
_ROUND_NUMBERS = word_set("dozen hundred thousand million billion trillion")
_ONE_EACH = word_set("lives minds bodies faces heads hearts names careers jobs homes")
_QUANTITIES = PARTITIVES | word_set("lot lots number plenty variety couple")
_KINDS = word_set("kind type sort")


class _Noun:
    """The corrected noun, and what the table asks about it."""

    def __init__(self, context: EditContext) -> None:
        self.context, self.parse, self.at = context, context.parse, context.end - 1
        self.old, self.new = context.old, context.new
        self.tag, self.role = context.tag(self.at), self.parse.deps[self.at]
        self.plural = inflection.singular(self.new) is not None
        self.misspelt = not is_word(self.old)
        self.lost_s = self.old == f"{self.new}s"
        self.edge = self.parse.left_edge(self.at)
        self.modifiers = [child for child in self.parse.children(self.at) if child < self.at]
        self.is_bare = not any(
            self.parse.deps[index] in ("det", "poss", "nummod") for index in self.modifiers
        )
        # The word before the "of" that this phrase follows.
        self.before_of = context.word(self.edge - 2) if context.word(self.edge - 1) == "of" else ""

    def had_apostrophe(self) -> bool:
        return self.plural and self.old.replace(" ", "").replace("'", "") == self.new

    def is_irregular(self) -> bool:
        return self.plural and bool(inflection.singular(self.old)) and not self.new.endswith("s")

    def counting_word(self) -> str | None:
        for word in map(self.context.word, reversed(self.modifiers)):
            many = word in MORE_THAN_ONE or (word.isdecimal() and word != "1" and len(word) < 4)
            if many if self.plural else word in _EXACTLY_ONE:
                return word
        before = self.context.word(self.at - 1)  # as in "one or two"
        counts = self.plural and before in MORE_THAN_ONE and self.role != "compound"
        return before if counts else None

    def modified_noun(self) -> str | None:
        modifies = self.role == "compound" and self.new.endswith("s") == self.plural
        return self.context.text(self.parse.heads[self.at]) if modifies else None

    def quantity(self) -> str | None:
        if self.before_of in _QUANTITIES:
            return self.context.text(self.edge - 2, self.edge).replace("lot ", "a lot ")
        first = self.context.word(self.edge)
        return first if first in ("some", "all", "most") else None

    def agreeing_verb(self) -> str | None:
        parse, head = self.parse, self.parse.heads[self.at]
        if not self.role.startswith("nsubj") or syntax.is_joined_by_and(parse, self.at):
            return None
        verb = parse.lower[
            min((head, *(c for c in parse.children(head) if "aux" in parse.deps[c])))
        ]
        fitting = ("are", "were", "do", "have") if self.plural else ("is", "was", "has")
        return verb if verb in fitting else None

    def owners(self) -> str | None:
        owner = self.parse.child(self.at, "poss")
        if owner is None:
            return None
        word = self.context.word(owner)
        return word if word in ("our", "their") or self.context.tag(owner) == "NNS" else None


class _Row(NamedTuple):
    says: str | Callable[[EditContext], Reason]  # a message's id, where * is the noun's number
    when: Callable[[_Noun], object]
    variable: str = ""  # of the message, for what `when` found


# The first row that holds gives the reason.
_REASONS = (
    _Row("number.uncountable", lambda n: n.new in MOSTLY_MASS_NOUNS),
    _Row("number.plural.apostrophe", _Noun.had_apostrophe),
    _Row("number.no_plural", lambda n: n.lost_s and n.new in _UNCHANGING),
    _Row("number.singular.round", lambda n: n.lost_s and n.new in _ROUND_NUMBERS),
    _Row("number.fixed", lambda n: idiom_around(n.context), "phrase"),
    _Row(explain_spelling, lambda n: n.misspelt and not n.tag.startswith(("NN", "JJ"))),
    _Row("number.adjective", lambda n: n.lost_s and (n.tag, n.role) == ("JJ", "amod")),
    _Row(explain_ending, lambda n: n.misspelt and n.new == f"{inflection.singular(n.new)}s"),
    _Row("number.no_plural", lambda n: n.misspelt and n.old in (f"{n.new}s", f"{n.new}es")),
    _Row("number.people", lambda n: n.is_irregular() and n.old == "persons"),
    _Row("number.irregular", _Noun.is_irregular),
    _Row(explain_ending, lambda n: n.misspelt and n.plural),
    _Row(explain_spelling, lambda n: n.misspelt),
    _Row("number.*.after", _Noun.counting_word, "word"),
    _Row("number.modifier.plural", lambda n: n.plural and n.modified_noun(), "noun"),
    _Row("number.modifier", _Noun.modified_noun, "noun"),
    _Row(
        "number.one_of",
        lambda n: n.plural and n.before_of in ("one", "each") and n.before_of,
        "word",
    ),
    _Row("number.quantity", lambda n: n.plural and n.quantity(), "phrase"),
    _Row("number.*.verb", _Noun.agreeing_verb, "verb"),
    _Row("number.plural.bare", lambda n: n.is_bare and n.plural),
    _Row("number.kind_of", lambda n: n.is_bare and n.before_of in _KINDS),
    _Row("number.singular.bare", lambda n: n.is_bare and n.new in _OFTEN_UNCOUNTABLE),
    _Row("number.plural.owners", lambda n: n.plural and n.new in _ONE_EACH and n.owners(), "word"),
    _Row("number.plural.each", lambda n: n.plural and n.owners(), "word"),
    _Row("number.*", lambda _: True),
)


def explain_number(context: EditContext) -> Reason:
    noun = _Noun(context)
    row, found = next((row, found) for row in _REASONS if (found := row.when(noun)))
    if callable(row.says):
        return row.says(context)
    key = row.says.replace("*", "plural" if noun.plural else "singular")
    return Reason(key, {row.variable: str(found)} if row.variable else {})
