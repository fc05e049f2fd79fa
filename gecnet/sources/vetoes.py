"""Reasons that forbid an edit: it would reverse the meaning, or the English only looks wrong."""

from collections.abc import Callable, Collection, Sequence
from itertools import dropwhile
from typing import NamedTuple

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.senses import element_of
from gecnet.knowledge.quantities import allows_much
from gecnet.knowledge.token_context import TokenContext
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.text import inflection, syntax
from gecnet.text.closed_classes import DO, PREPOSITIONS, word_set
from gecnet.text.dictionary import is_word
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import COLLECTIVE_NOUNS

ANTONYMS = {
    frozenset(pair.split("/"))
    for pair in "with/without from/to before/after over/under inside/outside on/off".split()
}
_VARIANTS = ({"toward", "towards"}, {"got", "gotten"}, {"while", "whilst"}, {"among", "amongst"})
_SPELLING_VARIANTS = (
    ("our", "or"),
    ("re", "er"),
    ("is", "iz"),
    ("ll", "l"),
    ("mme", "m"),
    ("t", "ed"),
)
_MANDATIVE = word_set(
    """ask demand insist propose recommend request require suggest urge essential important
    necessary vital crucial imperative recommendation requirement"""
)
_UNREAL = word_set("if wish wishes wished though suppose unless rather")
_OF_A_VERB = (ErrorType.AGREEMENT, ErrorType.TENSE, ErrorType.FORM)
_MOOD_REACH = 8  # words between a verb and the one that sets its mood
_NOT_IN_A_TITLE = (ErrorType.CAPITAL, ErrorType.ORDER, ErrorType.PUNCTUATION)
_SMALL_IN_A_TITLE = PREPOSITIONS | word_set("a an the and or but")
_AFTER_MUCH = word_set("of more less worse too")
_THIRD = word_set("he she it who")
_PAST = word_set("ago last yesterday when then was were")
_LABELLED = word_set("plan grade vitamin option group type class section part team point answer")


class _Site(NamedTuple):
    candidate: Candidate
    tokens: Sequence[str]
    parse: Parse | None
    start: int
    end: int
    old: str  # in lower case
    new: str


class Veto(NamedTuple):
    reason: str
    applies: Callable[[_Site], object]
    error_types: Collection[ErrorType] = frozenset(ErrorType)


def vetoes(candidate: Candidate, sentence: SentenceCandidates) -> list[str]:
    """Return the names of those that apply."""
    (start, end, replacement), tokens = candidate.edit, sentence.tokens
    old, new = " ".join(tokens[start:end]).lower(), " ".join(replacement).lower()
    site = _Site(candidate, tokens, sentence.parse, start, end, old, new)
    return [name for name, applies in _BY_TYPE[candidate.error_type] if applies(site)]


def may_be_subjunctive(tokens: Sequence[str], edit: TokenEdit) -> bool:
    """Say whether a parse could show it to be one."""
    return "that" in tokens[max(0, edit.start - _MOOD_REACH) : edit.start]


def are_varieties(old: str, new: str) -> bool:
    """Say whether two words are the British and the American form of one."""
    if {old, new} in _VARIANTS:
        return True
    if min(len(old), len(new)) < 5 or not (is_word(old) and is_word(new)):
        return False
    return any(
        first != second
        and second in (first.replace(british, american), american.join(first.rsplit(british, 1)))
        for british, american in _SPELLING_VARIANTS
        for first, second in ((old, new), (new, old))
        if british in first and american in second
        if british != "t" or inflection.verb_forms(first) & inflection.verb_forms(second)
    )


def _is_antonym(site: _Site) -> bool:
    # A frame knows the head word, and so can tell "different to" from "a letter to".
    return frozenset((site.old, site.new)) in ANTONYMS and not site.candidate.notes.get("frame")


def _is_label(site: _Site) -> bool:
    tokens, start, end = site.tokens, site.start, site.end
    if not start or tokens[start:end] != ["A"] or tokens[start - 1] in '.!?":':
        return False
    if tokens[start - 1].lower() in _LABELLED or end == len(tokens):
        return True
    return inflection.lemmas(tokens[end].lower()).keys().isdisjoint({"NOUN", "ADJ"})


def _is_stilted(site: _Site) -> bool:
    if (site.old, site.new) != ("many", "much") or site.tokens[-1] == "?":
        return False
    context = TokenContext(site.tokens, site.start)
    # Before a comparative or "of", it is the right word: "much better", "much of it".
    is_plain = context.word(1) not in _AFTER_MUCH and not context.word(1).endswith("er")
    return is_plain and not allows_much(context)


