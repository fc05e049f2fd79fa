"""The tense that a time asks for, in its own sentence or in the one before."""

import re

from gecnet.text.closed_classes import BE, DO, HAVE, word_set
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import STATE_VERBS
from gecnet.train.synthetic.constructions.construction import construction
from gecnet.train.synthetic.constructions.tenses import present_of
from gecnet.train.synthetic.site import CorruptionSite

Error = TokenEdit | None

_YEAR = re.compile(r"1\d\d\d|20[01]\d")
_FINISHED = word_set("yesterday ago")
_PERIODS = word_set("night week weekend month year summer winter spring autumn time")
_OPEN_ENDED = word_set("since for until over")


def is_in_the_past(sentence: Parse) -> bool:
    finite = {tag for tag in sentence.tags if tag in ("VBD", "VBZ", "VBP", "MD")}
    return finite == {"VBD"} and '"' not in sentence.words


def _names_a_finished_time(site: CorruptionSite) -> bool:
    words = site.clause_words()
    if not _OPEN_ENDED.isdisjoint(words):
        return False
    is_last = "last" in words and "the" not in words and not _PERIODS.isdisjoint(words)
    in_a_year = "in" in words and any(map(_YEAR.fullmatch, words))
    clause = site.child(site.main_verb(), "advcl")
    when = clause is not None and site.tag(clause) == "VBD" and "when" in site.dependents(clause)
    return is_last or in_a_year or when or not _FINISHED.isdisjoint(words)


def _is_perfect_with_since(site: CorruptionSite) -> bool:
    if site.dep() != "aux" or site.tag(1) != "VBN":
        return False
    clause = site.child(site.main_verb(), "advcl")
    return "since" in site.clause_words() or bool(clause and "since" in site.dependents(clause))


@construction("no past simple with since", "We {lived>have lived} here since May .", "have has")
def past_with_since(site: CorruptionSite) -> Error:
    if not _is_perfect_with_since(site):
        return None
    if site.word(1) == "been":
        return site.write("was" if site.word() == "has" or site.word(-1) == "i" else "were", 2)
    return site.write(site.form("VBD", 1), 2)


@construction(
    "no present with since and a clause", "I {know>have known} her since we met .", "have has"
)
def present_with_since(site: CorruptionSite) -> Error:
    return site.write(present_of(site, 1), 2) if _is_perfect_with_since(site) else None


@construction("no perfect with a finished time", "She {has moved>moved} to Leeds in 2009 .", "VBD")
def perfect_with_finished_time(site: CorruptionSite) -> Error:
    is_finite = site.word().isalpha() and site.word() not in DO and site.subject() is not None
    if not is_finite or site.dep() == "aux" or site.tag(1) == "RB" or site.is_question:
        return None
    if not _names_a_finished_time(site):
        return None
    return site.rewrite(["has" if site.has_singular_subject() else "have", site.form("VBN")], 1)


@construction("been in the perfect passive", "The road has {>been} closed by the police .", "been")
def perfect_passive_needs_been(site: CorruptionSite) -> Error:
    follows_have = not HAVE.isdisjoint((site.word(-1), site.word(-2)))
    return site.write("") if follows_have and site.tag(site.head()) in ("VBN", "VBG") else None


@construction("be in the passive after a modal", "The form must {>be} signed today .", "be")
def modal_passive_needs_be(site: CorruptionSite) -> Error:
    return site.write("") if site.dep() == "auxpass" and site.tag(1) == "VBN" else None


@construction(
    "the past in a story", "Then we {climb>climbed} the hill .", "VBD", after=is_in_the_past
)
def past_in_a_story(site: CorruptionSite) -> Error:
    # A state often still holds, and then its present tense is right.
    is_event = site.lemma() not in STATE_VERBS and site.word() not in BE | HAVE | DO
    is_main = site.dep() == "ROOT" and site.subject() is not None and is_in_the_past(site.parse)
    return site.write(present_of(site)) if is_event and is_main else None
