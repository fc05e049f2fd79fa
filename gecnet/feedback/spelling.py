"""Which letters of a word were wrong, so that the learner need not hunt for them."""

from rapidfuzz.distance import Postfix, Prefix

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.text.closed_classes import FULL_FORMS, TEXT_SPEAK
from gecnet.text.dictionary import is_word

_MOST_LETTERS = 4  # a longer difference is easier to see in the whole word


def explain_spelling(context: EditContext) -> Reason:
    old, new = context.old, context.new
    if new.endswith(" n't"):
        return reason("spelling.negative", verb=context.word(context.start))
    if old == new.replace("'", "") != new:
        return reason("spelling.apostrophe")
    if old in TEXT_SPEAK:
        return reason("word.text_speak")
    if old.replace(" ", "") != new.replace(" ", ""):
        return _letters(old, new) if (old + new).isalpha() else reason("spelling")
    if " " not in new:
        return reason("spelling.one_word")
    return reason("spelling.two_words" if is_word(old) else "spelling.two_words.space")


def explain_short_form(context: EditContext) -> Reason:
    ending = context.word(context.end - 1)
    whole = context.text(min(context.start, context.end - 2), context.end)
    if ending in FULL_FORMS:
        return reason("word.apostrophe.short_for", whole=whole, full=FULL_FORMS[ending])
    return reason("word.apostrophe.s", whole=whole) if ending == "'s" else reason("word.apostrophe")


def _letters(old: str, new: str) -> Reason:
    start = Prefix.similarity(old, new)
    shared = Postfix.similarity(old[start:], new[start:])
    wrong, right = old[start : len(old) - shared], new[start : len(new) - shared]
    before = new[:start]
    if max(len(wrong), len(right)) > _MOST_LETTERS:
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
