"""Reasons that forbid an edit: it would reverse the meaning, or the English only looks wrong."""

import re
from collections.abc import Callable, Collection
from itertools import dropwhile
from typing import NamedTuple

from gecnet.knowledge.clauses import length_of_time_end
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.senses import element_of
from gecnet.knowledge.quantities import allows_much
from gecnet.sources import verb_vetoes
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.sources.veto_site import Site
from gecnet.text import inflection
from gecnet.text.closed_classes import DO, PREPOSITIONS, word_set
from gecnet.text.dictionary import is_word
from gecnet.text.obscenities import is_obscene
from gecnet.text.segment import PLACEHOLDER
from gecnet.text.speech import LONGEST_TAG, QUOTATION_MARKS, is_speech_tag
from gecnet.text.token_edits import has_inner_capital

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
_OF_A_MOOD = (ErrorType.AGREEMENT, ErrorType.TENSE, ErrorType.FORM, ErrorType.WORD)
_NOT_IN_A_TITLE = (ErrorType.CAPITAL, ErrorType.ORDER, ErrorType.PUNCTUATION)
_SMALL_IN_A_TITLE = PREPOSITIONS | word_set("a an the and or but")
_AFTER_MUCH = word_set("of more less worse too")
_LABELLED = word_set("plan grade vitamin option group type class section part team point answer")
_SELDOM_A_LITTLE = word_set("chance choice doubt evidence hope point reason sense use")
_BEFORE_A_FEW = word_set("about after for in just only quite within")
_SOME_AFTER_FEW = word_set("more moments questions steps times")
_LONGEST_SHORT_NAME = 4  # letters; a longer one is seldom near a common word
_WHAT_PEOPLE_DO = word_set(
    """ask buy come drive eat enjoy feel get give go hate know like live love make meet play read
    say see sing sit speak study take teach tell think visit want watch wear work write"""
)
_OFTEN_MISSPELT_SUBJECTS = word_set("they which what")
_AFTER_A_PLURAL = word_set("are were have of will can would may")
_DECADE = re.compile(r"\b(?:the|his|her|my|their|early|late|mid) '?(?:\d\d)?\d0$")
_DECADE_AS_SUBJECT = re.compile(r"the (?:early |late )?(?:'?(?:\d\d)?\d0 ?'?s|[a-z]{3,5}ties)")
_DECADE_WITH_S = re.compile(r"'?(?:\d\d)?\d0s")


class Veto(NamedTuple):
    reason: str
    applies: Callable[[Site], object]
    error_types: Collection[ErrorType] = frozenset(ErrorType)


def vetoes(candidate: Candidate, sentence: SentenceCandidates) -> list[str]:
    """Return the names of those that apply."""
    (start, end, replacement), tokens = candidate.edit, sentence.tokens
    old, new = " ".join(tokens[start:end]).lower(), " ".join(replacement).lower()
    site = Site(candidate, tokens, sentence.parse, sentence.discourse, start, end, old, new)
    return [name for name, applies in _BY_TYPE[candidate.error_type] if applies(site)]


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


def _is_antonym(site: Site) -> bool:
    # A frame knows the head word, and so can tell "different to" from "a letter to".
    return frozenset((site.old, site.new)) in ANTONYMS and not site.candidate.notes.get("frame")


def _is_label(site: Site) -> bool:
    tokens, start, end = site.tokens, site.start, site.end
    if not start or tokens[start:end] != ["A"] or tokens[start - 1] in '.!?":':
        return False
    if tokens[start - 1].lower() in _LABELLED or end == len(tokens):
        return True
    return inflection.lemmas(tokens[end].lower()).keys().isdisjoint({"NOUN", "ADJ"})


def _is_stilted(site: Site) -> bool:
    if (site.old, site.new) != ("many", "much") or site.tokens[-1] == "?":
        return False
    context = site.context
    # Before a comparative or "of", it is the right word: "much better", "much of it".
    is_plain = context.word(1) not in _AFTER_MUCH and not context.word(1).endswith("er")
    return is_plain and not allows_much(context)


def _is_in_title(site: Site) -> bool:
    """A title has its own capitals and no full stop, and is no question if it opens with "Why"."""
    if site.candidate.error_type not in _NOT_IN_A_TITLE and (site.old or site.new not in DO):
        return False
    if not site.tokens[-1][-1].isalnum():
        return False
    words = [token for token in site.tokens if token.isalpha() and token not in _SMALL_IN_A_TITLE]
    return len(words) >= 3 and all(map(str.istitle, words))


def _opens_with_a_name(site: Site) -> bool:
    """A modal takes the base form, so before any other verb "Will" or "May" is the subject."""
    if site.new != "?" or site.tokens[0] not in ("Will", "May"):
        return False
    words = [*dropwhile(str.istitle, site.tokens), "", ""]
    first, second = map(inflection.verb_forms, words[:2])
    # In "Will prices rise", what looks like the verb is the subject.
    return bool(first & {"VBZ", "VBD"}) and "VB" not in first | second


def _is_a_first_name(site: Site) -> bool:
    """No dictionary has every name, and one that opens a sentence has no telling capital."""
    context = site.context
    if site.end != site.start + 1 or len(site.old) > _LONGEST_SHORT_NAME or is_word(site.old):
        return False
    if not context.token().istitle() or site.new == _with_single_letters(site.old):
        return False
    is_finite = not context.forms(1).isdisjoint({"VBZ", "VBD"})
    is_a_noun = context.word(2) in _AFTER_A_PLURAL  # as in "Ther lives are hard"
    does = not _WHAT_PEOPLE_DO.isdisjoint(inflection.verb_lemmas(context.word(1)))
    is_a_slip = sorted(site.old) == sorted(site.new) or site.new in _OFTEN_MISSPELT_SUBJECTS
    return is_finite and does and not (is_a_noun or is_a_slip)


