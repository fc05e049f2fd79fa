"""When someone else's edit gets a message that says what changes, and claims no reason."""

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.knowledge.error_types import ErrorType
from gecnet.text.closed_classes import word_set
from gecnet.text.dictionary import is_word

# A reason assumes that the edit is needed. Under this confidence, no evidence says so.
_LEAST_SUPPORT = 0.06
# These reasons are checked against the words beside the edit, so less support will do.
_LEAST_SUPPORT_IF_VISIBLE = 0.01
_VISIBLE = (
    *("agreement.singular", "agreement.plural", "agreement.person", "agreement.there"),
    *("capital.i", "capital.sentence", "determiner.sound", "determiner.none.plural"),
    *("determiner.fixed", "determiner.none.second", "determiner.a.countable"),
    *("form.do", "form.gerund", "form.infinitive", "form.irregular", "form.modal", "form.passive"),
    *("form.perfect", "form.preposition", "form.purpose", "form.to", "form.needs_be"),
    *("number.one_of", "number.plural.after", "number.singular.after", "number.uncountable"),
    *("order.question", "order.indirect_question", "preposition.head", "pronoun"),
    *("punctuation.opening", "punctuation.clause", "punctuation.missing.run_on"),
    *("determiner.none.transport", "number.plural.pair", "number.singular.transport"),
    *("tense.condition", "word.age", "word.state"),
    *("tense.do", "tense.modal_needs_be", "tense.passive_needs_be", "tense.progressive_needs_be"),
    *("word.apostrophe", "word.collocation", "word.copula", "word.fixed", "word.sound_alike"),
    *("word.subject", "word_form.adverb", "word_form.adjective"),
)
_LONGEST_WORD_CHANGE = 3  # words on both sides together; more is a rewrite
# These say no more than that the edit is right, which is for its author to claim.
_BARE_CLAIMS = word_set(
    """determiner.none determiner.other determiner.unknown form.unknown order preposition.unknown
    preposition.unknown.extra preposition.unknown.missing punctuation.extra punctuation.other
    tense.unknown word word.extra word.missing"""
)


def can_give_a_reason(context: EditContext) -> bool:
    if _needs_no_support(context):
        return True
    if context.evidence.is_moved:  # the fault is the order, and nothing is missing or extra
        return False
    size = len(context.written) + context.end - context.start
    is_rewrite = context.error_type is ErrorType.WORD and size > _LONGEST_WORD_CHANGE
    return (
        (context.evidence.support or 0) >= _LEAST_SUPPORT_IF_VISIBLE and size > 0 and not is_rewrite
    )


def may_claim(context: EditContext, found: Reason) -> bool:
    support = context.evidence.support
    if support is None:
        return True
    is_enough = support >= _LEAST_SUPPORT or found.key.startswith(_VISIBLE)
    return found.key not in _BARE_CLAIMS and (is_enough or _needs_no_support(context))


def plain_reason(context: EditContext) -> Reason:
    if context.start == context.end:
        return reason("plain.deleted" if context.written else "plain.spacing")
    return reason("plain.replaced" if context.written else "plain.added")


def _needs_no_support(context: EditContext) -> bool:
    if context.evidence.support is None or context.evidence.rule:
        return True
    if (context.old, context.new) == ("", '"'):  # its message says only what the mark is for
        return True
    return context.error_type is ErrorType.SPELLING and _mends_a_non_word(context)


def _mends_a_non_word(context: EditContext) -> bool:
    new = context.parse.words[context.start : context.end]
    return bool(new) and all(map(is_word, new)) and not all(map(is_word, context.written))
