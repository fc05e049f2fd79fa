"""A singular noun after a word that counts several."""

from gecnet.knowledge.count_nouns import UNITS, plural_of
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import BE, HAVE, POSSESSIVES, PREPOSITIONS, word_set
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import COLLECTIVE_NOUNS, NUMBER_WORDS

_QUANTIFIERS = word_set("many several these those few various numerous") | (
    NUMBER_WORDS - word_set("hundred thousand million")
)
# After one of these the quantifier is no subject, and no label as in "chapter two".
_BEFORE_AN_OBJECT = (PREPOSITIONS - {"as", "of", "to"}) | BE | HAVE | word_set("so too")
_AFTER_A_NOUN = (PREPOSITIONS | BE | HAVE | word_set(". ! ? because who which ago can will")) - {
    "'s"
}
_ALSO_ADVERBS = word_set("home back today tomorrow yesterday tonight part kind sort type day night")
_BEFORE_A_GROUP = POSSESSIVES | word_set("the these those")
_NO_ADJECTIVES = word_set("more less per next last same first")
_RIGHT_AS_THEY_ARE = word_set("foot pound couple pair other still")  # "six foot", "a few still"
_PLURAL_VERBS = word_set("are were have")


def find(context: TokenContext) -> TokenEdit | None:
    is_one_of = context.word() == "one"
    if is_one_of and not (context.word(1) == "of" and context.word(2) in _BEFORE_A_GROUP):
        return None
    noun = first = 3 if is_one_of else 1
    while noun < first + 3 and _is_adjective(context, noun):
        noun += 1
    word, following = context.word(noun), context.word(noun + 1)
    if following not in _AFTER_A_NOUN or "ADJ" in context.classes(noun) or word.endswith("ing"):
        return None
    if word in _ALSO_ADVERBS and not (word in UNITS and context.word(-1) == "for"):
        return None
    is_counted = _is_a_group(context, noun) if is_one_of else _is_counted(context, noun)
    plural = plural_of(context, noun) if is_counted else None
    return context.write(plural, offset=noun) if plural else None


def _is_a_group(context: TokenContext, noun: int) -> bool:
    """The "one" may also stand for a noun: "the lesson was one of the strength of a town"."""
    if context.word(noun) in COLLECTIVE_NOUNS or context.word(noun) in ("enemy", "lot", "world"):
        return False
    if context.word(noun - 1) == "most":
        return False
    return context.word(noun - 1) != "the" or context.word(noun + 1) != "of"


def _is_counted(context: TokenContext, noun: int) -> bool:
    word, before = context.word(), context.word(-1)
    if word in ("these", "those"):  # which may as well be a slip for "this" or "that"
        return context.word(noun + 1) in _PLURAL_VERBS
    if before in ("one", "or") or context.word(noun) in _RIGHT_AS_THEY_ARE:
        return False
    is_a_few = (before, word) == ("a", "few") and not context.opens_clause(-1)
    if before in _BEFORE_AN_OBJECT or is_a_few:
        return True
    is_label = word in NUMBER_WORDS and before != "" and context.classes(-1) != {"VERB"}
    return not is_label and not context.forms(noun)


def _is_adjective(context: TokenContext, offset: int) -> bool:
    word = context.word(offset)
    is_adjective = word == "most" or "ADJ" in context.classes(offset)
    return is_adjective and word not in _NO_ADJECTIVES and bool(context.classes(offset + 1))


RULE = Rule(
    name="counted-singular",
    error_type=ErrorType.NUMBER,
    triggers=(*_QUANTIFIERS, "one"),
    find=find,
    explained_by=("number.plural", "number.one_of"),
    prior=0.85,
    fixes=[
        "She has several {cousin>cousins} in Peru .",
        "He is one of the oldest {player>players} in the team .",
        "We stayed for three {night>nights} .",
    ],
    leaves_alone=[
        "They have a two car garage .",
        "Many work in town .",
        "He is one of the family .",
        "It is one of the city 's parks .",
        "We caught three fish .",
        "It is a ten minute walk .",
        "See how many return to work .",
    ],
)
