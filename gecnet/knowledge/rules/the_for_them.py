"""After a verb that takes a person and "to", deleting a stray "the" would lose the object."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import word_set
from gecnet.text.token_edits import TokenEdit

_TAKE_A_PERSON_AND_TO = word_set(
    """advise allow ask beg convince enable encourage expect force get help invite like need order
    persuade remind teach tell want warn"""
)


def find(context: TokenContext) -> TokenEdit | None:
    if context.word(1) != "to" or "VERB" not in context.classes(2):
        return None
    takes_both = _TAKE_A_PERSON_AND_TO.intersection(inflection.verb_lemmas(context.word(-1)))
    return context.write("them") if takes_both else None


RULE = Rule(
    name="the-for-them",
    error_type=ErrorType.WORD,
    triggers=("the",),
    find=find,
    explained_by=("pronoun.them",),
    fixes=["Nobody told {the>them} to wait"],
    leaves_alone=["I want the to - do list"],
)
