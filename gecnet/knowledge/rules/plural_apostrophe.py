"""An apostrophe in a plain plural."""

from gecnet.knowledge.clauses import CALENDAR, ONLY_SUBJECTS, TAKE_A_CLAUSE
from gecnet.knowledge.count_nouns import before_adjectives, counts_several, plural_of
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.senses import element_of
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import (
    ARTICLES,
    AUXILIARIES,
    DETERMINERS,
    POSSESSIVES,
    PREPOSITIONS,
    word_set,
)
from gecnet.text.token_edits import TokenEdit

_PLURAL_VERBS = word_set("are were have do should could would must")
_STOPS = word_set(". ! ? ,") | {""}
_AMOUNTS = word_set("lot lots number plenty couple hundreds thousands millions kinds")
_BEFORE_A_SUBJECT = POSSESSIVES | word_set("the some most all")
# With these about, the noun after the 's may only have been left out: "my sister's are blue".
_CONTRASTS = word_set("mine yours hers ours theirs than too")
_ALSO_PARTICIPLES = word_set("burnt dreamt got learnt smelt spelt spilt spoilt")
_LONGEST_PREDICATE = 12  # tokens


def find(context: TokenContext) -> TokenEdit | None:
    if _is_every_such_day(context):
        return context.write(f"{context.token(-1)}s", 2, offset=-1)
    plural = plural_of(context, -1) if context.token(-1).islower() else _opening_plural(context)
    if plural and (_is_plural(context) or _is_the_subject(context) or _is_an_object(context)):
        return context.write(plural, 2, offset=-1)
    return None


def _is_every_such_day(context: TokenContext) -> bool:
    is_a_day = context.word(-1) in CALENDAR and context.word(-1).endswith("day")
    following = context.word(1)
    is_last = following in _STOPS or following in ONLY_SUBJECTS
    return is_a_day and context.word(-2) == "on" and is_last


def _is_the_subject(context: TokenContext) -> bool:
    """What follows must be a verb, if it is the only one that a whole sentence could have."""
    first = before_adjectives(context, -1)
    opening = [token.lower() for token in context.tokens[: context.index + first + 1]]
    if len(opening) > 2 or not _BEFORE_A_SUBJECT.issuperset(opening):
        return False
    if (context.word(1), context.word(2)) == ("and", "i"):
        return bool(context.forms(3))
    is_past = context.forms(1) == {"VBD"} and context.classes(1) == {"VERB"}
    if is_past and context.word(1) not in _ALSO_PARTICIPLES:
        return bool(opening)
    later = range(2, len(context.tokens) - context.index - 1)
    if context.tokens[-1] != "." or not 0 < len(later) <= _LONGEST_PREDICATE:
        return False
    forms = context.forms(1)
    if "VB" not in forms or "VBN" in forms or context.word(1) in AUXILIARIES:
        return False
    if "ADJ" in context.classes(1) and not (_is_a_person(context) and context.word(1) == "live"):
        return False  # "the shop's close to the bank" has "is"
    is_followed = context.word(2) in PREPOSITIONS - {"of"} | DETERMINERS | {"near", "too", "very"}
    return is_followed and not any(_may_be_finite(context, offset) for offset in later[1:])


def _may_be_finite(context: TokenContext, offset: int) -> bool:
    word = context.word(offset)
    if not word.isalnum() or word in AUXILIARIES:
        return context.word(offset - 1) != "to"
    is_in_a_phrase = context.word(offset - 1) in DETERMINERS - {"that", "this"} | {"to"}
    is_modified = context.classes(offset - 1) - {"ADV"} == {"ADJ"}
    return bool(context.forms(offset)) and not (is_in_a_phrase or is_modified or word[-3:] == "ing")


def _is_an_object(context: TokenContext) -> bool:
    """A noun that can be counted would have an article if it were an owner, or a subject."""
    verb = before_adjectives(context, -1)
    if _is_a_person(context):  # "dad" needs none
        return False
    if context.word(verb) == "and":  # the other of the two must be a plural as well
        other = TokenContext(context.tokens, context.index + verb - 1, context.counts)
        is_paired = (
            _follows_a_verb(other) if other.word() == "'s" else inflection.singular(other.word())
        )
        return context.word(1) in _STOPS and bool(is_paired)
    return _follows_a_verb(context)


