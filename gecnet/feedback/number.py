"""Why a noun is singular or plural."""

from collections.abc import Callable
from typing import NamedTuple

from gecnet.feedback.edit_context import EditContext, Reason
from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.spelling import explain_ending, explain_spelling
from gecnet.knowledge.frames.senses import element_of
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
_UNCHANGING = syntax.INDEFINITE_PRONOUNS | word_set(
    "aircraft deer offspring percent sheep spacecraft"
)
_ROUND_NUMBERS = word_set("dozen hundred thousand million billion trillion")
_ONE_EACH = word_set("lives minds bodies faces heads hearts names careers jobs homes")
_LONGEST_PAIR = 4  # words, as in "Ann and her brother"
_ONE = word_set("one 1")
_SEVERAL = word_set("we they these those")
_NOUNS_TOO = word_set("adult animal present plastic secret")  # which the parser calls adjectives
_QUANTITIES = PARTITIVES | word_set(
    """bunch collection couple crowd dozens group groups hundreds list lot lots majority millions
    number numbers pile plenty range series set thousands ton tons variety"""
)
_OFTEN_ONE_EACH = word_set(
    """bags bikes cars computers countries desks families futures houses opinions phones
    qualifications roles rooms salaries seats tickets"""
)
_KINDS = word_set("kind type sort kinds types sorts")
_ALREADY_PLURAL = word_set("children feet men mice people police teeth women")
# In their usual meaning, these have no form without the ending.
_ALWAYS_WITH_S = word_set(
    """athletics belongings clothes congratulations earnings economics electronics goods gymnastics
    headquarters jeans mathematics means news outskirts pants physics politics pyjamas savings
    scissors series shorts species sunglasses surroundings thanks trousers"""
)
_PLURAL_BEFORE_A_NOUN = _ALWAYS_WITH_S | word_set(
    "arms arts communications customs data drugs media rights sales sports systems weapons"
)
_WAYS_TO_TRAVEL = word_set(
    "air boat card cheque email mail metro phone post rail road sea subway underground"
)


