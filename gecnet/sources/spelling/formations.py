"""Words that the dictionary lacks, but that were built from a known word and not mistyped."""

import re

from gecnet.text.closed_classes import word_set
from gecnet.text.comparison import COMPARATIVE, SUPERLATIVE, graded, takes_endings, with_ending
from gecnet.text.dictionary import dictionary
from gecnet.text.inflection import lemmas, stems

_PREFIXES = word_set(
    """anti auto bio counter cyber eco electro geo hyper inter macro mega meta micro mini
    multi nano neuro non over poly post pre pseudo semi sub super trans ultra under"""
)
# Many slips also start with these, so what follows must be a verb.
_BEFORE_A_VERB = ("re", "un", "mis", "out")
# Most other words after an "e" are slips, like "enought" and "ecause".
_ELECTRONIC = word_set("banking bike book cigarette commerce learning reader ticket waste zine")
_SUFFIXES = ("ize", "izer", "ization", "ise", "iser", "isation", "ability", "less", "like", "wise")
_REFLEXIVE = re.compile("(.+)sel(?:f|ve)e?s?")
_REFLEXIVE_OF = {
    **dict.fromkeys(("me", "my"), "myself"),
    **dict.fromkeys(("his", "him"), "himself"),
    **dict.fromkeys(("their", "there", "them", "they"), "themselves"),
    "her": "herself",
    "our": "ourselves",
}


def is_coinage(word: str) -> bool:
    known = [word.removeprefix(prefix) for prefix in _PREFIXES]
    known += [word.removesuffix("s").removesuffix(suffix) for suffix in _SUFFIXES if suffix in word]
    if any(len(stem) > 4 and stem in dictionary() for stem in known):
        return True
    if word[0] == "e" and word[1:].removesuffix("s") in _ELECTRONIC:
        return True
    verbs = (word.removeprefix(prefix) for prefix in _BEFORE_A_VERB if word.startswith(prefix))
    return any(len(verb) > 4 and verb in dictionary() and "VERB" in lemmas(verb) for verb in verbs)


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
