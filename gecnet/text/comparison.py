"""The comparative and superlative of adjectives and adverbs. All words are in lower case."""

import re
from functools import lru_cache

from gecnet.text.caching import CACHED_WORDS
from gecnet.text.closed_classes import word_set
from gecnet.text.dictionary import dictionary
from gecnet.text.inflection import lemmas, stems

COMPARATIVE, SUPERLATIVE, POSITIVE = DEGREES = ("comparative", "superlative", "positive")
MARKERS = {COMPARATIVE: "more", SUPERLATIVE: "most"}

_ENDINGS = {COMPARATIVE: "er", SUPERLATIVE: "est"}
_IRREGULAR = {
    "good": ("better", "best"),
    "well": ("better", "best"),
    "bad": ("worse", "worst"),
    "badly": ("worse", "worst"),
    "far": ("further", "furthest"),
}
_IRREGULAR_BASES = {"better": "good", "best": "good", "worse": "bad", "worst": "bad"}
_IRREGULAR_BASES |= dict.fromkeys(("further", "furthest", "farther", "farthest"), "far")
_SHORT_BUT_TAKE_MORE = word_set("apt fun just like prone real right wrong")
_LONG_BUT_TAKE_ENDINGS = word_set("clever early gentle narrow quiet shallow simple")
_NOT_GRADED = word_set("less least little many more most much other")


def graded(word: str, degree: str) -> tuple[str, ...] | None:
    """Put an adjective, in any form, into a degree. Even "gooder" and "famouser" are known."""
    base = base_adjective(word)
    if base is None or degree == POSITIVE:
        return (base,) if base else None
    if base in _IRREGULAR:
        return (_IRREGULAR[base][degree == SUPERLATIVE],)
    return (with_ending(base, degree),) if takes_endings(base) else (MARKERS[degree], base)


@lru_cache(CACHED_WORDS)
def base_adjective(word: str) -> str | None:
    if word in _IRREGULAR_BASES or word in _NOT_GRADED:
        return _IRREGULAR_BASES.get(word)
    if own := lemmas(word).get("ADJ") or lemmas(word).get("ADV"):
        return min(own, key=len)
    if word.endswith(("ed", "ing")) and "VERB" in lemmas(word):
        return word
    found = (stem for stem in stems(word, ("er", "est")) if "ADJ" in lemmas(stem))
    return next((base_adjective(stem) for stem in found), None)


def takes_endings(base: str) -> bool:
    if base in _IRREGULAR or base in _LONG_BUT_TAKE_ENDINGS:
        return True
    count = syllables(base)
    is_short = count == 1 or (count == 2 and base.endswith("y") and "ADJ" in lemmas(base))
    is_excepted = base in _SHORT_BUT_TAKE_MORE or (base.endswith("ed") and len(base) > 3)
    return is_short and not is_excepted and with_ending(base, COMPARATIVE) in dictionary()


def with_ending(base: str, degree: str) -> str:
    """Add -er or -est by the rules of spelling, whether or not the result is English."""
    stem = base.removesuffix("e")
    if re.search(r"[^aeiou]y$", base) and base not in ("shy", "sly"):
        stem = base[:-1] + "i"
    elif re.fullmatch(r"[^aeiou]*[aeiou][^aeiouwxy]", base):
        stem = base + base[-1]
    return stem + _ENDINGS[degree]


def syllables(word: str) -> int:
    return len(re.findall(r"[aeiouy]+", re.sub(r"(?<=[aeiouy]l)e$|(?<!l)e$", "", word)))