class _Noun:
    """The corrected noun, and what the table asks about it."""

    def __init__(self, context: EditContext) -> None:
        self.context, self.parse, self.at = context, context.parse, context.end - 1
        self.old, self.new = context.old, context.new
        self.tag, self.role = context.tag(self.at), self.parse.deps[self.at]
        self.misspelt = not is_word(self.old)
        self.lost_s = self.old == f"{self.new}s"
        self.plural = self.new == f"{self.old}s" or inflection.singular(self.new) is not None
        self.before = context.word(context.start - 1)
        self.edge = self.parse.left_edge(self.at)
        self.modifiers = [child for child in self.parse.children(self.at) if child < self.at]
        # In "the parks and beaches", one article serves both nouns.
        shared = self.parse.children(self.parse.heads[self.at]) if self.role == "conj" else ()
        self.is_bare = not any(
            self.parse.deps[index] in ("det", "poss", "nummod")
            for index in (*self.modifiers, *shared)
        )
        # The word before the "of" that this phrase follows.
        self.before_of = context.word(self.edge - 2) if context.word(self.edge - 1) == "of" else ""

    def had_apostrophe(self) -> bool:
        return self.plural and self.old.replace(" ", "").replace("'", "") == self.new

    def is_irregular(self) -> bool:
        return self.plural and bool(inflection.singular(self.old)) and not self.new.endswith("s")

    def is_adjective(self) -> bool:
        classes = inflection.lemmas(self.new).keys()
        describes = self.tag.startswith("JJ") and self.role == "amod"
        return self.lost_s and (classes == {"ADJ"} or (describes and self.new not in _NOUNS_TOO))

    def has_no_plural(self) -> bool:
        has_ending = self.old in (f"{self.new}s", f"{self.new}es")
        return self.misspelt and has_ending and not self.plural and not inflection.plural(self.new)

    def fixed_expression(self) -> str | None:
        phrase = idiom_around(self.context)  # which also finds one whose first word is inflected
        return phrase if phrase and self.new in phrase.split() else None

    def is_way_to_travel(self) -> bool:
        is_means = self.new in _WAYS_TO_TRAVEL or element_of(self.new, "NN") == "VEHICLE"
        follows_by = self.context.word(self.at - 1 - (self.before in ("credit", "debit"))) == "by"
        return follows_by and is_means and not self.plural and self.role != "compound"

    def is_in_a_measure(self) -> bool:
        """As in "a three-hour walk" and "a ten-year-old"."""
        number = self.at - 1 - (self.before == "-")
        is_counted = self.context.tag(number) == "CD" and self.context.word(number) not in _ONE
        goes_on = self.context.word(self.at + 1) == "-" or self.context.tag(self.at + 1)[:2] == "NN"
        return is_counted and goes_on and not self.plural

    def plural_subject(self) -> str | None:
        """In "they are students", the noun says what the subject is."""
        verb = self.parse.heads[self.at]
        if self.role != "attr" or not self.plural or self.parse.child(verb, "expl") is not None:
            return None
        subject = syntax.subject_of(self.parse, verb)
        if subject is None or self.context.word(subject) == "you":
            return None
        if syntax.is_joined_by_and(self.parse, subject) and 0 < verb - subject <= _LONGEST_PAIR:
            return self.context.text(subject, verb)
        is_plural = self.context.tag(subject) == "NNS" or self.context.word(subject) in _SEVERAL
        return self.context.text(subject) if is_plural else None

    def counting_word(self) -> str | None:
        for word in map(self.context.word, reversed(self.modifiers)):
            many = word in MORE_THAN_ONE or (word.isdecimal() and word != "1" and len(word) < 4)
            if many if self.plural else word in _EXACTLY_ONE:
                return word
        before = self.context.word(self.at - 1)  # as in "one or two"
        counts = self.plural and before in MORE_THAN_ONE and self.role != "compound"
        return before if counts else None

    def modified_noun(self) -> str | None:
        head = self.parse.heads[self.at]
        modifies = self.role in ("compound", "amod") and self.context.tag(head).startswith("NN")
        # The parser takes many a participle for a noun. A dictionary knows "building" as one.
        is_a_verb = inflection.lemmas(self.context.word(head)).keys() == {"VERB"}
        is_modified = modifies and not is_a_verb and 0 < head - self.at < 3
        return self.context.text(head) if is_modified else None

    def quantity(self) -> str | None:
        if self.before_of in _QUANTITIES:
            return self.context.text(self.edge - 2, self.edge).replace("lot ", "a lot ")
        first = self.context.word(self.edge)
        return first if first in ("some", "all", "most") else None

    def agreeing_verb(self) -> str | None:
        parse, head = self.parse, self.parse.heads[self.at]
        if not self.role.startswith("nsubj") or syntax.is_joined_by_and(parse, self.at):
            return None
        first = min((head, *(c for c in parse.children(head) if "aux" in parse.deps[c])))
        if self.at < first and self.context.word(first - 1) == "there":  # its subject follows it
            return None
        fitting = ("are", "were", "do", "have") if self.plural else ("is", "was", "has")
        return parse.lower[first] if parse.lower[first] in fitting else None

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
    _Row("number.plural.already", lambda n: n.lost_s and n.new in _ALREADY_PLURAL),
    _Row("number.no_plural", lambda n: n.lost_s and n.new in _UNCHANGING),
    _Row("number.no_plural", lambda n: (n.before, n.new) == ("per", "cent")),
    _Row("number.singular.round", lambda n: n.lost_s and n.new in _ROUND_NUMBERS),
    _Row("number.fixed", _Noun.fixed_expression, "phrase"),
    _Row(explain_spelling, lambda n: n.misspelt and not n.tag.startswith(("NN", "JJ"))),
    _Row("number.adjective", _Noun.is_adjective),
    _Row(explain_ending, lambda n: n.misspelt and n.new == f"{inflection.singular(n.new)}s"),
    _Row("number.no_plural", _Noun.has_no_plural),
    _Row("number.people", lambda n: n.is_irregular() and n.old == "persons"),
    _Row("number.irregular", _Noun.is_irregular),
    _Row(explain_ending, lambda n: n.misspelt and n.plural),
    _Row(explain_spelling, lambda n: n.misspelt and not n.lost_s),
    _Row("number.singular.transport", _Noun.is_way_to_travel),
    _Row("number.singular.measure", _Noun.is_in_a_measure),
    _Row("number.plural.pair", lambda n: n.plural and n.before_of in ("pair", "pairs")),
    _Row(
        "number.modifier.plural",
        lambda n: n.new in _PLURAL_BEFORE_A_NOUN and n.modified_noun(),
        "noun",
    ),
    _Row("number.plural.always", lambda n: n.new in _ALWAYS_WITH_S),
    _Row("number.plural.others", lambda n: n.new == "others"),
    _Row("number.*.after", _Noun.counting_word, "word"),
    _Row("number.plural", lambda n: n.plural and n.modified_noun()),
    _Row("number.modifier", _Noun.modified_noun, "noun"),
    _Row(
        "number.one_of",
        lambda n: n.plural and n.before_of in ("one", "each") and n.before_of,
        "word",
    ),
    _Row("number.quantity", lambda n: n.plural and n.quantity(), "phrase"),
    _Row("number.*.verb", _Noun.agreeing_verb, "verb"),
    _Row("number.plural.subject", _Noun.plural_subject, "subject"),
    _Row("number.plural.bare", lambda n: n.is_bare and n.plural),
    _Row("number.kind_of", lambda n: n.is_bare and n.before_of in _KINDS),
    _Row("number.singular.bare", lambda n: n.is_bare and n.new in _OFTEN_UNCOUNTABLE),
    _Row("number.plural.owners", lambda n: n.plural and n.new in _ONE_EACH and n.owners(), "word"),
    _Row("number.plural.each", lambda n: n.new in _OFTEN_ONE_EACH and n.owners(), "word"),
    _Row("number.*", lambda _: True),
)


def explain_number(context: EditContext) -> Reason:
    noun = _Noun(context)
    row, found = next((row, found) for row in _REASONS if (found := row.when(noun)))
    if callable(row.says):
        return row.says(context)
    key = row.says.replace("*", "plural" if noun.plural else "singular")
    return Reason(key, {row.variable: str(found)} if row.variable else {})
