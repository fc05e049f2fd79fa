"""Why a capital, a word's class or its place changes."""

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.punctuation import has_speech_tag
from gecnet.feedback.verbs.forms import explain_feeling
from gecnet.knowledge.frames.senses import element_of
from gecnet.knowledge.word_lists import ADJECTIVE_CLASSES
from gecnet.text.closed_classes import (
    AUXILIARIES,
    BE,
    CONJUNCTIONS,
    DETERMINERS,
    FULL_FORMS,
    MODALS,
    PREPOSITIONS,
    QUESTION_WORDS,
    SUBJECT_PRONOUNS,
    word_set,
)
from gecnet.text.comparison import base_adjective
from gecnet.text.inflection import lemmas
from gecnet.text.segment import SENTENCE_ENDS

_FREQUENCY = word_set("always never often usually sometimes also rarely already still")
_NEVER_NAMES = SUBJECT_PRONOUNS | DETERMINERS | CONJUNCTIONS | PREPOSITIONS | QUESTION_WORDS
_CLASSES = {"NN": "noun", "JJ": "adjective", "RB": "adverb", "VB": "verb"}
_UNIVERSAL_TAGS = {"NN": "NOUN", "JJ": "ADJ", "RB": "ADV", "VB": "VERB"}
_CURRENCY_SIGNS = word_set("$ £ € ¥")


def explain_capital(context: EditContext) -> Reason:
    word = context.text(context.start)
    if word.islower():
        is_tag = context.word(context.start - 1) == '"' and has_speech_tag(context, context.start)
        return reason("capital.none.speech_tag" if is_tag else "capital.none")
    if word == "I":
        return reason("capital.i")
    if word.isupper() and len(word) > 1:
        return reason("capital.abbreviation")
    if context.written and context.written[0][0].isupper():
        return reason("capital.none.inside")
    if context.start == 0 or context.word(context.start - 1) in SENTENCE_ENDS:
        return reason("capital.sentence")
    if context.word(context.start - 1) == '"' and context.word(context.start - 2) in (",", ":", ""):
        return reason("capital.speech")
    if context.word(context.start - 1) == '"' and context.word(context.start - 2) in SENTENCE_ENDS:
        return reason("capital.sentence")
    if element_of(word, "NNP") in ("WEEK", "MONTH"):
        return reason("capital.calendar")
    is_in_a_title = context.text(context.start + 1).istitle()
    if word.lower() in _NEVER_NAMES and not is_in_a_title:
        return reason("capital.sentence")
    return reason("capital.name")


def explain_word_form(context: EditContext) -> Reason:
    if feeling := explain_feeling(context):
        return feeling
    at = context.start
    tag, head = context.tag(at), context.parse.heads[at]
    before = context.word(context.before(at))
    base = base_adjective(context.old)  # as of "later" for "late", or "worst" for "worse"
    was_graded = base and base in (context.new, base_adjective(context.new))
    if was_graded or lemmas(context.old).keys() == {_UNIVERSAL_TAGS.get(tag[:2])}:  # the same class
        return reason("word_form")
    if tag == "RB" and context.tag(at - 1).startswith("VB") and before not in AUXILIARIES:
        head = head if context.tag(at + 1).startswith(("JJ", "VBN", "VBG")) else at - 1
    if tag == "RB" and context.tag(head)[:2] in ("VB", "JJ") and context.word(head) not in BE:
        return reason("word_form.adverb", head=context.word(head))
    if tag == "JJ" and context.parse.deps[at] == "amod" and context.tag(head).startswith("NN"):
        return reason("word_form.adjective.before_noun", head=context.word(head))
    if (
        tag == "JJ"
        and context.parse.deps[at] == "acomp"
        and head < at
        and context.word(head).isalpha()
    ):
        return reason("word_form.adjective.after_verb", head=context.word(head))
    if tag == "VB" and (before in MODALS or before == "to"):
        return reason("word_form.verb", governor=FULL_FORMS.get(before, before))
    if tag == "JJ" and at > 0 and context.text(at).istitle():  # "French" is a noun too
        return reason("word_form")
    classes = lemmas(context.new).keys()  # a participle is listed only as a verb
    is_listed = not classes or tag[:2] == "JJ" or _UNIVERSAL_TAGS.get(tag[:2]) in classes
    was_one = tag[:2] == "NN" and "NOUN" in lemmas(context.old) and "ADJ" not in lemmas(context.old)
    word_class = _CLASSES.get(tag[:2]) if is_listed and not was_one else None
    return reason(f"word_form.is.{word_class}" if word_class else "word_form")


def explain_order(context: EditContext) -> Reason:
    first, second = context.word(context.start), context.word(context.start + 1)
    if first in ("all", "both", "half") and second in DETERMINERS:
        return reason("order.predeterminer", first=first, second=second)
    if first in _CURRENCY_SIGNS:
        return reason("order.currency", sign=first)
    if first in _FREQUENCY | {"not"} and context.word(context.start - 1) in AUXILIARIES:
        if second in AUXILIARIES:
            return reason("order.after_first_auxiliary", word=first)
    if first in AUXILIARIES and second in ("not", "only", "just", "really", "even"):
        return reason("order.after_helping_verb", word=second, verb=first)
    if first in ADJECTIVE_CLASSES and second in ADJECTIVE_CLASSES:
        return reason("order.adjectives", first=first, second=second)
    is_swapped = context.old == f"{second} {first}"
    if is_swapped and (context.tag(context.start), context.tag(context.start + 1)[:2]) == (
        "JJ",
        "NN",
    ):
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
        if context.parse.words[-1] != "?":
            return reason("order.statement")
    if first in SUBJECT_PRONOUNS and second in _FREQUENCY and context.word(context.end) not in BE:
        return reason("order.adverb", word=second)
    if first in AUXILIARIES and second in SUBJECT_PRONOUNS and context.parse.words[-1] == "?":
        return reason("order.question")
    return reason("order")
