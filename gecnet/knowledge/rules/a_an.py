"""The indefinite article goes by the sound of the next word."""

from gecnet.knowledge.error_types import ErrorType
from gecnet.knowledge.rule import Rule
from gecnet.knowledge.token_context import TokenContext
from gecnet.text.closed_classes import CONJUNCTIONS, DETERMINERS, PREPOSITIONS, word_set
from gecnet.text.dictionary import indefinite_articles, is_word
from gecnet.text.token_edits import TokenEdit

_NEVER_AFTER_AN_ARTICLE = (
    (PREPOSITIONS - word_set("inside outside off in on under over around about after"))
    | CONJUNCTIONS
    | DETERMINERS
    | word_set("is are if it i he she we they you was then equals")
)


def find(context: TokenContext) -> TokenEdit | None:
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


RULE = Rule(
    name="a-an",
    error_type=ErrorType.DETERMINER,
    triggers=("a", "an"),
    find=find,
    explained_by=("determiner.sound",),
    fixes=[
        "We waited {a>an} hour",
        "It is {an>a} useful map",
        "{A>An} owl called",
        "He has {a>an} MSc",
    ],
    leaves_alone=[
        "Plan A is best",
        "A and B differ",
        "a one - off fee",
        "an SQL query",
        "a SQL query",
        "if a is odd",
    ],
)
