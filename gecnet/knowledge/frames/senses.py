"""The groups of words that stand as one case element, such as PERSON or VEHICLE."""

import re
from functools import cache

from gecnet.text.closed_classes import word_set
from gecnet.text.dictionary import data_lines
from gecnet.text.inflection import lemma
from gecnet.text.parsing import Parse

ANY = "ANY"

_LISTED = {
    "PERSON": word_set(
        """i you he she we they me him her us them who whom people someone somebody anyone anybody
        everyone everybody nobody myself yourself himself herself ourselves themselves"""
    ),
    "WEEK": word_set("monday tuesday wednesday thursday friday saturday sunday"),
    "MONTH": word_set(
        "january february march april may june july august september october november december"
    ),
    "SEASON": word_set("spring summer autumn winter"),
}
# Nagata's senses, and the last seven of our own.
SENSES = frozenset(
    "DRINK FOOD MONTH MINST PERSON PLACE SPORT SPORTING WEEK VEHICLE "
    "SEASON DATE YEAR CLOCK NUMBER NAME GERUND".split()
)
TIME_SENSES = frozenset("WEEK DATE MONTH YEAR SEASON CLOCK".split())
_YEAR = re.compile(r"(1[5-9]|20)\d\d")
_CLOCK = re.compile(r"\d\d?[:.]\d\d|o'clock|[ap]\.?m\.?|noon|midnight")
_ORDINAL = re.compile(r"\d\d?(st|nd|rd|th)")
_DAY = re.compile(r"\d\d?(st|nd|rd|th)?|first|second|third|(four|fif|six|seven|eigh|nin|ten)th")
_NOT_NAMES = word_set("internet tv christmas easter english university school earth")


def element_at(parse: Parse, index: int) -> str:
    """As `element_of`, but a month with its day is a DATE, which takes another preposition."""
    element = element_of(parse.words[index], parse.tags[index])
    if element == "MONTH":
        beside = parse.lower[max(0, index - 1) : index + 2]
        return "DATE" if any(map(_DAY.fullmatch, beside)) else element
    if _DAY.fullmatch(parse.lower[index]):
        months = _LISTED["MONTH"].intersection(parse.lower[max(0, index - 1) : index + 3])
        return "DATE" if months or _ORDINAL.fullmatch(parse.lower[index]) else element
    return element


def element_of(word: str, tag: str) -> str:
    """Return the word's sense, or its base form if it has none."""
    base = lemma(word, "NNS" if tag == "NNPS" else tag)
    senses = _senses()
    if base in senses and (senses[base] != "MONTH" or word[0].isupper() or len(base) > 5):
        if not tag.startswith("VB"):
            return senses[base]
    if _CLOCK.fullmatch(base):
        return "CLOCK"
    if tag == "CD":
        return "YEAR" if _YEAR.fullmatch(word) else "NUMBER"
    if tag == "VBG":
        return "GERUND"
    if tag.startswith("NNP") and word[0].isupper():
        return senses.get(word, base if base in _NOT_NAMES else "NAME")
    return base


@cache
def _senses() -> dict[str, str]:
    from_wordnet = dict(map(str.split, data_lines("senses.txt.gz")))
    # WordNet's first meaning of these is not the one in essays.
    for word in ("star", "life", "lunch", "dinner", "breakfast", "water", "machine", "future"):
        from_wordnet.pop(word, None)
    return from_wordnet | {word: sense for sense, words in _LISTED.items() for word in words}
