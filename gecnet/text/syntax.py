"""Questions about a parse that both the evidence and the explanations ask."""

from typing import Literal

from gecnet.text.closed_classes import word_set
from gecnet.text.parsing import Parse

Number = Literal["singular", "plural", "first"]

INDEFINITE_PRONOUNS = word_set(
    """everybody everyone everything somebody someone something anybody anyone anything nobody
    nothing each"""
)
_SINGULAR = INDEFINITE_PRONOUNS | word_set("he she it this that one")
_PLURAL = word_set("you we they these those people police both many several few")
# With these, the noun after "of" decides: "a lot of people are".
QUANTITY_NOUNS = word_set(
    "lot lots number majority couple plenty rest half percent % most some all none part variety"
)
_RELATIVES = ("who", "which", "that")


def clause_head(parse: Parse, verb: int) -> int:
    return parse.heads[verb] if parse.deps[verb].startswith("aux") else verb


def subject_of(parse: Parse, verb: int) -> int | None:
    """Return the word that a verb agrees with, through "who", "there" and "and"."""
    head = clause_head(parse, verb)
    if parse.child(head, "expl") is not None:
        return parse.child(head, "attr")
    subjects = [c for c in parse.children(head) if parse.deps[c].startswith(("nsubj", "csubj"))]
    if not subjects:
        shares = parse.deps[head] == "conj" and parse.tags[parse.heads[head]].startswith("VB")
        return subject_of(parse, parse.heads[head]) if shares else None
    if parse.lower[subjects[-1]] in _RELATIVES and parse.deps[head] == "relcl":
        return parse.heads[head]
    return subjects[-1]


def is_joined_by_and(parse: Parse, subject: int) -> bool:
    joiner = parse.child(subject, "cc")
    return joiner is not None and parse.lower[joiner] == "and"


def number_of(parse: Parse, subject: int) -> Number | None:
    word, tag = parse.lower[subject], parse.tags[subject]
    if is_joined_by_and(parse, subject):
        return "plural"
    if word in QUANTITY_NOUNS:
        return None
    if word == "i":
        return "first"
    if word in _PLURAL or tag in ("NNS", "NNPS"):
        return "plural"
    return "singular" if word in _SINGULAR or tag in ("NN", "NNP", "VBG") else None


def agrees(verb: str, number: Number, *, third_person_form: bool) -> bool:
    if verb in ("am", "'m"):
        return number == "first"
    if verb == "was":
        return number != "plural"
    if verb in ("were", "are", "'re"):
        return number == "plural"
    return third_person_form == (number == "singular")


def noun_after(parse: Parse, index: int) -> int | None:
    """Return the head of the noun phrase that the word at `index` is in or opens."""
    modifiers = ("det", "poss", "amod", "compound", "nummod", "advmod", "nmod", "predet")
    while (
        index < len(parse.words) and parse.deps[index] in modifiers and parse.heads[index] > index
    ):
        index = parse.heads[index]
    return index if index < len(parse.words) and parse.tags[index].startswith("NN") else None
