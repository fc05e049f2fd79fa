"""A real word that edited text lacks beside both neighbours, where its sound-alike is usual."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import PREPOSITIONS, word_set
from gecnet.text.sound_alikes import MEANT
from gecnet.text.token_edits import TokenEdit

_LEAST_COUNT = 10  # of the other word, with each neighbour
# These can stand beside nearly any word, so their neighbours say little.
_GO_ANYWHERE = word_set(
    "to too of off form from were their there which would than then some our new"
)


def find(context: TokenContext) -> TokenEdit | None:
    word, before, after = context.token(), context.word(-1), context.word(1)
    if word not in MEANT or not (before.isalpha() and after.isalpha()):
        return None
    if context.count((before, word)) or context.count((word, after)):
        return None
    if before == "a" and after in PREPOSITIONS and "NOUN" in context.classes():
        return None  # any noun can stand there, so this one is merely rare
    meant = MEANT[word]
    is_usual = min(context.count((before, meant)), context.count((meant, after))) >= _LEAST_COUNT
    return context.write(meant) if is_usual else None


RULE = Rule(
    name="unseen-sound-alike",
    error_type=ErrorType.WORD,
    triggers=[
        word for word, meant in MEANT.items() if word not in _GO_ANYWHERE and meant.isalpha()
    ],
    find=find,
    explained_by=("word.",),
    prior=0.8,
    fixes=[
        "We would {defiantly>definitely} be there .",
        "Thanks for the {advise>advice} of your staff .",
    ],
    leaves_alone=[
        "There is a hole in the road .",
        "We eat meat on Sundays .",
        "He made a collage for his aunt .",
    ],
)
