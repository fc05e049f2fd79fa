"""Why a pronoun takes another form."""

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.text import syntax
from gecnet.text.closed_classes import FULL_FORMS, OBJECT_FORMS, PLAIN_OF_REFLEXIVE, word_set
from gecnet.text.dictionary import is_word
from gecnet.text.word_classes import TAKE_NO_REFLEXIVE

_ALONE = {"my": "mine", "your": "yours", "our": "ours", "their": "theirs", "her": "hers"}
_BELONGING = word_set("its your their whose")


def explain_pronoun(context: EditContext) -> Reason | None:
    old, new, at = context.old, context.new, context.start
    if OBJECT_FORMS.get(old) == new and context.tag(at) == "PRP":
        return reason("pronoun.object")
    if OBJECT_FORMS.get(new) == old:
        return reason("pronoun.subject")
    if _ALONE.get(old) == new:
        return reason("pronoun.alone")
    if (old, new) == ("the", "them"):
        return reason("pronoun.them")
    if len(context.written) == 2 and old.endswith((" 's", " 're")) and new in _BELONGING:
        return reason("pronoun.not_short_form")
    if old in _BELONGING | {"there", "were"} and context.end - at == 2:
        ending = context.word(at + 1)
        if ending in ("'s", "'re") and context.word(at)[:2] == old[:2]:
            full = f"{context.word(at)} {FULL_FORMS.get(ending, 'is')}"
            if ending == "'s" and context.word(at + 2) in ("been", "got"):
                full = f"{context.word(at)} has"
            return reason("word.apostrophe.sounds_alike", full=full)
    return _reflexive(context)


def explain_extra_reflexive(context: EditContext) -> Reason | None:
    if context.old not in PLAIN_OF_REFLEXIVE:
        return None
    verb = context.lemma(context.start - 1)
    return reason("word.extra.reflexive", verb=verb) if verb in TAKE_NO_REFLEXIVE else None


def _reflexive(context: EditContext) -> Reason | None:
    old, new = context.old, context.new
    if PLAIN_OF_REFLEXIVE.get(new) == old:
        is_alone = context.word(context.start - 1) == "by"
        return reason("pronoun.reflexive.alone" if is_alone else "pronoun.reflexive")
    if PLAIN_OF_REFLEXIVE.get(old) == new:
        subject = _subject(context)
        is_same = OBJECT_FORMS.get(subject, subject) == new  # as in "I took it with me"
        return None if is_same else reason("pronoun.reflexive.needless")
    if (old, new) == ("myself", "i"):
        return reason("pronoun.reflexive.subject")
    if old in ("his self", "their self", "their selves") and new in PLAIN_OF_REFLEXIVE:
        return reason("pronoun.reflexive.form")
    if old.endswith(("self", "selves")) and new in PLAIN_OF_REFLEXIVE and is_word(old):
        return reason("pronoun.reflexive.agreement")
    return None


def _subject(context: EditContext) -> str:
    verb = context.parse.heads[context.start]
    if not context.tag(verb).startswith("VB"):
        verb = context.parse.heads[verb]
    subject = syntax.subject_of(context.parse, verb)
    return "" if subject is None else context.word(subject)
