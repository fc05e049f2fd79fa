"""A small letter at the start of a sentence that someone says."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import QUESTION_WORDS, SUBJECT_PRONOUNS, word_set
from gecnet.text.token_edits import TokenEdit, capitalised

_VERBS = word_set("said says asked replied answered shouted whispered yelled")
_OPENERS = (
    SUBJECT_PRONOUNS
    | QUESTION_WORDS
    | word_set(
        """are can come could did do go hello hi is let look my no please sorry stop thank there
        this yes"""
    )
)
_LONGEST_LEAD = 8  # tokens


def find(context: TokenContext) -> TokenEdit | None:
    if context.token(1) not in _OPENERS or context.token(-1) not in (",", ":"):
        return None
    lead = context.tokens[: min(context.index, _LONGEST_LEAD)]
    # After a tag in the middle of speech, the speaker's sentence may be going on.
    if context.index > _LONGEST_LEAD or '"' in lead or not lead[0][0].isupper():
        return None
    if lead[0] == "As":  # a quotation may then be woven into the writer's own sentence
        return None
    if context.word(context.past(("me", "him", "her", "us", "them", "to"), -2)) not in _VERBS:
        return None
    return context.write(capitalised(context.token(1)), offset=1)


RULE = Rule(
    name="speech-capital",
    error_type=ErrorType.CAPITAL,
    triggers=('"',),
    find=find,
    explained_by=("capital.speech",),
    prior=0.85,
    fixes=['She said , " {we>We} are late . "', 'He asked me , " {where>Where} is it ? "'],
    leaves_alone=['" Well , " she said , " we are late . "', 'She called it " my castle " .'],
)
