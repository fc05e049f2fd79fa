"""Words that the dictionary lacks, but that were built from a known word and not mistyped."""

import re
from collections.abc import Callable

from gecnet.text.closed_classes import word_set
from gecnet.text.comparison import COMPARATIVE, SUPERLATIVE, graded, takes_endings, with_ending
from gecnet.text.dictionary import dictionary
from gecnet.text.inflection import lemmas, regular_plural, stems

_PREFIXES = word_set(
    """anti auto bio counter cyber eco electro geo hyper hypo inter macro mega meta micro mini
    multi nano neuro non over poly post pre pseudo semi sub super trans ultra under"""
)
# Many slips also start with these, so what follows must be a verb.
_BEFORE_A_VERB = ("re", "un", "mis", "out")
_NEGATIVE = ("un", "in", "im", "il", "ir", "dis")
# Most other words after an "e" are slips, like "enought" and "ecause".
_ELECTRONIC = word_set("banking bike book cigarette commerce learning reader ticket waste zine")
_SUFFIXES = ("ize", "izer", "ization", "ise", "iser", "isation", "ability", "less", "like", "wise")
# Each suffix, and the class of the words that take it.
_DERIVING = {
    **dict.fromkeys(("er", "ee", "able"), "VERB"),
    **dict.fromkeys(("ed", "ing", "ify"), "NOUN"),
    **dict.fromkeys(("ness", "ish"), "ADJ"),
}
_NEW_ENDING = re.compile("(.{2,}[^aeiou])(?:ies?|ees?|a|i)")
_REFLEXIVE = re.compile("(.+)sel(?:f|ve)e?s?")
_REFLEXIVE_OF = {
    **dict.fromkeys(("me", "my"), "myself"),
    **dict.fromkeys(("his", "him"), "himself"),
    **dict.fromkeys(("their", "there", "them", "they"), "themselves"),
    "her": "herself",
    "our": "ourselves",
}


def with_right_prefix(word: str) -> set[str]:
    """Return the opposite that exists, for one with the wrong prefix, such as "unpossible"."""
    adjectives = (s for s in opposites(word) if "ADJ" in lemmas(s) and not s.endswith("ed"))
    return {other + stem for stem in adjectives for other in _NEGATIVE} & dictionary()


def opposites(word: str) -> list[str]:
    """Return the word without its negative prefix."""
    found = (word.removeprefix(prefix) for prefix in _NEGATIVE if word.startswith(prefix))
    return [stem for stem in found if len(stem) > 4 and stem in dictionary()]


def is_coinage(word: str) -> bool:
    known = [word.removeprefix(prefix) for prefix in _PREFIXES]
    known += [word.removesuffix("s").removesuffix(suffix) for suffix in _SUFFIXES if suffix in word]
    if any(len(stem) > 4 and stem in dictionary() for stem in known):
        return True
    if any("ADJ" in lemmas(stem) for stem in opposites(word)):
        return True
    if word[0] == "e" and word[1:].removesuffix("s") in _ELECTRONIC:
        return True
    verbs = (word.removeprefix(prefix) for prefix in _BEFORE_A_VERB if word.startswith(prefix))
    return any(len(verb) > 4 and verb in dictionary() and "VERB" in lemmas(verb) for verb in verbs)


def is_derived(word: str, is_known: Callable[[str], bool]) -> bool:
    """Say whether a known word was given a suffix by the rules, as in "vloggers" or "mentees"."""
    stem = word.removesuffix("s")
    if stem != word and len(stem) > 3 and regular_plural(stem) == word and is_known(stem):
        return not lemmas(stem)  # the tables have the plural of any common word that takes one
    for suffix, word_class in _DERIVING.items():
        for base in stems(stem if suffix in ("er", "ee") else word, (suffix,)):
            classes = lemmas(base)
            fits = base in classes.get(word_class, ()) if classes else is_known(base)
            if len(base) > 3 and fits and _suffixed(base, suffix) in (word, stem):
                return True
    return False


def is_compound(word: str) -> bool:
    halves = ((word[:at], word[at:]) for at in range(3, len(word) - 3))
    return any(first in dictionary() and "NOUN" in lemmas(second) for first, second in halves)


def may_be_new(word: str, suggested: str) -> bool:
    """Say whether a suggestion only takes off the ending of a loan or a coinage, or respells it."""
    found = _NEW_ENDING.fullmatch(word)
    if not found or suggested.endswith(("y", "ies")):  # "citie" and "storie" are slips
        return False
    return suggested in (found[1] + ending for ending in ("", "s", "e", "es"))


def regraded(word: str) -> tuple[str, ...] | None:
    """Return what is meant by an adjective that takes no -er or -est, and was given one."""
    degree = SUPERLATIVE if word.endswith("est") else COMPARATIVE
    for base in stems(word, ("er", "est")):
        is_long = len(base) > 4 and base in lemmas(base).get("ADJ", ()) and not takes_endings(base)
        if (is_long or base in ("good", "bad")) and word in (
            with_ending(base, degree),
            base + "er",
        ):
            return graded(base, degree)
    return None


def reflexive(word: str) -> str | None:
    """Return the reflexive pronoun of the same person, where the nearest spelling is another's."""
    found = _REFLEXIVE.fullmatch(word)
    return _REFLEXIVE_OF.get(found[1]) if found else None


def _suffixed(base: str, suffix: str) -> str:
    """A suffix that opens with a vowel changes its stem as -er does."""
    if suffix[0] not in "aeiou" or (base[-1] == "y" and suffix[0] == "i"):
        return base + suffix
    return with_ending(base, COMPARATIVE).removesuffix("er") + suffix
