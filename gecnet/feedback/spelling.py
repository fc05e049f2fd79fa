"""Which letters of a word were wrong, so that the learner need not hunt for them."""

import re

from rapidfuzz.distance import OSA, Postfix, Prefix

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.text.closed_classes import CONTRACTIONS, FULL_FORMS, TEXT_SPEAK
from gecnet.text.dictionary import is_word

_MOST_LETTERS = 4  # a longer difference is easier to see in the whole word
_MOST_SLIPS = 3  # letters
_DOUBLED = re.compile(r"(?P<base>.*[^aeiou][aeiou](?P<last>[bdgmnprt]))(?P=last)(?P<ending>ed|ing)")
_SURE_ENDINGS = ("spelling.ending.y", "spelling.ending.ves")
_Y_TO_I = re.compile(r"(?P<stem>.*[^aeiou])i(?:es|ed)")


def explain_spelling(context: EditContext) -> Reason:
    old, new = context.old, context.new
    if new.endswith(" n't"):
        return reason("spelling.negative", verb=context.word(context.start))
    if old == new.replace("'", "") != new:
        return reason("spelling.apostrophe")
    if old in TEXT_SPEAK:
        return reason("word.text_speak")
    if (ending := explain_ending(context)).key in _SURE_ENDINGS and is_word(old[:-1]):
        return ending
    if old.replace(" ", "") != new.replace(" ", ""):
        if " " in new and OSA.distance(old, new) > _MOST_SLIPS:
            return reason("word")  # a word was added as well
        if context.evidence.support is not None and _is_also_inflected(context):
            return reason("word")
        return _letters(old, new) if (old + new).isalpha() else reason("spelling")
    if not old.replace(" ", "").replace("'", "").isalnum():
        is_spaced = re.search(r"[.,;:!?] \w", new) and not re.search(r"[.,;:!?] \w", old)
        return reason("spelling.two_words.mark" if is_spaced else "word")
    if new in CONTRACTIONS:  # a space after its apostrophe
        return reason("word")
    if " " not in new:
        return reason("spelling.one_word")
    return reason("spelling.two_words" if is_word(old) else "spelling.two_words.space")


def explain_ending(context: EditContext) -> Reason:
    old, new = context.old, context.new
    if (found := _DOUBLED.fullmatch(new)) and old == found["base"] + found["ending"]:
        return reason("spelling.ending.doubled", base=found["base"], ending=found["ending"])
    if (found := _Y_TO_I.fullmatch(new)) and old.startswith(base := found["stem"] + "y"):
        return reason("spelling.ending.y", base=base)
    if new.endswith("ing") and old == f"{new[:-3]}eing" and is_word(old[:-3]):
        return reason("spelling.ending.silent_e", base=old[:-3])
    if new.endswith(("ches", "shes", "xes")) and old == f"{new[:-2]}s" and is_word(new[:-2]):
        return reason("spelling.ending.es", base=new[:-2])
    if new.endswith("ves") and old in (f"{new[:-3]}fs", f"{new[:-3]}fes"):
        return reason("spelling.ending.ves", base=old[:-1])
    return reason("spelling.ending")


def explain_short_form(context: EditContext) -> Reason:
    ending = context.word(context.end - 1)
    whole = context.text(min(context.start, context.end - 2), context.end)
    if ending in FULL_FORMS:
        return reason("word.apostrophe.short_for", whole=whole, full=FULL_FORMS[ending])
    if ending == "'s" and context.tag(context.end - 1) == "POS":
        return reason("punctuation.possessive")
    if ending == "'s" and context.end > 1:
        return reason("word.apostrophe.s", whole=whole)
    return reason("word.apostrophe" if ending.strip("'") else "punctuation.other")


def _is_also_inflected(context: EditContext) -> bool:
    """The learner misspelt the bare word, and the correction also gives it an ending."""
    bare = OSA.distance(context.old, context.lemma(context.start))
    return " " not in context.new and bare + 1 < OSA.distance(context.old, context.new)


def _letters(old: str, new: str) -> Reason:
    start = Prefix.similarity(old, new)
    shared = Postfix.similarity(old[start:], new[start:])
    wrong, right = old[start : len(old) - shared], new[start : len(new) - shared]
    before = new[:start]
    longer = max(len(wrong), len(right))
    has_two_slips = longer > 2 and OSA.distance(wrong, right) < longer  # with right letters between
    if longer > _MOST_LETTERS or has_two_slips:
        return reason("spelling")
    if not wrong and right == before[-1:]:
        kind = "double"
    elif not right and wrong == before[-1:]:
        kind = "single"
    elif len(wrong) == 2 and wrong == right[::-1]:
        kind = "order"
    elif wrong and right:
        kind = "other"
    else:
        kind = "extra" if wrong else "missing"
    return reason(f"spelling.letters.{kind}", wrong=wrong, right=right)
