"""Why a word is added, removed or replaced, when no other error type covers it."""

import re

from rapidfuzz.distance import OSA

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.spelling import explain_ending, explain_short_form, explain_spelling
from gecnet.feedback.verbs.tense import explain_tense, is_indirect_question
from gecnet.knowledge.frames.senses import element_of
from gecnet.text.closed_classes import (
    AUXILIARIES,
    BE,
    DETERMINERS,
    FULL_FORMS,
    MODALS,
    OBJECT_FORMS,
    PREPOSITIONS,
    PRONOUNS,
    TEXT_SPEAK,
    word_set,
)
from gecnet.text.dictionary import is_word
from gecnet.text.inflection import verb_lemmas

_TEXT_SPEAK = word_set("ur im gonna wanna gotta").union(TEXT_SPEAK)
_SHORT_FOR = {"u": "you", "ya": "you", "r": "are", "cos": "because"}  # or else mere slips
_FINITE = ("VBD", "VBP", "VBZ", "MD")
_ADVERBS = word_set("here there ever never")
_CLOSED_CLASSES = (PREPOSITIONS, PRONOUNS | DETERMINERS, AUXILIARIES, _ADVERBS)
_LEAST_TO_MISTAKE = 4  # letters
# The letters in which British and American spellings of one word differ.
_VARIETY = re.compile(r"(?<=o)u(?=r)|(?<=[iy])[sz](?=[eia])|(?<=t)(?:re|er)(?=s?$)|(?<=l)l(?=[ei])")


def explain_word(context: EditContext) -> Reason:
    old, new, at = context.old, context.new, context.start
    if not new and old in (context.word(at - 1), context.word(at)) and old not in ("had", "that"):
        return reason("word.repeated")
    if phrase := idiom_around(context):
        return reason("word.fixed" if new else "word.fixed.without", phrase=phrase)
    if _is_about_tense(context) and (found := explain_tense(context)).key != "tense.unknown":
        return found
    if not new:
        return _extra(context)
    if old == new:
        return reason("word")
    if "'" in new and _letters(old) == _letters(new):
        return explain_short_form(context)
    if old.replace(" ", "") == new.replace(" ", ""):
        return explain_spelling(context)
    if not old:
        return _missing(context)
    if old in _TEXT_SPEAK or _SHORT_FOR.get(old) == new:
        return reason("word.text_speak")
    return _look_alike(context) or reason("word")


def _letters(words: str) -> str:
    return words.replace(" ", "").replace("'", "")


def _extra(context: EditContext) -> Reason:
    old, at = context.old, context.start
    before, after = context.word(at - 1), context.word(at)
    if old == "it" and before == "as" and after in BE | MODALS:
        return reason("word.extra.as_it", verb=after)
    if old in ("year", "years") and element_of(before, "CD") == "YEAR":
        return reason("word.extra.year", year=before)
    if old in ("and", "or") and after.rstrip(".") == "etc":
        return reason("word.extra.etc")
    verb = at + (context.tag(at) == "RB")
    if old in BE - {"'s"} and context.tag(verb) in _FINITE:
        return reason("form.extra_auxiliary", verb=context.word(verb))
    return reason("word.extra")


def _missing(context: EditContext) -> Reason:
    at, parse = context.start, context.parse
    role, head = parse.deps[at], parse.heads[at]
    if context.end - at > 1:
        return reason("word.missing")
    if _is_object(context):
        return reason("word.object", verb=context.word(at - 1))
    if role in ("nsubj", "nsubjpass", "expl"):
        helper = parse.child(head, "aux", "auxpass")
        verb = context.word(head if helper is None or context.tag(helper) == "TO" else helper)
        if context.new in ("that", "which", "who") and parse.deps[head] == "relcl":
            return reason("word.missing.relative", verb=verb)
        if context.new in PRONOUNS | {"this", "that"}:
            return reason("word.subject", verb=FULL_FORMS.get(verb, verb))
    if context.new in BE and not role.startswith("aux"):
        return reason("word.copula")
    if context.new == "that" and role == "mark" and context.word(at - 1).isalpha():
        return reason("word.missing.that", before=context.word(at - 1))
    if context.new == "and" and role == "cc":
        return reason("word.missing.and")
    return reason("word.missing")


def _look_alike(context: EditContext) -> Reason | None:
    old, new = context.old, context.new
    # Words of one class, such as "he" and "she", are alike by chance.
    if any(old in members and new in members for members in _CLOSED_CLASSES):
        return None
    if _VARIETY.sub("", old) == _VARIETY.sub("", new) and len(new) > _LEAST_TO_MISTAKE:
        return None
    distance = OSA.distance(old, new)
    is_preposition = new in PREPOSITIONS and context.tag(context.start) != "TO"
    if is_preposition and (distance == 1 or sorted(old) == sorted(new)):
        return reason("word.slip")
    if distance != 1 or not (old + new).isalpha():
        return None
    if not is_word(old):
        return explain_spelling(context)
    if (ending := explain_ending(context)).key == "spelling.ending.doubled":
        return ending if is_word(ending.variables["base"]) else None  # "planed" for "planned"
    if not set(verb_lemmas(old)).isdisjoint(verb_lemmas(new)) or f"{old}s" == new:
        return None  # two forms of one word
    is_long = min(len(old), len(new)) >= _LEAST_TO_MISTAKE
    return reason("word.look_alike" if is_long else "word.typing")


def _is_object(context: EditContext) -> bool:
    """In "find it hard" and "let me go", the parser calls the object a subject of what follows."""
    at, parse = context.start, context.parse
    if context.tag(at) != "PRP" or not context.tag(at - 1).startswith("VB"):
        return False
    if parse.deps[at] in ("dobj", "dative") or context.new in OBJECT_FORMS.values():
        return True
    clause = [parse.heads[at], *parse.children(parse.heads[at])]
    is_finite = any(context.tag(word) in _FINITE for word in clause)
    return parse.deps[at] == "nsubj" and not is_finite


def _is_about_tense(context: EditContext) -> bool:
    """The residual head also adds, drops and swaps auxiliaries."""
    if not {context.old, context.new} <= AUXILIARIES | {""} or "'s" in (context.old, context.new):
        return False
    if context.old == FULL_FORMS.get(context.new) or context.new == FULL_FORMS.get(context.old):
        return False
    if context.new:
        return context.parse.deps[context.start].startswith("aux")
    following = context.start + (context.tag(context.start) == "RB")
    return context.tag(following).startswith("VB") or is_indirect_question(context)
