"""Why a word is added, removed or replaced, when no other error type covers it."""

from rapidfuzz.distance import OSA

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.feedback.idioms import idiom_around
from gecnet.feedback.spelling import explain_short_form, explain_spelling
from gecnet.feedback.verbs import explain_tense, is_indirect_question
from gecnet.knowledge.frames.senses import element_of
from gecnet.text.closed_classes import (
    AUXILIARIES,
    BE,
    DETERMINERS,
    MODALS,
    PREPOSITIONS,
    PRONOUNS,
    TEXT_SPEAK,
    word_set,
)

_TEXT_SPEAK = word_set("u ur r ya cos im gonna wanna gotta").union(TEXT_SPEAK)
_FINITE = ("VBD", "VBP", "VBZ", "MD")
_CLOSED_CLASSES = (PREPOSITIONS, PRONOUNS | DETERMINERS, AUXILIARIES)
_LEAST_TO_MISTAKE = 4  # letters


def explain_word(context: EditContext) -> Reason:
    old, new, at = context.old, context.new, context.start
    if not new and old in (context.word(at - 1), context.word(at)):
        return reason("word.repeated")
    if phrase := idiom_around(context):
        return reason("word.fixed" if new else "word.fixed.without", phrase=phrase)
    if _is_about_tense(context) and (found := explain_tense(context)).key != "tense.unknown":
        return found
    if not new:
        return _extra(context)
    if "'" in new and _letters(old) == _letters(new):
        return explain_short_form(context)
    if old.replace(" ", "") == new.replace(" ", ""):
        return explain_spelling(context)
    if not old:
        return _missing(context)
    if old in _TEXT_SPEAK:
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
    if _is_object(context):
        return reason("word.object", verb=context.word(at - 1))
    if role in ("nsubj", "nsubjpass", "expl"):
        return reason("word.subject", verb=context.word(head))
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
    distance = OSA.distance(old, new)
    if new in PREPOSITIONS and (distance == 1 or sorted(old) == sorted(new)):
        return reason("word.slip")
    if distance != 1 or not (old + new).isalpha():
        return None
    is_long = min(len(old), len(new)) >= _LEAST_TO_MISTAKE
    return reason("word.look_alike" if is_long else "word.typing")


def _is_object(context: EditContext) -> bool:
    """In "find it hard" and "let me go", the parser calls the object a subject of what follows."""
    at, parse = context.start, context.parse
    if context.tag(at) != "PRP" or not context.tag(at - 1).startswith("VB"):
        return False
    if parse.deps[at] in ("dobj", "dative"):
        return True
    clause = [parse.heads[at], *parse.children(parse.heads[at])]
    is_finite = any(context.tag(word) in _FINITE for word in clause)
    return parse.deps[at] == "nsubj" and not is_finite


def _is_about_tense(context: EditContext) -> bool:
    """The residual head also adds, drops and swaps auxiliaries."""
    if not {context.old, context.new} <= AUXILIARIES | {""} or "'s" in (context.old, context.new):
        return False
    if context.new:
        return context.parse.deps[context.start].startswith("aux")
    following = context.start + (context.tag(context.start) == "RB")
    return context.tag(following).startswith("VB") or is_indirect_question(context)
