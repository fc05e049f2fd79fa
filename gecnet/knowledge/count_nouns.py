"""Nouns that can be counted, and the words that count them, told apart without a parse."""

from gecnet.knowledge.quantities import MORE_THAN_ONE
from gecnet.knowledge.token_context import TokenContext
from gecnet.text import inflection
from gecnet.text.closed_classes import word_set
from gecnet.text.word_classes import MOSTLY_MASS_NOUNS, NUMBER_WORDS

UNITS = word_set(
    """second minute hour day night week month year inch foot yard mile metre meter kilometre
    kilometer litre liter kilo kilogram gram ton pound dollar euro cent"""
)

_COUNTERS = ("many", "two", "several", "three", "few", "these", "some")
_SAME_IN_THE_PLURAL = word_set(
    """aircraft cannon craft deer dozen fish fruit head hundred thousand million billion offspring
    people percent personnel police salmon series sheep species stone youth"""
)
_WITHOUT_A_PLURAL = MOSTLY_MASS_NOUNS | _SAME_IN_THE_PLURAL
_MOST_ADJECTIVES = 3


def plural_of(context: TokenContext, offset: int) -> str | None:
    """Return the plural of a singular noun, if that plural is usual in edited text."""
    word = context.token(offset)
    if "NOUN" not in context.classes(offset) or inflection.singular(word) or word in NUMBER_WORDS:
        return None
    is_countable = word.islower() and word not in _WITHOUT_A_PLURAL
    plural = inflection.plural(word) if is_countable else None
    if plural is None or plural == word:
        return None
    if any(context.count((own, plural)) for own in _COUNTERS) or context.count(("my", plural)):
        return plural
    return plural if all(context.count((own, plural)) for own in ("and", "of")) else None


def is_number(word: str) -> bool:
    """Say whether it is a number above one."""
    return word in NUMBER_WORDS or (word.isdecimal() and word.lstrip("0") not in ("", "1"))


def counts_several(word: str) -> bool:
    return word in MORE_THAN_ONE or (is_number(word) and len(word) < 4)


def before_adjectives(context: TokenContext, noun: int) -> int:
    """Return the offset of the word before a noun and its adjectives."""
    offset = noun - 1
    while noun - offset <= _MOST_ADJECTIVES and "ADJ" in context.classes(offset):
        if counts_several(context.word(offset)):
            break
        offset -= 1
    return offset
