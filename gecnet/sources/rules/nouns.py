"""Rules for determiners, prepositions and nouns."""

from gecnet.sources.rules.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import BE, CONJUNCTIONS, DETERMINERS, HAVE, PREPOSITIONS, word_set
from gecnet.text.dictionary import indefinite_articles, is_word
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import MASS_NOUNS, MOSTLY_MASS_NOUNS, NUMBER_WORDS

QUANTIFIERS = word_set("some most many few several all both") | NUMBER_WORDS
MASS_QUANTIFIERS = {
    "many": "much",
    "few": "little",
    "fewer": "less",
    "these": "this",
    "those": "that",
}
REPEATABLE = (PREPOSITIONS - word_set("on in off over by through")) | word_set("the an in on")
# "monies" and "researches" are also legal English and a verb; the tagger judges those.
MASS_PLURALS = {f"{noun}s": noun for noun in MASS_NOUNS - word_set("news stuff progress weather")}

_MASS_UNLESS_PLURAL = (MOSTLY_MASS_NOUNS - {"staff"}) | word_set(
    "butter coffee flour juice meat oil patience petrol rain salt sugar tea"
)
_BEFORE_A_QUANTITY = PREPOSITIONS | BE | HAVE | word_set("a how so too very")
_NEGATIVE_OR_DEGREE = word_set("not n't never too so how as very")
_TAKE_A_PERSON_AND_TO = word_set(
    """advise allow ask beg convince enable encourage expect force get help invite like need order
    persuade remind teach tell want warn"""
)
_PARTICLE_VERBS = word_set(
    "come go get give log check hand fill move carry put take turn join drop"
)


def wrong_indefinite_article(context: TokenContext) -> TokenEdit | None:
    article, following = context.token(), context.token(1)
    if following in ('"', "'"):
        following = context.token(2) if context.index and context.word(-1) != following else ""
    if not following[:1].isalnum() or following == "URL":
        return None
    if article == "A" and (context.index or not context.classes(1) & {"NOUN", "ADJ"}):
        return None  # a label: "vitamin A is", "A and B"
    is_function_word = following.isalpha() and is_word(following) and not context.classes(1)
    if is_function_word and following.lower() in _NEVER_AFTER_AN_ARTICLE:
        return None  # a variable or a slip for "and": "a is larger", "an the"
    if following.isupper() and article == "AN":
        following = following.lower()
    fitting = indefinite_articles(following)
    return None if article.lower() in fitting else context.write(fitting[0])


_NEVER_AFTER_AN_ARTICLE = (
    (PREPOSITIONS - word_set("inside outside off in on under over around about after"))
    | CONJUNCTIONS
    | DETERMINERS
    | word_set("is are if it i he she we they you was then equals")
)


def repeated_word(context: TokenContext) -> TokenEdit | None:
    if context.word(1) != context.word() or context.token(1) != context.word():
        return None
    # A particle can meet its own preposition: "check in in the morning", "listened to to relax".
    earlier = {verb for back in (-1, -2, -3) for verb in inflection.verb_lemmas(context.word(back))}
    if context.word() in ("in", "on") and earlier & _PARTICLE_VERBS:
        return None
    return TokenEdit(context.index + 1, context.index + 2, ())


def quantifier_of_bare_plural(context: TokenContext) -> TokenEdit | None:
    """Chodorow's plural-quantifier rule: "some of people" has no determiner after "of"."""
    if (
        context.word(1) != "of"
        or context.word(-1) in ("the", "-", "at")
        or context.token(2).istitle()
    ):
        return None
    noun = 3 if "ADJ" in context.classes(2) and not inflection.singular(context.word(2)) else 2
    is_plural = "NOUN" in context.classes(noun) and inflection.singular(context.word(noun))
    if not is_plural or context.word(noun + 1) in ("'", "'s") or context.word(2) in NUMBER_WORDS:
        return None
    return TokenEdit(context.index + 1, context.index + 2, ())


def plural_mass_noun(context: TokenContext) -> TokenEdit | None:
    is_verb = context.word(-1) in ("it", "this", "which", "that", "he", "she")
    if is_verb or (context.index and context.token().istitle()):
        return None
    return context.write(MASS_PLURALS[context.word()])


def quantifier_on_mass_noun(context: TokenContext) -> TokenEdit | None:
    # "A coffee" is English, but "few coffee" is not.
    nouns = _MASS_UNLESS_PLURAL if context.word() in ("few", "fewer", "many") else MASS_NOUNS
    noun = 2 if "ADJ" in context.classes(1) and context.word(1) not in nouns else 1
    if context.word(noun) not in nouns or not context.ends_phrase(noun):
        return None
    if context.word(noun + 1) in (",", "and", "or") and not context.ends_phrase(noun + 1):
        return None  # the first of several modifiers
    if context.word(noun) not in MASS_NOUNS and context.word(-1) not in _BEFORE_A_QUANTITY:
        if "VERB" in context.classes(noun) and "VERB" not in context.classes(-1):
            return None  # "few" may be the subject: "and few help"
    if context.word() in ("a", "an"):
        if context.word(noun) == "knowledge" or context.word(1) == "little":
            return None  # "a knowledge of French" and "a little advice" are good English
        return context.write("some" if noun == 1 else "")
    if context.word() == "many" and not allows_much(context):
        return context.write("a lot of")
    return context.write(MASS_QUANTIFIERS[context.word()])


def allows_much(context: TokenContext) -> bool:
    """In a plain statement, "much" before a noun is stilted."""
    return any(context.word(-back) in _NEGATIVE_OR_DEGREE for back in range(1, 5))


def much_with_plural(context: TokenContext) -> TokenEdit | None:
    word = context.word(1)
    is_plural = word in ("people", "children") or (
        context.classes(1) == {"NOUN"} and word.endswith("s") and inflection.singular(word)
    )
    if not is_plural or word in MASS_PLURALS or word in MASS_NOUNS or not context.ends_phrase(1):
        return None
    # In "how much people earn" it is an adverb.
    return None if context.word(-1) in ("how", "as", "very", "that") else context.write("many")


def noun_of_noun(context: TokenContext) -> TokenEdit | None:
    """Propose "the bus door" for "the door of bus". Native counts have to support it."""
    head, modifier = context.word(-1), context.word(1)
    nouns = all("NOUN" in context.classes(n) and context.token(n).islower() for n in (-1, 1))
    if not nouns or context.word(-2) not in DETERMINERS or not context.ends_phrase(1):
        return None
    if inflection.singular(modifier) or modifier.endswith("ing"):
        return None
    return TokenEdit(context.index - 1, context.index + 2, (modifier, head))


def the_for_them(context: TokenContext) -> TokenEdit | None:
    """After a verb that takes a person and "to", deleting a stray "the" would lose the object."""
    if context.word(1) != "to" or "VERB" not in context.classes(2):
        return None
    takes_both = _TAKE_A_PERSON_AND_TO.intersection(inflection.verb_lemmas(context.word(-1)))
    return context.write("them") if takes_both else None
