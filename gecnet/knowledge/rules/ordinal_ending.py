"""A number with the ending of another ordinal."""

import re

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.token_edits import TokenEdit

_ORDINAL = re.compile(r"([0-9][0-9,]*)(st|nd|rd|th)")
_ENDINGS = {"1": "st", "2": "nd", "3": "rd"}


def find(context: TokenContext) -> TokenEdit | None:
    found = _ORDINAL.fullmatch(context.word())
    if found is None:
        return None
    digits, ending = found.groups()
    right = "th" if digits[-2:-1] == "1" else _ENDINGS.get(digits[-1], "th")
    near = "".join(context.word(offset) for offset in range(-4, 3))
    is_in_stones = ending == "st" and any(word in near for word in ("weigh", "lb", "lost"))
    is_a_product = len(digits) > 2 and context.token().isupper()
    if ending == right or is_in_stones or is_a_product:
        return None
    return context.write(digits + right)


RULE = Rule(
    name="ordinal-ending",
    error_type=ErrorType.SPELLING,
    triggers=[f"*{digit}{ending}" for digit in range(10) for ending in ("st", "nd", "rd", "th")],
    find=find,
    message=(
        "The ending is that of the word that you say: first is 1st, second is 2nd and third is "
        '3rd. All others, like eleventh, end in -th. So write "{new}".'
    ),
    prior=0.97,
    overrules_lm=True,
    fixes=[
        "It is her {22th>22nd} birthday .",
        "We live on the {3th>3rd} floor .",
        "He came {11st>11th} in the race .",
        "It is the {101th>101st} day .",
    ],
    leaves_alone=["the 21st , 12th and 113th days", "He weighs 12st ."],
)