def _follows_a_verb(context: TokenContext) -> bool:
    verb = before_adjectives(context, -1)
    if context.word(verb - 1) not in ONLY_SUBJECTS:
        return False
    lemmas = inflection.verb_lemmas(context.word(verb))
    if not lemmas or not TAKE_A_CLAUSE.isdisjoint(lemmas) or context.word(verb) in AUXILIARIES:
        return False
    return context.word(1) in _STOPS | PREPOSITIONS | {"and"}


def _opening_plural(context: TokenContext) -> str | None:
    if context.index != 1:
        return None
    return plural_of(TokenContext([context.word(-1)], 0, context.counts), 0)


def _is_plural(context: TokenContext) -> bool:
    first, following = before_adjectives(context, -1), context.word(1)
    before = context.word(first)
    # "Some tourist's visit the castle" has no other verb, and "all my friend's" counts several.
    is_verb = "VB" in context.forms(1) and context.word(2) in ARTICLES | POSSESSIVES
    is_amount = before in ("some", "most") or (
        before in POSSESSIVES and context.word(first - 1) == "all"
    )
    if is_amount and (following in ("of", "like") or (is_verb and context.index + first <= 1)):
        return True
    if following in _PLURAL_VERBS and not counts_several(before):
        start = first if before in _BEFORE_A_SUBJECT else first + 1
        near = {context.word(offset) for offset in range(1, 12)}
        is_first = context.index + start == 0 or context.word(start - 1) in ("think", "that")
        return is_first and near.isdisjoint(_CONTRASTS)
    if following in ("and", "or", ",") and "'s" in (context.word(3), context.word(4)):
        if not context.ends_phrase(3 if context.word(3) == "'s" else 4):
            return False  # "a cat's and a dog's needs"
    if not (context.ends_phrase() or following == "ago") or following in ('"', "(", "'"):
        return False
    if counts_several(before) or (before == "of" and context.word(first - 1) in _AMOUNTS):
        return following in _STOPS or not context.classes(1) - {"VERB"} or following == "ago"
    # An owner that can be counted would have an article, and "is" does not end a sentence.
    is_bare = before in PREPOSITIONS or before == "some" or bool(context.forms(first))
    is_bare = is_bare and context.word(first - 1) not in DETERMINERS
    is_bare = is_bare and context.word(-2) not in ("last", "next")
    return is_bare and not _is_a_person(context) and following in _STOPS


def _is_a_person(context: TokenContext) -> bool:
    return element_of(context.word(-1), "NN") == "PERSON"


RULE = Rule(
    name="plural-apostrophe",
    error_type=ErrorType.NUMBER,
    triggers=("'s",),
    find=find,
    explained_by=("number.plural.apostrophe",),
    prior=0.9,
    fixes=[
        "I bought two {ticket 's>tickets} for the show .",
        "My {parent 's>parents} are doctors .",
        "We saw a lot of old {church 's>churches} .",
        "I took some {photo 's>photos} of the lake .",
        "He collects {stamp 's>stamps} .",
        "My {cousin 's>cousins} live near the sea .",
        "The {visitor 's>visitors} want to see the tower .",
        "All the {guest 's>guests} came late .",
        "My {classmate 's>classmates} and I made a film .",
        "She grows {rose 's>roses} in her garden .",
        "We keep goats and {horse 's>horses} .",
        "The museum is shut on {Monday 's>Mondays} .",
    ],
    leaves_alone=[
        "My shoes are red , and my sister 's are blue .",
        "We met at the doctor 's .",
        "Many children 's books are short .",
        "I think dinner 's on the table .",
        "My father 's work in the city pays well .",
        "The shop 's close to the bank .",
        "The boy 's put on his coat .",
        "I tried both cakes , and I prefer grandma 's .",
        "The toast 's burnt again .",
        "My sister 's was better .",
        "We agreed on Monday 's plan .",
    ],
)
