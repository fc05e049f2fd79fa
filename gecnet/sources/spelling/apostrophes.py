"""Slips for words that have an apostrophe. The dictionary and the vocabulary hold only letters."""

from rapidfuzz.distance import OSA

from gecnet.text.postprocessing import CONTRACTION_HOSTS

WITH_APOSTROPHE = {"oclock": "o'clock", "maam": "ma'am"}

# Too many other slips are one letter away from "dont", "isnt" or "cant".
_NEGATED_VERBS = sorted(verb for verb in CONTRACTION_HOSTS["n't"] if len(verb) > 2)


def is_cut_short(word: str) -> bool:
    """Say whether it is what a stray space or mark leaves of a short form, as in "doesn t"."""
    return word.endswith("n") and word[:-1] in CONTRACTION_HOSTS["n't"]


def negated_verbs(word: str) -> list[str]:
    """Return the verbs whose negative short form the word nearly is, as "couldt" and "dosent"."""
    if not word.endswith(("t", "tn")):
        return []
    return [verb for verb in _NEGATED_VERBS if OSA.distance(word, f"{verb}nt") <= 1]
