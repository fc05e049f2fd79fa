"""The type of an edit that no source has typed, from its words and its corrected sentence.

A type chooses the kind of reason, so an edit gets one only if it has just that type's shape.
Anything else is a `WORD`, whose plainest message claims no reason.
"""

from collections.abc import Callable

from rapidfuzz.distance import OSA

from gecnet.feedback.edit_context import EditContext
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.word_lists import NATIONALITIES
from gecnet.text import inflection
from gecnet.text.closed_classes import (
    ARTICLES,
    AUXILIARIES,
    DETERMINERS,
    FULL_FORMS,
    PREPOSITIONS,
    TEXT_SPEAK,
    VERB_MARKERS,
)
from gecnet.text.comparison import base_adjective
from gecnet.text.dictionary import is_word
from gecnet.text.word_classes import TAKE_AN_INFINITIVE
from gecnet.text.word_families import relatives

Words = list[str]

_LEAST_LIKENESS = 0.55  # of a slip to its word, as a share of the letters
_LONGEST_MOVE = 6  # words
_FINITE = ("VBD", "VBP", "VBZ", "MD")
_SHORT_AND_FULL = [{"'s", "is"}, *map(set, FULL_FORMS.items())]
_BEFORE_A_VERB = AUXILIARIES | VERB_MARKERS


def error_type_of(context: EditContext) -> ErrorType:
    """The context's own `error_type` is not read."""
    context = context.without_capital()
    old, new = context.old.split(), context.new.split()
    found = (classify(context, old, new) for classify in _CLASSIFIERS)
    return next(filter(None, found), ErrorType.WORD)


def _surface(context: EditContext, old: Words, new: Words) -> ErrorType | None:
    if old == new:
        return ErrorType.CAPITAL if len(new) == 1 else ErrorType.WORD
    if not any(map(str.isalnum, context.old + context.new)):
        return ErrorType.PUNCTUATION
    if "".join(old) == "".join(new):
        return ErrorType.SPELLING
    if "".join(old).replace("'", "") == "".join(new).replace("'", ""):
        if context.tag(context.end - 1) == "POS":
            return ErrorType.PUNCTUATION
        if len(new) > 1:
            return ErrorType.WORD  # a short form
        is_plural = "'" in context.old and context.tag(context.start) == "NNS"  # "two dog's"
        return ErrorType.NUMBER if is_plural else None
    if not old and new == ["'s"] and context.tag(context.start) == "POS":
        return ErrorType.PUNCTUATION
    return ErrorType.ORDER if sorted(old) == sorted(new) and len(new) <= _LONGEST_MOVE else None


def _function_word(context: EditContext, old: Words, new: Words) -> ErrorType | None:
    if len(old) > 1 or len(new) > 2:
        return None
    words, tag = {*old, *new}, context.tag(context.start)
    if len(new) == 2:  # as in "go cinema"
        opens_phrase = not old and new[0] in PREPOSITIONS and new[1] in ARTICLES
        return ErrorType.PREPOSITION if opens_phrase else None
    if words <= ARTICLES:
        return ErrorType.DETERMINER
    if new and words <= DETERMINERS and context.parse.deps[context.start] in ("det", "poss"):
        return ErrorType.DETERMINER
    if not new and words <= DETERMINERS - {"that"} and tag.startswith(("NN", "JJ")):
        return ErrorType.DETERMINER
    if not words <= PREPOSITIONS:
        return None
    marks_a_verb = tag == "TO" if new else (old == ["to"] and tag in ("VB", "VBP"))
    if new == ["to"] and context.lemma(context.start - 1) in TAKE_AN_INFINITIVE:
        marks_a_verb |= context.tag(context.end).startswith("VB")
    return ErrorType.FORM if marks_a_verb else ErrorType.PREPOSITION


