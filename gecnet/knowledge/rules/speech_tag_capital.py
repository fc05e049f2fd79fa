"""A capital letter at the start of the tag that follows speech."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import word_set
from gecnet.text.speech import LONGEST_TAG, QUOTATION_MARKS, is_speech_tag
from gecnet.text.token_edits import TokenEdit

_NO_NAMES = word_set(
    "He She We They The My His Her Our Their Said Says Asked Replied Cried Shouted Whispered"
)


def find(context: TokenContext) -> TokenEdit | None:
    if context.token(1) not in _NO_NAMES or context.token(-1) not in (".", ",", "!", "?"):
        return None
    start = context.index + 1
    if not is_speech_tag(context.tokens[start : start + LONGEST_TAG]) or _opens_speech(context):
        return None
    return TokenEdit(start, start + 1, (context.word(1),))


def _opens_speech(context: TokenContext) -> bool:
    """In 'I said, "She asked."' the words are the speech itself."""
    earlier = context.tokens[max(0, context.index - 100) : context.index]
    return context.token(-1) == "," and earlier.count(context.token()) % 2 == 0


RULE = Rule(
    name="speech-tag-capital",
    error_type=ErrorType.CAPITAL,
    triggers=QUOTATION_MARKS,
    find=find,
    explained_by=("capital.none.speech_tag",),
    prior=0.9,
    overrules_lm=True,
    fixes=['" Where are you ? " {He>he} asked .', '" It is late , " {Said>said} the old man .'],
    leaves_alone=['" I am tired . " He asked for a chair .', 'I said , " She asked . "'],
)
