"""Rules for the form and order of adjectives."""

from gecnet.sources.rules.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import BE, DETERMINERS, PREPOSITIONS, word_set
from gecnet.text.token_edits import TokenEdit
from gecnet.text.word_classes import FEELING_VERBS


def _pairs(text: str) -> dict[str, str]:
    return dict(pair.split(":") for pair in text.split())


NATIONALITIES = _pairs(
    """america:American australia:Australian brazil:Brazilian britain:British canada:Canadian
    china:Chinese cuba:Cuban egypt:Egyptian england:English europe:European france:French
    germany:German greece:Greek india:Indian italy:Italian japan:Japanese korea:Korean
    mexico:Mexican poland:Polish portugal:Portuguese russia:Russian spain:Spanish sweden:Swedish
    switzerland:Swiss thailand:Thai turkey:Turkish vietnam:Vietnamese"""
)
ADJECTIVE_OF_NOUN = _pairs(
    """anger:angry beauty:beautiful confidence:confident convenience:convenient danger:dangerous
    difference:different difficulty:difficult fame:famous happiness:happy health:healthy
    honesty:honest hunger:hungry importance:important independence:independent
    intelligence:intelligent luck:lucky noise:noisy patience:patient peace:peaceful
    popularity:popular power:powerful pride:proud safety:safe silence:silent stress:stressful
    success:successful wealth:wealthy"""
)
FEELINGS = {inflection.regular_past(verb): verb for verb in FEELING_VERBS}
CAUSES = {verb.removesuffix("e") + "ing": verb for verb in FEELING_VERBS}
_ORDER = {
    "opinion": """beautiful lovely nice wonderful amazing delicious comfortable elegant cute
    horrible""",
    "size": "big small large huge tiny tall enormous",
    "age": "old new young ancient",
    "colour": "red blue green yellow black white brown pink purple grey gray",
    "origin": " ".join(NATIONALITIES.values()).lower(),
    "material": "wooden woollen leather cotton silk",
}
ADJECTIVE_CLASSES = {word: name for name, words in _ORDER.items() for word in words.split()}

_RANKS = {name: rank for rank, name in enumerate(_ORDER)}
_NATIONAL_THINGS = word_set("food people culture language government history cuisine citizens")
_DEGREE = word_set("very so really quite too extremely rather more most")
_LINKING = BE | word_set("feel feels felt get gets got become became")
_FEELING_PREPOSITIONS = word_set("in about with at by of")
_EXPERIENCES = word_set(
    """film movie book story lesson class game match show concert trip journey holiday party lecture
    job work news idea result experience programme program subject"""
)


def noun_for_adjective(context: TokenContext) -> TokenEdit | None:
    word, before = context.word(), context.word(-1)
    if word in NATIONALITIES:
        modifies = context.token(1) in _NATIONAL_THINGS and context.token().istitle()
        # After a preposition the country may close its own phrase: "In Japan people bow".
        if (
            modifies
            and before not in PREPOSITIONS - {"of", "about"}
            and not context.token(-1).istitle()
        ):
            return TokenEdit(context.index, context.index + 1, (NATIONALITIES[word],))
        return None
    graded = before in ("very", "extremely") or (before in _DEGREE - {"more", "most", "really"})
    predicative = context.word(-2) in _LINKING and context.ends_phrase()
    attributive = before == "very" and context.word(-2) in ("a", "an") and not context.ends_phrase()
    if graded and (predicative or attributive) and context.word(1) not in ("-", "conscious"):
        return context.write(ADJECTIVE_OF_NOUN[word])
    return None


def wrong_participial_adjective(context: TokenContext) -> TokenEdit | None:
    back = 1
    while context.word(-back) in _DEGREE or context.word(-back) in ("not", "n't"):
        back += 1
    link, subject, following = context.word(-back), context.word(-back - 1), context.word(1)
    if link not in _LINKING:
        return None
    if verb := CAUSES.get(context.word()):
        # "I am relaxing" and "she is worrying about it" are good progressives.
        progressive = verb in ("relax", "worry") and link in BE and back == 1
        feels = subject in ("i", "we") or link.startswith("fe")
        completed = following in _FEELING_PREPOSITIONS or following in (
            "",
            ".",
            "!",
            "because",
            "when",
        )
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
    if (
        subject in _EXPERIENCES - {"class"}
        and is_subject
        and following in ("", ".", "!", ",", "and")
    ):
        verb = FEELINGS[context.word()]
        ambiguous = verb in ("relax", "confuse", "exhaust", "satisfy", "frustrate")
        return None if ambiguous else context.write(verb.removesuffix("e") + "ing")
    return None


def wrong_adjective_order(context: TokenContext) -> TokenEdit | None:
    first, second = (ADJECTIVE_CLASSES.get(context.word(n)) for n in (0, 1))
    if first is None or second is None or _RANKS[first] <= _RANKS[second]:
        return None
    if "NOUN" not in context.classes(2) or context.word(-1) in ("-", "and", *_DEGREE):
        return None
    # "Big beautiful" is as good as the reverse, and "small business" or "young people" is one idea.
    fixed = context.word(2) in ("business", "businesses", "people", "man", "men", "year", "town")
    if (first, second) == ("size", "opinion") or (fixed and second != "opinion"):
        return None
    if context.token(1).istitle() or (context.token().istitle() and first != "origin"):
        return None
    return TokenEdit(context.index, context.index + 2, (context.token(1), context.token()))
