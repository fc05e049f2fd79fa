"""When someone else's edit gets a message that says what changes, and claims no reason."""

from gecnet.feedback.edit_context import EditContext, Reason, reason
from gecnet.knowledge.error_types import ErrorType
from gecnet.text.dictionary import is_word

# A reason assumes that the edit is needed. Under this confidence, no evidence says so.
_LEAST_SUPPORT = 0.05
_LONGEST_WORD_CHANGE = 3  # words on both sides together; more is a rewrite
# These say no more than that the edit is right, which is for its author to claim.
_BARE_CLAIMS = frozenset({"word", "word.extra", "word.missing", "determiner.other", "order"})


def can_give_a_reason(context: EditContext) -> bool:
    support = context.evidence.support
    if support is None or context.evidence.rule:
        return True
    if not context.written and context.start == context.end:
        return False
    if context.error_type is ErrorType.SPELLING and _mends_a_non_word(context):
        return True
    size = len(context.written) + context.end - context.start
    is_rewrite = context.error_type is ErrorType.WORD and size > _LONGEST_WORD_CHANGE
    return support >= _LEAST_SUPPORT and not is_rewrite


def says_nothing(context: EditContext, found: Reason) -> bool:
    return context.evidence.support is not None and found.key in _BARE_CLAIMS


def plain_reason(context: EditContext) -> Reason:
    if context.start == context.end:
        return reason("plain.deleted" if context.written else "plain.spacing")
    return reason("plain.replaced" if context.written else "plain.added")


def _mends_a_non_word(context: EditContext) -> bool:
    new = context.parse.words[context.start : context.end]
    return all(map(is_word, new)) and not all(map(is_word, context.written))
