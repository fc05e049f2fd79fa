"""Why a capital, a word, its class or its place changes."""

from rapidfuzz.distance import OSA

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.spelling import explain_short_form, explain_spelling
from gecnet.feedback.verbs import explain_feeling, explain_tense, is_indirect_question
from gecnet.sources.frames.senses import element_of
from gecnet.sources.rules.adjectives import ADJECTIVE_CLASSES
from gecnet.text.closed_classes import (
    AUXILIARIES,
    BE,
    DETERMINERS,
    MODALS,
    PREPOSITIONS,
    QUESTION_WORDS,
    SUBJECT_PRONOUNS,
    word_set,
)
from gecnet.text.segment import SENTENCE_ENDS

_FREQUENCY = word_set("always never often usually sometimes also rarely already still")
_TEXT_SPEAK = word_set("u ur r ya cuz coz cos pls plz thx im gonna wanna gotta")

_LEAST_TO_MISTAKE = 4  # letters


def explain_capital(context: EditContext) -> Reason:
    word = context.text(context.start)
    if word.islower():
        return reason("capital.none")
    if word == "I":
        return reason("capital.i")
    if context.start == 0 or context.word(context.start - 1) in SENTENCE_ENDS:
        return reason("capital.sentence")
    if context.word(context.start - 1) == '"' and context.word(context.start - 2) in (",", ":", ""):
        return reason("capital.speech")
    if context.word(context.start - 1) == '"' and context.word(context.start - 2) in SENTENCE_ENDS:
        return reason("capital.sentence")
    if element_of(word, "NNP") in ("WEEK", "MONTH"):
        return reason("capital.calendar")
    return reason("capital.name")


def explain_word_form(context: EditContext) -> Reason:
    if feeling := explain_feeling(context):
        return feeling
    at = context.start
    tag, head = context.tag(at), context.parse.heads[at]
    before = context.word(context.before(at))
    if tag == "RB" and context.tag(head)[:2] in ("VB", "JJ") and context.word(head) not in BE:
        return reason("word_form.adverb", head=context.word(head))
    if tag == "JJ" and context.parse.deps[at] == "amod":
        return reason("word_form.adjective.before_noun", head=context.word(head))
    if tag == "JJ" and context.parse.deps[at] == "acomp" and context.word(head).isalpha():
        return reason("word_form.adjective.after_verb", head=context.word(head))
    if tag == "VB" and (before in MODALS or before == "to"):
        return reason("word_form.verb", governor={"ca": "can", "wo": "will"}.get(before, before))
    word_class = {"NN": "noun", "JJ": "adjective", "RB": "adverb", "VB": "verb"}.get(tag[:2])
    return reason(f"word_form.is.{word_class}" if word_class else "word_form")


def explain_order(context: EditContext) -> Reason:
    first, second = context.word(context.start), context.word(context.start + 1)
    if context.candidate.notes.get("rule") == "noun-of-noun":
        return reason("order.compound")
    if first in ("all", "both", "half") and second in DETERMINERS:
        return reason("order.predeterminer", first=first, second=second)
    if first in ADJECTIVE_CLASSES and second in ADJECTIVE_CLASSES:
        return reason("order.adjectives", first=first, second=second)
    if context.tag(context.start) == "JJ" and context.tag(context.start + 1).startswith("NN"):
        return reason("order.adjective_noun", first=first, second=second)
    if (first in _FREQUENCY and second not in AUXILIARIES) or (
        second in _FREQUENCY and first in AUXILIARIES
    ):
        return reason("order.adverb", word=first if first in _FREQUENCY else second)
    if first in SUBJECT_PRONOUNS and second in AUXILIARIES:
        if not QUESTION_WORDS.isdisjoint(
            context.parse.lower[max(1, context.start - 3) : context.start]
        ):
            return reason("order.indirect_question")
    if first in AUXILIARIES and second in SUBJECT_PRONOUNS and context.parse.words[-1] == "?":
        return reason("order.question")
    return reason("order")


def explain_word(context: EditContext) -> Reason:
    at = context.start
    if not context.new and context.old in (context.word(at - 1), context.word(at)):
        return reason("word.repeated")
    if context.new and (phrase := idiom_around(context)):
        return reason("word.fixed", phrase=phrase)
    if _is_about_tense(context) and (found := explain_tense(context)).key != "tense.unknown":
        return found
    if not context.new:
        is_impersonal = context.old == "it" and context.word(at - 1) == "as"
        if is_impersonal and context.word(at) in BE | MODALS:
            return reason("word.extra.as_it", verb=context.word(at))
        if context.old in ("year", "years") and element_of(context.word(at - 1), "CD") == "YEAR":
            return reason("word.extra.year", year=context.word(at - 1))
        return reason("word.extra")
    if (
        context.old.replace(" ", "") == context.new.replace(" ", "").replace("'", "")
        and "'" in context.new
    ):
        return explain_short_form(context)
    if context.old.replace(" ", "") == context.new.replace(" ", ""):
        return explain_spelling(context)
    if not context.old:
        if _is_object(context):
            return reason("word.object", verb=context.word(at - 1))
        if context.parse.deps[at] in ("nsubj", "nsubjpass", "expl"):
            return reason("word.subject", verb=context.word(context.parse.heads[at]))
        if context.new in BE and not context.parse.deps[at].startswith("aux"):
            return reason("word.copula")
        return reason("word.missing")
    if context.old in _TEXT_SPEAK:
        return reason("word.text_speak")
    return _look_alike(context) or reason("word")


def _look_alike(context: EditContext) -> Reason | None:
    old, new = context.old, context.new
    if old in PREPOSITIONS and new in PREPOSITIONS:
        return None
    distance = OSA.distance(old, new)
    if new in PREPOSITIONS and (distance == 1 or sorted(old) == sorted(new)):
        return reason("word.slip")
    # Short words, such as "he" and "she", are alike by chance.
    is_long = min(len(old), len(new)) >= _LEAST_TO_MISTAKE and (old + new).isalpha()
    return reason("word.look_alike") if distance == 1 and is_long else None


def _is_object(context: EditContext) -> bool:
    """In "find it hard" and "let me go", the parser calls the object a subject of what follows."""
    at, parse = context.start, context.parse
    if context.tag(at) != "PRP" or not context.tag(at - 1).startswith("VB"):
        return False
    if parse.deps[at] in ("dobj", "dative"):
        return True
    clause = [parse.heads[at], *parse.children(parse.heads[at])]
    is_finite = any(context.tag(word) in ("VBD", "VBP", "VBZ", "MD") for word in clause)
    return parse.deps[at] == "nsubj" and not is_finite


def _is_about_tense(context: EditContext) -> bool:
    """The residual head also adds, drops and swaps auxiliaries."""
    if not {context.old, context.new} <= AUXILIARIES | {""} or "'s" in (context.old, context.new):
        return False
    if context.new:
        return context.parse.deps[context.start].startswith("aux")
    following = context.start + (context.tag(context.start) == "RB")
    return context.tag(following).startswith("VB") or is_indirect_question(context)
