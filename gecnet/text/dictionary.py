"""Which spellings exist in British or American English, and which take `an`."""

import gzip
import re
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files

from gecnet.text.caching import CACHED_WORDS

_LETTERS_NAMED_WITH_A_VOWEL = "AEFHILMNORSX"
_SPELT_WITH_A_VOWEL_SAID_WITHOUT = re.compile(r"eu|ewe|one\b|once|u[bcfklrstv][aeiou]|uni[^mn]")
_SILENT_H = re.compile(r"hour|honest|hono|heir")


@cache
def dictionary() -> frozenset[str]:
    """Return SCOWL's large word lists. Names are there with their capital."""
    return frozenset(data_lines("words.txt.gz"))


@cache
def word_list(name: str) -> frozenset[str]:
    """Return one of the lists of what the dictionary lacks. They are in small letters."""
    return frozenset(data_lines(f"{name}.txt.gz"))


def is_word(word: str) -> bool:
    """Say whether the letters spell a word or a name, in whatever case."""
    known, lower = dictionary(), word.lower()
    return lower in known or word in known or lower.title() in known or lower.upper() in known


def is_name(word: str) -> bool:
    """Say whether a word is only ever written with a capital."""
    lower = word.lower()
    return lower not in dictionary() and is_word(word)


@lru_cache(CACHED_WORDS)
def indefinite_articles(word: str) -> tuple[str, ...]:
    """Return the forms that can go before `word`, the likelier first. Both, if it is unsure."""
    plain = unicodedata.normalize("NFKD", word)
    head = re.match(
        r"[A-Z][a-z]{2,}(?=[A-Z])|[A-Za-z]+|\d[\d,]*", plain
    )  # of a joined name, one part
    if head is None:
        return ("a", "an")
    start = head.group()
    if start[0].isdigit():
        return _before_number(start)
    lower = start.lower()
    by_letter = "an" if start[0].upper() in _LETTERS_NAMED_WITH_A_VOWEL else "a"
    by_sound = _pronunciations().get(lower) or _by_spelling(lower)
    is_letter = len(start) == 1 and not word[1:2].isalpha() and word[0].isascii()
    if is_letter or (len(start) == 2 and start.isupper()):
        return (by_letter,)
    said_as_letters = not re.search("[aeiouy]", lower) and lower not in _pronunciations()
    if start[:2].isupper() and said_as_letters:
        return (by_letter,)
    if start[:2].isupper() or said_as_letters:
        # Nothing in the spelling tells an initialism (an FBI agent) from an acronym (a NATO base).
        likelier = by_sound if lower in _pronunciations() or len(start) > 3 else (by_letter,)
        return tuple(dict.fromkeys((*likelier, by_letter, *by_sound)))
    if not is_word(start) and lower.startswith(("u", "h", "x", "one")):
        return tuple(dict.fromkeys((*by_sound, "a", "an")))
    return by_sound


def article_by_spelling(lower: str) -> str:
    vowel = lower[0] in "aeiou" and not _SPELT_WITH_A_VOWEL_SAID_WITHOUT.match(lower)
    return "an" if vowel or _SILENT_H.match(lower) else "a"


def _by_spelling(lower: str) -> tuple[str, ...]:
    return (article_by_spelling(lower),)


def _before_number(number: str) -> tuple[str, ...]:
    digits = number.replace(",", "")
    if digits.startswith(("11", "18")) and len(digits) == 4 and "," not in number:
        return ("an", "a")  # eighteen hundred, or one thousand eight hundred
    teen = digits.startswith(("11", "18")) and len(digits) % 3 == 2
    return ("an",) if digits[0] == "8" or teen else ("a",)


@cache
def _pronunciations() -> dict[str, tuple[str, ...]]:
    """Return the words whose first sound, by CMUdict, is not what their spelling suggests."""
    rows = map(str.split, data_lines("indefinite_articles.txt.gz"))
    return {word: tuple(articles) for word, *articles in rows}


def data_lines(name: str) -> list[str]:
    packed = files("gecnet.text").joinpath("data", name).read_bytes()
    return gzip.decompress(packed).decode().splitlines()
