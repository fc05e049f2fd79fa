"""Words that more than one rule or message reads."""

from gecnet.text.closed_classes import BE, word_set


def word_pairs(text: str) -> dict[str, str]:
    return dict(pair.split(":") for pair in text.split())


NATIONALITIES = word_pairs(
    """america:American australia:Australian brazil:Brazilian britain:British canada:Canadian
    china:Chinese cuba:Cuban egypt:Egyptian england:English europe:European france:French
    germany:German greece:Greek india:Indian italy:Italian japan:Japanese korea:Korean
    mexico:Mexican poland:Polish portugal:Portuguese russia:Russian spain:Spanish sweden:Swedish
    switzerland:Swiss thailand:Thai turkey:Turkish vietnam:Vietnamese"""
)
# In the order in which they stand before a noun.
ADJECTIVES_BY_CLASS = {
    "opinion": word_set(
        "beautiful lovely nice wonderful amazing delicious comfortable elegant cute horrible"
    ),
    "size": word_set("big small large huge tiny tall enormous"),
    "age": word_set("old new young ancient"),
    "colour": word_set("red blue green yellow black white brown pink purple grey gray"),
    "origin": frozenset(map(str.lower, NATIONALITIES.values())),
    "material": word_set("wooden woollen leather cotton silk"),
}
ADJECTIVE_CLASSES = {word: name for name, words in ADJECTIVES_BY_CLASS.items() for word in words}
DEGREE_WORDS = word_set("very so really quite too extremely rather more most")
LINKING_VERBS = BE | word_set("feel feels felt get gets got become became")
ADVERBS_BEFORE_A_VERB = word_set("not n't never also really just always already ever")
# Participles of verbs that are hardly ever used without an object.
NEED_AN_OBJECT = word_set(
    """abolished arrested awarded banned blamed caught caused damaged demolished destroyed
    discovered elected fined founded injured installed introduced invented invited postponed
    punished redecorated renovated repaired replaced rescued solved"""
)
# A person can do these with no object, but a thing cannot.
DONE_BY_PEOPLE = word_set(
    """accepted approved bought built cancelled canceled checked chosen cleaned created delivered
    designed eaten found made organised organized paid painted prepared printed published rebuilt
    sent signed stolen taken translated used written"""
)
