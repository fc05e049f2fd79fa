"""An irregular verb with the regular ending."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import ADVERBS_BEFORE_A_VERB
from gecnet.text import inflection
from gecnet.text.closed_classes import BE, HAVE, MODALS
from gecnet.text.dictionary import is_word
from gecnet.text.token_edits import TokenEdit


def find(context: TokenContext) -> TokenEdit | None:
    word = context.word()
    if is_word(word) or (context.index and context.token().istitle()):
        return None
    verbs = inflection.verb_lemmas(word)
    before = context.word(-2) if context.word(-1) in ADVERBS_BEFORE_A_VERB else context.word(-1)
    form = "VBN" if before in BE or before in HAVE else "VBD"
    if before in MODALS or before in ("to", "did"):
        form = "VB"
    past = inflection.conjugate(word, "VBD") if verbs else None
    right = inflection.conjugate(word, form) if past and not past.endswith("ed") else None
    return context.write(right) if right else None


RULE = Rule(
    name="overregularised",
    error_type=ErrorType.FORM,
    triggers=("*ed",),
    find=find,
    explained_by=("form.irregular", "form.do"),
    fixes=["She {catched>caught} it", "It was {stealed>stolen}", "Did not {buyed>buy} it"],
    leaves_alone=["She walked home", "He learned it and dreamed"],
)
