"""A short form such as "it's" in the place of the possessive that sounds the same."""

from gecnet.knowledge.count_nouns import plural_of
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import PREPOSITIONS, word_set
from gecnet.text.token_edits import TokenEdit

_POSSESSIVES = {"it 's": "its", "you 're": "your", "they 're": "their", "who 's": "whose"}
_FINITE = word_set("is are was were has have had will would can could does did")
# These prepositions never link clauses, so no subject and verb can follow them.
_BEFORE_A_NOUN = PREPOSITIONS - word_set(
    "after as before since until for about over on in off through around inside outside"
)
_ALSO_UNCOUNTABLE = word_set(
    "family history home time life nature love work business art science food trouble"
)
_TAKE_A_CLAUSE = word_set(
    """admit agree argue ask assume be believe bet claim decide discover do expect fear feel figure
    find forget guess hear hope imagine insist know learn mean notice pretend prove realise realize
    reckon remember say see seem show suggest suppose suspect swear tell think understand"""
)


def find(context: TokenContext) -> TokenEdit | None:
    possessive = _POSSESSIVES.get(f"{context.word(-1)} {context.word()}")
    if possessive is None or not _comes_before_a_noun(context, possessive):
        return None
    return context.write(possessive, 2, offset=-1)


def _comes_before_a_noun(context: TokenContext, possessive: str) -> bool:
    word, classes = context.word(1), context.classes(1)
    if word == "own":
        return True
    noun = 2 if "ADJ" in classes and "NOUN" in context.classes(2) else 1
    is_noun = "NOUN" in context.classes(noun) and context.token(noun).islower()
    if not is_noun or "ADV" in classes or context.forms(1) & {"VBG", "VBN"}:
        return False
    if noun == 1 and "ADJ" in classes:
        return False
    if context.word(-2) in _BEFORE_A_NOUN and possessive != "whose":
        return True
    # With a second verb straight after the noun, the short form cannot be a verb too.
    is_subject = context.opens_clause(-1) or context.word(-2) == "and" or possessive == "whose"
    if context.word(noun + 1) in _FINITE and is_subject and context.word(noun + 2) != "n't":
        return True
    if possessive == "whose" and context.word(noun + 1) in ("this", "that", "it", "these", "they"):
        return context.word(noun + 2) in _FINITE
    if not context.count((possessive, word)) or context.word(noun) in _ALSO_UNCOUNTABLE:
        return False
    verbs = inflection.verb_lemmas(context.word(-2))
    if verbs and _TAKE_A_CLAUSE.isdisjoint(verbs) and possessive != "whose":
        return context.classes(-2) == {"VERB"} or context.word(-2).endswith("ed")
    # "You're" would need an article before one thing that can be counted.
    is_one_thing = plural_of(context, noun) and context.word(noun + 1) in (".", "?", "!")
    return bool(is_one_thing) and possessive != "its"


RULE = Rule(
    name="short-form-for-possessive",
    error_type=ErrorType.WORD,
    triggers=("'s", "'re"),
    find=find,
    explained_by=("pronoun.not_short_form", "word.pair."),
    prior=0.9,
    overrules_lm=True,
    fixes=[
        "{Who 's>Whose} coat is this ?",
        "That is the man {who 's>whose} car was stolen .",
        "The dog wagged {it 's>its} tail .",
        "They came with {they 're>their} children .",
        "Is this {you 're>your} bag ?",
    ],
    leaves_alone=[
        "Who 's coming ?",
        "It 's time we left .",
        "Wait until it 's morning .",
        "You 're family .",
    ],
)
