"""An apostrophe in a plain plural."""

from gecnet.knowledge.count_nouns import before_adjectives, counts_several, plural_of
from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.frames.senses import element_of
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import ARTICLES, DETERMINERS, POSSESSIVES, PREPOSITIONS, word_set
from gecnet.text.token_edits import TokenEdit

_PLURAL_VERBS = word_set("are were have do should could would must")
_STOPS = word_set(". ! ? ,") | {""}
_AMOUNTS = word_set("lot lots number plenty couple hundreds thousands millions kinds")
_BEFORE_A_SUBJECT = POSSESSIVES | word_set("the some most all")
# With these about, the noun after the 's may only have been left out: "my sister's are blue".
_CONTRASTS = word_set("mine yours hers ours theirs than too")


def find(context: TokenContext) -> TokenEdit | None:
    plural = plural_of(context, -1) if context.token(-1).islower() else _opening_plural(context)
    if plural is None or not _is_plural(context):
        return None
    return context.write(plural, 2, offset=-1)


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
    is_thing = element_of(context.word(-1), "NN") != "PERSON"
    return is_bare and is_thing and following in _STOPS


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
    ],
    leaves_alone=[
        "My shoes are red , and my sister 's are blue .",
        "We met at the doctor 's .",
        "Many children 's books are short .",
        "I think dinner 's on the table .",
    ],
)
