"""The singular's apostrophe in a length of time that is plural."""

from gecnet.knowledge.count_nouns import is_number
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import DETERMINERS
from gecnet.text.token_edits import TokenEdit


def find(context: TokenContext) -> TokenEdit | None:
    if context.word(1) != "'s" or context.ends_phrase(1) or context.word(2) == "ago":
        return None
    number = context.word(-1)
    is_counted = number in ("few", "several") or (
        is_number(number) and not number[3:].isdecimal() and context.word(-2) not in DETERMINERS
    )
    return context.write(f"{context.word()}s '", 2) if is_counted else None


RULE = Rule(
    name="plural-owner",
    error_type=ErrorType.NUMBER,
    triggers=("minute", "hour", "day", "week", "month", "year"),
    find=find,
    message='After "{number}" the noun is plural, so the apostrophe goes after its -s.',
    quotes={"number": -1},
    prior=0.9,
    overrules_lm=True,
    fixes=["She has ten {year 's>years '} experience .", "Come in a few {day 's>days '} time ."],
    leaves_alone=["Come in one week 's time .", "She has ten years ' experience ."],
)
