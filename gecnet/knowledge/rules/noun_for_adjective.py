"""A noun or a country in the place of its adjective."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import DEGREE_WORDS, LINKING_VERBS, NATIONALITIES, word_pairs
from gecnet.text.closed_classes import (
    PREPOSITIONS,
    word_set,
)
from gecnet.text.token_edits import TokenEdit

_ADJECTIVE_OF_NOUN = word_pairs(
    """anger:angry beauty:beautiful confidence:confident convenience:convenient danger:dangerous
    difference:different difficulty:difficult fame:famous happiness:happy health:healthy
    honesty:honest hunger:hungry importance:important independence:independent
    intelligence:intelligent luck:lucky noise:noisy patience:patient peace:peaceful
    popularity:popular power:powerful pride:proud safety:safe silence:silent stress:stressful
    success:successful wealth:wealthy"""
)
_NATIONAL_THINGS = word_set("food people culture language government history cuisine citizens")


def find(context: TokenContext) -> TokenEdit | None:
    word, before = context.word(), context.word(-1)
    if word in NATIONALITIES:
        modifies = context.token(1) in _NATIONAL_THINGS and context.token().istitle()
        # After a preposition the country may close its own phrase: "In Japan people bow".
        if (
            modifies
            and before not in PREPOSITIONS - {"of", "about"}
            and not context.token(-1).istitle()
        ):
            return TokenEdit(context.index, context.index + 1, (NATIONALITIES[word],))
        return None
    graded = before in ("very", "extremely") or (
        before in DEGREE_WORDS - {"more", "most", "really"}
    )
    predicative = context.word(-2) in LINKING_VERBS and context.ends_phrase()
    attributive = before == "very" and context.word(-2) in ("a", "an") and not context.ends_phrase()
    opens_compound = context.word(1) == "-" or context.classes(1) == {"ADJ"}  # "health conscious"
    if graded and (predicative or attributive) and not opens_compound:
        return context.write(_ADJECTIVE_OF_NOUN[word])
    return None


RULE = Rule(
    name="noun-for-adjective",
    error_type=ErrorType.WORD_FORM,
    triggers=(*NATIONALITIES, *_ADJECTIVE_OF_NOUN),
    find=find,
    explained_by=("word_form",),
    fixes=["I like {Italy>Italian} food", "The road is very {danger>dangerous} ."],
    leaves_alone=[
        "In Italy food matters",
        "There is real danger .",
        "She is a very health conscious cook",
        "a very power hungry king",
    ],
)