def _is_in_title(site: _Site) -> bool:
    """A title has its own capitals and no full stop, and is no question if it opens with "Why"."""
    if site.candidate.error_type not in _NOT_IN_A_TITLE and (site.old or site.new not in DO):
        return False
    if not site.tokens[-1][-1].isalnum():
        return False
    words = [token for token in site.tokens if token.isalpha() and token not in _SMALL_IN_A_TITLE]
    return len(words) >= 3 and all(map(str.istitle, words))


def _is_perfect(site: _Site) -> bool:
    """Say whether a deleted 's is "has", and nothing in the sentence calls for the past simple."""
    if (site.old, site.new) != ("'s", ""):
        return False
    tokens, index = site.tokens, site.start
    words = [token.lower() for token in tokens[max(0, index - 12) : index + 12]]
    following = [t for t in tokens[index + 1 : index + 3] if inflection.lemmas(t).keys() != {"ADV"}]
    is_participle = bool(following) and "VBN" in inflection.verb_forms(following[0])
    return is_participle and tokens[index - 1].lower() in _THIRD and _PAST.isdisjoint(words)


def _opens_with_a_name(site: _Site) -> bool:
    """A modal takes the base form, so before any other verb "Will" or "May" is the subject."""
    if site.new != "?" or site.tokens[0] not in ("Will", "May"):
        return False
    words = [*dropwhile(str.istitle, site.tokens), "", ""]
    first, second = map(inflection.verb_forms, words[:2])
    # In "Will prices rise", what looks like the verb is the subject.
    return bool(first & {"VBZ", "VBD"}) and "VB" not in first | second


def _is_apposition(site: _Site) -> bool:
    return (site.old, site.new) == ("us", "our") and any(
        inflection.lemma(word, "NNS") != word and element_of(word, "NNS") == "PERSON"
        for word in map(str.lower, site.tokens[site.end : site.end + 1])
    )


def _is_irrealis(site: _Site) -> bool:
    if not site.parse or site.old != "were":
        return False
    is_inverted = site.start == 0 and site.tokens[-1] != "?"
    return is_inverted or not _UNREAL.isdisjoint(_earlier(site))


def _is_subjunctive(site: _Site) -> bool:
    if not (site.parse and site.old) or "that" not in (earlier := _earlier(site)):
        return False
    if "VB" not in inflection.verb_forms(site.old) or site.parse.tags[site.start - 1] == "WDT":
        return False
    before_that = earlier[: len(earlier) - earlier[::-1].index("that") - 1][-1:]
    return any({word, *inflection.verb_lemmas(word)} & _MANDATIVE for word in before_that)


def _follows_a_collective(site: _Site) -> bool:
    if not site.parse or site.old in ("", "am"):
        return False
    subject = syntax.subject_of(site.parse, site.start)
    return subject is not None and site.parse.lower[subject] in COLLECTIVE_NOUNS


def _earlier(site: _Site) -> list[str]:
    return [token.lower() for token in site.tokens[max(0, site.start - _MOOD_REACH) : site.start]]


# A checkpoint stores these names, among its features and its lifted vetoes.
VETOES = {
    "antonym": Veto(
        "The opposite preposition would reverse the meaning.", _is_antonym, [ErrorType.PREPOSITION]
    ),
    "label": Veto('The letter "A" is a label here, and no article.', _is_label),
    "variety": Veto(
        "The British and the American form are both right.",
        lambda site: are_varieties(site.old, site.new),
    ),
    "stilted": Veto('A plain statement has "a lot of" rather than "much".', _is_stilted),
    "title": Veto("A title has its own capitals, word order and punctuation.", _is_in_title),
    "has": Veto('The \'s stands for "has".', _is_perfect),
    "name": Veto('An opening "Will" or "May" is a name, and asks nothing.', _opens_with_a_name),
    "apposition": Veto('The noun after "us" says who those people are.', _is_apposition),
    "irrealis": Veto('"Were" is right for what is not real.', _is_irrealis, [ErrorType.AGREEMENT]),
    "subjunctive": Veto("The base form is right after a demand.", _is_subjunctive, _OF_A_VERB),
    "collective": Veto(
        "A noun for a group takes a singular or a plural verb.",
        _follows_a_collective,
        [ErrorType.AGREEMENT],
    ),
}
_BY_TYPE = {
    own: [(name, veto.applies) for name, veto in VETOES.items() if own in veto.error_types]
    for own in ErrorType
}
