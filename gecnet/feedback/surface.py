"""Why a spelling, a mark, a capital, a word's class or its place changes."""

from rapidfuzz.distance import OSA

from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.scene import Reason, Scene, reason
from gecnet.feedback.verbs import explain_feeling, explain_tense, is_indirect_question
from gecnet.frames.senses import TIME_SENSES, element_of
from gecnet.rules.adjectives import ADJECTIVE_CLASSES
from gecnet.text.closed_classes import (
    AUXILIARIES,
    BE,
    MODALS,
    PREPOSITIONS,
    QUESTION_WORDS,
    SUBJECT_PRONOUNS,
    word_set,
)
from gecnet.text.inflection import lemmas
from gecnet.text.segment import SENTENCE_ENDS

_OPEN_A_CLAUSE = word_set("if when although though because while after before since as once unless")
_FREQUENCY = word_set("always never often usually sometimes also rarely already still")
_OPENERS = word_set(
    "according also first hello hi however no oh so today tomorrow well yes yesterday"
)
_POINT_TO_A_TIME = word_set("one last next this that every")


def explain_spelling(scene: Scene) -> Reason:
    if scene.old.replace(" ", "") == scene.new.replace(" ", ""):
        return reason("spelling.two_words" if " " in scene.new else "spelling.one_word")
    return reason("spelling")


def explain_capital(scene: Scene) -> Reason:
    word = scene.text(scene.start)
    if word.islower():
        return reason("capital.none")
    if word == "I":
        return reason("capital.i")
    if scene.start == 0 or scene.word(scene.start - 1) in SENTENCE_ENDS:
        return reason("capital.sentence")
    if element_of(word, "NNP") in ("WEEK", "MONTH"):
        return reason("capital.calendar")
    return reason("capital.name")


def explain_punctuation(scene: Scene) -> Reason:
    parse, at = scene.parse, scene.start
    near = {"before": scene.text(at - 1), "after": scene.text(scene.end)}
    if "'" in scene.new:
        return reason(
            "punctuation.possessive" if "POS" in parse.tags[at : scene.end] else "word.apostrophe"
        )
    if scene.new == "," and not scene.old:
        opening = "," not in parse.words[:at]
        if opening and _is_opening_phrase(parse.lower[:at]):
            return reason("punctuation.opening", phrase=scene.text(0, at))
        if (
            opening
            and parse.lower[0] in _OPEN_A_CLAUSE
            and scene.word(scene.end) in SUBJECT_PRONOUNS
        ):
            return reason("punctuation.clause", link=parse.lower[0])
        if near["after"] in ("but", "so") and scene.word(scene.end + 1) in SUBJECT_PRONOUNS:
            return reason("punctuation.conjunction", link=near["after"])
    if scene.new in (".", ";") and scene.old == ",":
        return reason("punctuation.splice")
    if scene.new == "?":
        return reason("punctuation.question")
    if scene.new == "." and scene.end == len(parse.words):
        return reason("punctuation.end")
    if scene.new == "-" and not scene.old:
        return Reason("punctuation.hyphen", near)
    ending = "extra" if not scene.new else "other" if scene.old else "missing"
    return Reason(f"punctuation.{ending}", near)


def _is_opening_phrase(words: list[str]) -> bool:
    if not 0 < len(words) <= 4 or not (SUBJECT_PRONOUNS | AUXILIARIES).isdisjoint(words):
        return False
    classes = lemmas(words[0]).keys()
    if len(words) == 1:
        return "ADV" in classes or words[0] in _OPENERS
    is_time = words[0] in _POINT_TO_A_TIME and element_of(words[-1], "NN") in TIME_SENSES
    return is_time or words[0] in PREPOSITIONS | _OPENERS or classes == {"ADV"}


def explain_word_form(scene: Scene) -> Reason:
    if feeling := explain_feeling(scene):
        return feeling
    at = scene.start
    tag, head = scene.tag(at), scene.parse.heads[at]
    before = scene.word(scene.before(at))
    if tag == "RB" and scene.tag(head)[:2] in ("VB", "JJ") and scene.word(head) not in BE:
        return reason("word_form.adverb", head=scene.word(head))
    if tag == "JJ" and scene.parse.deps[at] == "amod":
        return reason("word_form.adjective.before_noun", head=scene.word(head))
    if tag == "JJ" and scene.parse.deps[at] == "acomp" and scene.word(head).isalpha():
        return reason("word_form.adjective.after_verb", head=scene.word(head))
    if tag == "VB" and (before in MODALS or before == "to"):
        return reason("word_form.verb", governor={"ca": "can", "wo": "will"}.get(before, before))
    word_class = {"NN": "noun", "JJ": "adjective", "RB": "adverb", "VB": "verb"}.get(tag[:2])
    return reason(f"word_form.is.{word_class}" if word_class else "word_form")


def explain_order(scene: Scene) -> Reason:
    first, second = scene.word(scene.start), scene.word(scene.start + 1)
    if scene.candidate.rule == "noun-of-noun":
        return reason("order.compound")
    if first in ADJECTIVE_CLASSES and second in ADJECTIVE_CLASSES:
        return reason("order.adjectives", first=first, second=second)
    if scene.tag(scene.start) == "JJ" and scene.tag(scene.start + 1).startswith("NN"):
        return reason("order.adjective_noun", first=first, second=second)
    if (first in _FREQUENCY and second not in AUXILIARIES) or (
        second in _FREQUENCY and first in AUXILIARIES
    ):
        return reason("order.adverb", word=first if first in _FREQUENCY else second)
    if first in SUBJECT_PRONOUNS and second in AUXILIARIES:
        if not QUESTION_WORDS.isdisjoint(scene.parse.lower[max(1, scene.start - 3) : scene.start]):
            return reason("order.indirect_question")
    if first in AUXILIARIES and second in SUBJECT_PRONOUNS and scene.parse.words[-1] == "?":
        return reason("order.question")
    return reason("order")


def explain_word(scene: Scene) -> Reason:
    at = scene.start
    if not scene.new and scene.old in (scene.word(at - 1), scene.word(at)):
        return reason("word.repeated")
    if scene.new and (phrase := idiom_around(scene)):
        return reason("word.fixed", phrase=phrase)
    if _is_about_tense(scene) and (found := explain_tense(scene)).key != "tense.unknown":
        return found
    if not scene.new:
        return reason("word.extra")
    if (
        scene.old.replace(" ", "") == scene.new.replace(" ", "").replace("'", "")
        and "'" in scene.new
    ):
        return reason("word.apostrophe")
    if scene.old.replace(" ", "") == scene.new.replace(" ", ""):
        return explain_spelling(scene)
    if not scene.old:
        if scene.parse.deps[at] in ("nsubj", "nsubjpass", "expl"):
            return reason("word.subject", verb=scene.word(scene.parse.heads[at]))
        if scene.new in BE and not scene.parse.deps[at].startswith("aux"):
            return reason("word.copula")
        return reason("word.missing")
    is_slip = OSA.distance(scene.old, scene.new) == 1 and scene.new in PREPOSITIONS
    return reason("word.slip" if is_slip and scene.old not in PREPOSITIONS else "word")


def _is_about_tense(scene: Scene) -> bool:
    """The residual head also adds, drops and swaps auxiliaries."""
    if not {scene.old, scene.new} <= AUXILIARIES | {""} or "'s" in (scene.old, scene.new):
        return False
    if scene.new:
        return scene.parse.deps[scene.start].startswith("aux")
    following = scene.start + (scene.tag(scene.start) == "RB")
    return scene.tag(following).startswith("VB") or is_indirect_question(scene)
