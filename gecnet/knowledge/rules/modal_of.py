"""The word "of" after a modal verb, where it stands for the sound of "'ve"."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import SUBJECT_PRONOUNS, word_set
from gecnet.text.token_edits import TokenEdit

_ONLY_MODALS = word_set("could should would 'd")
_ALSO_NOUNS = word_set("might must may will ca wo")
_BETWEEN = word_set("not n't never just really also probably easily well all at least only")
_BEFORE_THE_VERB = word_set("never just already not probably really easily")


def find(context: TokenContext) -> TokenEdit | None:
    back = context.past(_BETWEEN, -1)
    if context.word(back) in SUBJECT_PRONOUNS:  # of a question
        back = context.past(("n't",), back - 1)
    modal = context.word(back)
    if modal not in _ONLY_MODALS and modal not in _ALSO_NOUNS:
        return None
    verb = context.past(_BEFORE_THE_VERB, 1)
    if context.word(verb) in (".", "!", ","):
        is_verb = modal == "should" or context.word(back - 1) in SUBJECT_PRONOUNS
    elif modal in _ONLY_MODALS or back < -1 or context.word(back - 1) in SUBJECT_PRONOUNS:
        is_verb = bool(context.forms(verb) & {"VBN", "VBD"})
    else:  # "the might of armed men"
        is_noun = context.word(back - 1) in ("the", "'s") or "ADJ" in context.classes(back - 1)
        is_participle = "VBN" in context.forms(verb) and (
            not is_noun or context.word(verb) == "been"
        )
        is_verb = is_participle and context.token(back) in ("might", "must", "may")
    return context.write("have") if is_verb else None


RULE = Rule(
    name="modal-of",
    error_type=ErrorType.FORM,
    triggers=("of",),
    find=find,
    message=(
        'A modal verb like "should" or "could" is followed by "have" here. '
        'Its short form, "\'ve", only sounds like "of".'
    ),
    prior=0.95,
    overrules_lm=True,
    fixes=[
        "You should {of>have} rung me .",
        "They might not {of>have} seen it .",
        "The train must {of>have} left .",
        "Would you {of>have} paid ?",
        "I did n't ask , but I should {of>have} .",
    ],
    leaves_alone=[
        "You could of course walk .",
        "They feared the might of armed men .",
        "He opened a can of baked beans .",
        "I ate what I could of the stew .",
    ],
)
