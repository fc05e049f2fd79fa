"""A noun in the place of the verb of its family."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import (
    ADVERBS_BEFORE_A_VERB,
    word_pairs,
)
from gecnet.text.closed_classes import (
    MODALS,
    SUBJECT_PRONOUNS,
    word_set,
)
from gecnet.text.token_edits import TokenEdit

_VERB_OF_NOUN = word_pairs(
    """advice:advise analysis:analyse apology:apologise arrival:arrive belief:believe
    breath:breathe choice:choose complaint:complain decision:decide description:describe
    development:develop discussion:discuss emphasis:emphasise explanation:explain growth:grow
    improvement:improve life:live loss:lose proof:prove relief:relieve response:respond sale:sell
    speech:speak success:succeed weight:weigh"""
)
_TAKE_AN_INFINITIVE = word_set("want wanted wants like have had has going able how need try order")


def find(context: TokenContext) -> TokenEdit | None:
    back = 2 if context.word(-1) in ADVERBS_BEFORE_A_VERB else 1
    before, earlier = context.word(-back), context.word(-back - 1)
    # Without its subject before it, a modal may open a question: "Can success be taught?"
    after_modal = before in MODALS and (earlier in SUBJECT_PRONOUNS or back == 2)
    after_to = before == "to" and earlier in _TAKE_AN_INFINITIVE
    if (after_modal or after_to) and context.token().islower() and context.word(1) != "-":
        return context.write(_VERB_OF_NOUN[context.word()])
    return None


RULE = Rule(
    name="noun-for-verb",
    error_type=ErrorType.WORD_FORM,
    triggers=_VERB_OF_NOUN,
    find=find,
    explained_by=("word_form", "word.pair"),
    fixes=["You can {choice>choose} one", "I want to {complaint>complain}"],
    leaves_alone=["Can success be taught ?", "It leads to success"],
)
