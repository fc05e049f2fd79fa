"""The adjective for a feeling and the one for its cause, each in the place of the other."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.knowledge.word_lists import DEGREE_WORDS, LINKING_VERBS
from gecnet.text import inflection
from gecnet.text.closed_classes import BE, DETERMINERS, PREPOSITIONS, word_set
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import FEELING_VERBS

_FEELINGS = {inflection.regular_past(verb): verb for verb in FEELING_VERBS}
_CAUSES = {verb.removesuffix("e") + "ing": verb for verb in FEELING_VERBS}
_AFTER_A_FEELING = word_set("in about with at by of because when . !") | {""}
_EXPERIENCES = word_set(
    """film movie book story lesson game match show concert trip journey holiday party lecture
    job work news idea result experience programme program subject"""
)


def find(context: TokenContext) -> TokenEdit | None:
    back = 1
    while context.word(-back) in DEGREE_WORDS or context.word(-back) in ("not", "n't"):
        back += 1
    link, subject, following = context.word(-back), context.word(-back - 1), context.word(1)
    if link not in LINKING_VERBS:
        return None
    if verb := _CAUSES.get(context.word()):
        # "I am relaxing" and "she is worrying about it" are good progressives.
        progressive = verb in ("relax", "worry") and link in BE and back == 1
        feels = subject in ("i", "we") or link.startswith("fe")
        completed = following in _AFTER_A_FEELING
        person = subject in ("i", "we", "you", "he", "she")
        sure = (feels and completed) or following == ("in" if verb == "interest" else "about")
        return (
            context.write(inflection.regular_past(verb))
            if person and sure and not progressive
            else None
        )
    is_subject = (
        context.word(-back - 2) in DETERMINERS and context.word(-back - 3) not in PREPOSITIONS
    )
    if subject in _EXPERIENCES and is_subject and following in ("", ".", "!", ",", "and"):
        verb = _FEELINGS[context.word()]
        ambiguous = verb in ("relax", "confuse", "exhaust", "satisfy", "frustrate")
        return None if ambiguous else context.write(verb.removesuffix("e") + "ing")
    return None


RULE = Rule(
    name="participial-adjective",
    error_type=ErrorType.WORD_FORM,
    triggers=(*_FEELINGS, *_CAUSES),
    find=find,
    explained_by=("form.feeling", "form.cause"),
    fixes=[
        "I am very {interesting>interested} in art",
        "We felt {boring>bored} .",
        "The lesson was {bored>boring} .",
    ],
    leaves_alone=["He is boring .", "I am relaxing at home", "The class was bored ."],
)
