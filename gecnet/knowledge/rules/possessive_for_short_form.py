"""A possessive such as "your" in the place of the short form that sounds the same."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import POSSESSIVES, PREPOSITIONS, word_set
from gecnet.text.token_edits import TokenEdit

_SHORT_FORMS = {"its": "it 's", "your": "you 're", "their": "they 're", "whose": "who 's"}
_SHORT_FORMS["there"] = "they 're"
_NEVER_OWNED = POSSESSIVES | word_set("a an the not been too so always never gonna")
_DEGREES = word_set("very really quite all just still also probably")
_STATES = word_set(
    """welcome right wrong late early ready sure here there okay ok fine sorry busy tired happy
    lucky crazy amazing beautiful cold hot true important easy hard difficult possible
    impossible nice great funny able allowed supposed"""
)
_ALSO_NOUNS = word_set("welcome right wrong cold fine okay ok")
_ACTIONS = word_set("going coming doing getting trying looking raining talking making being")
_AFTER_A_STATE = word_set(". ! ? , to that about today now")
_AFTER_AN_ACTION = PREPOSITIONS - {"of"} | word_set("a an the . ? ! home today tonight tomorrow")
_FINITE = word_set("is was has had will would can could may must should does did means ends")


def find(context: TokenContext) -> TokenEdit | None:
    word, at = context.word(), context.past(_DEGREES, 1)
    following, after = context.token(at), context.word(at + 1)
    if after == "-" or not (context.opens_clause() or context.word(-1) in ("that", "sure")):
        return None
    if word == "whose" and context.word(-1) not in ("", '"', "know", "guess"):
        return None
    if word == "there":
        is_short_form = following in _ACTIONS - {"being"} and after in _AFTER_AN_ACTION
        is_short_form &= context.word(at + 2) != "be"  # "there's going to be"
    elif word == "whose" and following in ("that", "this", "there"):
        is_short_form = after not in _FINITE
    elif following in _NEVER_OWNED:
        is_short_form = not (word == "their" and following in ("a", "an"))  # that may be "there"
    elif following in _STATES:
        is_short_form = after in _AFTER_A_STATE
    else:
        is_short_form = following in _ACTIONS and after in _AFTER_AN_ACTION
    # As the subject of a later verb it is a noun: "Your right to vote is safe".
    may_be_noun = following in _ALSO_NOUNS or following in _ACTIONS or following == "not"
    if not is_short_form or (may_be_noun and _has_later_verb(context, at + 1)):
        return None
    return context.write(_SHORT_FORMS[word])


def _has_later_verb(context: TokenContext, start: int) -> bool:
    for offset in range(start, start + 15):
        word = context.word(offset)
        if word in ("", ".", "!", "?", "but", "because", "if", "when", "i", "we", "he", "she"):
            return False
        is_finite = word in _FINITE or bool(
            context.forms(offset) & {"VBD", "VBZ"} and "NOUN" not in context.classes(offset)
        )
        if is_finite and context.word(offset - 1) not in ("to", "be"):
            return True
    return True


RULE = Rule(
    name="possessive-for-short-form",
    error_type=ErrorType.WORD,
    triggers=_SHORT_FORMS,
    find=find,
    explained_by=("word.pair.", "word.apostrophe"),
    prior=0.9,
    overrules_lm=True,
    fixes=[
        "{Your>You 're} welcome to stay .",
        "I think {your>you 're} right .",
        "{Whose>Who 's} coming to dinner ?",
        "{Its>It 's} a fine day .",
        "{Their>They 're} not ready .",
    ],
    leaves_alone=[
        "Your right to vote is safe .",
        "Thank you for your welcome .",
        "Your going to Rome surprised us .",
        "Its not - so - secret aim is profit .",
    ],
)
