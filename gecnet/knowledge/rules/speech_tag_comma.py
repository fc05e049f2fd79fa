"""A full stop, or no mark at all, between speech and the tag that says whose it is."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import AUXILIARIES, QUESTION_WORDS
from gecnet.text.speech import LONGEST_TAG, QUOTATION_MARKS, is_speech_tag
from gecnet.text.token_edits import TokenEdit


def find(context: TokenContext) -> TokenEdit | None:
    tokens, index, before = context.tokens, context.index, context.token(-1)
    if before != "." and not before.isalpha():
        return None
    if not is_speech_tag(tokens[index + 1 : index + 1 + LONGEST_TAG]):
        return None
    if before == ".":
        return context.write(",", offset=-1) if context.token(-2)[-1:].isalnum() else None
    # The speech must open the sentence, and a question would need another mark.
    is_speech = tokens[0] == context.token() and tokens[0] not in tokens[1:index][:100]
    opening = TokenContext(tokens, 1).word()
    asks = opening in AUXILIARIES | QUESTION_WORDS or "asked" in tokens[index : index + 5]
    return context.insert(",") if is_speech and not asks else None


RULE = Rule(
    name="speech-tag-comma",
    error_type=ErrorType.PUNCTUATION,
    triggers=QUOTATION_MARKS,
    find=find,
    explained_by=("punctuation.other.speech_tag", "punctuation.missing"),
    prior=0.9,
    overrules_lm=True,
    fixes=['" Sit down {.>,} " she said .', '" I am hungry {>,} " said Maria .'],
    leaves_alone=[
        '" Sit down . " She said it twice .',
        '" Sit down ! " she said .',
        '" Sit down " , she said .',
    ],
)