def _misspelling(context: EditContext, old: Words, new: Words) -> ErrorType | None:
    if len(old) != 1 or not new or not context.old.isalpha() or is_word(context.written[0]):
        return None
    tag, wrong, right = context.tag(context.start), context.old, context.new
    if tag.startswith("VB") and wrong.endswith(("ed", "ing")) and _are_one_verb(wrong, right):
        return ErrorType.FORM
    if tag.startswith("NN") and wrong in (f"{right}s", f"{inflection.singular(right)}s"):
        return ErrorType.NUMBER
    is_alike = OSA.normalized_similarity(wrong, "".join(new)) >= _LEAST_LIKENESS
    return ErrorType.SPELLING if is_alike or TEXT_SPEAK.get(wrong) == right else ErrorType.WORD


def _noun(context: EditContext, old: Words, new: Words) -> ErrorType | None:
    if len(old) != 1 or len(new) != 1 or context.tag(context.start)[:2] not in ("NN", "JJ", "CD"):
        return None
    wrong, right = context.old, context.new
    if "VBZ" in inflection.verb_forms(right) and (
        context.parse.deps[context.start] == "ROOT" or "NOUN" not in inflection.lemmas(right)
    ):
        return None  # a verb that the parser has missed, as in "smoke damages the lungs"
    is_number = wrong in (inflection.singular(right), f"{right}s") or right in (
        inflection.singular(wrong),
        inflection.plural(inflection.singular(wrong) or wrong),
    )
    return ErrorType.NUMBER if is_number else None


def _verb(context: EditContext, old: Words, new: Words) -> ErrorType | None:
    tags = context.parse.tags[context.start : context.end]
    if not (old and new and _are_one_verb(old[-1], new[-1])):
        return _auxiliary(context, old, new)
    if len(old + new) == 2 and {old[0], new[0]} in _SHORT_AND_FULL:
        return None
    if not tags[-1].startswith("VB"):  # an adjective, or a verb that the parser has missed
        return ErrorType.AGREEMENT if context.old == f"{context.new}s" else None
    if not _BEFORE_A_VERB.issuperset((*old[:-1], *new[:-1])):
        return None
    if not AUXILIARIES.isdisjoint((*old[:-1], *new[:-1])):
        return ErrorType.TENSE
    forms = inflection.verb_forms(old[-1])
    if len(old + new) == 2 and forms == inflection.verb_forms(new[0]) == {"VBD", "VBN"}:
        return ErrorType.SPELLING  # "traveled" and "travelled"
    if tags[-1] not in _FINITE or len(old + new) > 2 or forms <= {"VBG", "VBN"}:
        return ErrorType.FORM
    was_past = "VBD" in forms or old == ["were"]
    return ErrorType.AGREEMENT if was_past == (tags[-1] == "VBD") else ErrorType.TENSE


def _auxiliary(context: EditContext, old: Words, new: Words) -> ErrorType | None:
    """`explain_word` tells the other helping verbs from main verbs."""
    roles = context.parse.deps[context.start : context.end]
    if set(old + new) in _SHORT_AND_FULL:
        return None
    helps = new and all(role.startswith("aux") for role in roles)
    return ErrorType.TENSE if helps and AUXILIARIES.issuperset(old + new) else None


def _word_form(context: EditContext, old: Words, new: Words) -> ErrorType | None:
    if len(old) != 1 or len(new) != 1:
        return None
    wrong, right = context.old, context.new
    kin = (*relatives(wrong), inflection.adverb_of(wrong), inflection.adjective_of(wrong))
    is_nationality = NATIONALITIES.get(wrong, "").lower() == right
    is_degree = (base_adjective(wrong) or wrong) == base_adjective(right)
    is_participle = right.endswith(("ed", "ing")) and _are_one_verb(wrong, right)
    is_kin = right in kin or is_degree or is_participle or is_nationality
    return ErrorType.WORD_FORM if is_kin else None


def _are_one_verb(first: str, second: str) -> bool:
    return not set(inflection.verb_lemmas(first)).isdisjoint(inflection.verb_lemmas(second))


# The first that knows the edit decides.
_CLASSIFIERS: tuple[Callable[[EditContext, Words, Words], ErrorType | None], ...] = (
    _surface,
    _function_word,
    _misspelling,
    _noun,
    _verb,
    _word_form,
)