def _with_single_letters(word: str) -> str:
    return re.sub(r"(.)\1+", r"\1", word)


def _has_no_support(site: Site) -> bool:
    """The speller gives an unsure respelling no probability, and it is mostly a rare word."""
    own = site.candidate
    is_alone = [*own.sources.values()] == [0] and not (own.systems or own.given_as)
    return is_alone and "spelling" in own.notes


def _is_apposition(site: Site) -> bool:
    return (site.old, site.new) == ("us", "our") and any(
        inflection.lemma(word, "NNS") != word and element_of(word, "NNS") == "PERSON"
        for word in map(str.lower, site.tokens[site.end : site.end + 1])
    )


def _brings_an_obscenity(site: Site) -> bool:
    return any(map(is_obscene, site.new.split())) and not any(map(is_obscene, site.old.split()))


def _means_hardly_any(site: Site) -> bool:
    if (site.old, site.new) != ("", "a"):
        return False
    context = site.context
    if context.word() not in ("few", "little"):
        return False
    later = [context.word(offset) for offset in range(1, 8)]
    if context.word(-1) in ("very", "so", "too", "as", "how"):
        return True
    if context.word() == "little":
        return later[0] in _SELDOM_A_LITTLE
    if "than" in later and "more" in later[:2]:
        return True
    # Elsewhere annotators leave it alone as often as not, since only the writer knows.
    is_an_amount = length_of_time_end(context, 0) is not None or later[0] in _SOME_AFTER_FEW
    return not (is_an_amount or context.word(-1) in _BEFORE_A_FEW)


def _recases_a_brand(site: Site) -> bool:
    return bool(site.old) and site.old == site.new and has_inner_capital(site.tokens[site.start])


def _follows_hidden_words(site: Site) -> bool:
    """A tagger reads a name like "iPads" as the placeholder, which looks singular."""
    return site.context.token(-1) == PLACEHOLDER


def _changes_a_tag(site: Site) -> bool:
    """It needs no capital, and a story may be told in the present."""
    context = site.context
    if site.old != site.new:
        is_past = site.discourse.past_before > 0 or site.discourse.past_after > 0
        is_tense = site.candidate.error_type is ErrorType.TENSE and "VBZ" in context.forms()
        return is_tense and not is_past and any(_opens_a_tag(site, -n) for n in range(4))
    if not context.token().islower() or site.old == "i":
        return False
    is_resumed = context.token(-1) in QUOTATION_MARKS and context.token(-2) == ";"
    return is_resumed or (_opens_a_tag(site, 0) and context.token(-2) != ",")


def _opens_a_tag(site: Site, offset: int) -> bool:
    context, start = site.context, site.start + offset
    is_quoted = context.token(offset - 1) in QUOTATION_MARKS
    follows_speech = is_quoted and context.token(offset - 2) in (",", "?", "!")
    return follows_speech and is_speech_tag(site.tokens[start : start + LONGEST_TAG])


def _is_a_decade(site: Site) -> bool:
    words = " ".join(site.tokens[max(0, site.start - 3) : site.start]).lower()
    if site.candidate.error_type is ErrorType.AGREEMENT:
        return bool(_DECADE_AS_SUBJECT.fullmatch(words))
    if site.old == "'s":
        return not site.new and bool(_DECADE.search(words))
    return bool(_DECADE_WITH_S.fullmatch(site.old)) and site.new != site.old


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
    "has": Veto('The \'s stands for "has".', verb_vetoes.is_perfect),
    "name": Veto('An opening "Will" or "May" is a name, and asks nothing.', _opens_with_a_name),
    "first-name": Veto(
        "An unknown word with a capital, which does what people do, is a name.", _is_a_first_name
    ),
    "unsure-respelling": Veto(
        "The speller is unsure, and no tagger supports it.", _has_no_support, [ErrorType.SPELLING]
    ),
    "apposition": Veto('The noun after "us" says who those people are.', _is_apposition),
    "obscenity": Veto("It would bring in an obscene word.", _brings_an_obscenity),
    "irrealis": Veto(
        '"Were" is right for what is not real.', verb_vetoes.is_irrealis, [ErrorType.AGREEMENT]
    ),
    "subjunctive": Veto(
        "The base form is right after a demand.", verb_vetoes.is_subjunctive, _OF_A_MOOD
    ),
    "collective": Veto(
        "A noun for a group takes a singular or a plural verb.",
        verb_vetoes.follows_a_collective,
        [ErrorType.AGREEMENT],
    ),
    "still-true": Veto(
        "What is still true stays in the present, even beside a past event.",
        verb_vetoes.still_holds,
        [ErrorType.TENSE],
    ),
    "cause": Veto(
        "A person can cause a feeling, as well as have it.", verb_vetoes.causes_a_feeling
    ),
    "hardly-any": Veto('Without "a", "few" and "little" mean "hardly any".', _means_hardly_any),
    "brand": Veto('A name such as "iPad" keeps its own capitals.', _recases_a_brand),
    "hidden-subject": Veto(
        "The number of a link, of code or of a product's name is not known.",
        _follows_hidden_words,
        [ErrorType.AGREEMENT],
    ),
    "speech-tag": Veto("The words that say who spoke are right as they are.", _changes_a_tag),
    "decade": Veto("A decade ends in -s or -'s, and is singular or plural.", _is_a_decade),
}
_BY_TYPE = {
    own: [(name, veto.applies) for name, veto in VETOES.items() if own in veto.error_types]
    for own in ErrorType
}
