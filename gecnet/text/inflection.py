"""Word forms by table look-up. Words go in and come out in lower case."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from gecnet.text.caching import CACHED_WORDS
from gecnet.text.closed_classes import MODALS
from gecnet.text.dictionary import dictionary, is_word
from gecnet.text.form_tables import inflection_table, lemma_table

VERB_FORMS = ("VB", "VBZ", "VBD", "VBN", "VBG")

_NO_FORMS: frozenset[str] = frozenset()  # shared, as an empty set takes 200 bytes
# `be` has three forms more than other verbs; each is named by itself.
_BE = {
    "VB": ("be",),
    "VBZ": ("is", "'s"),
    "VBD": ("was",),
    "VBN": ("been",),
    "VBG": ("being",),
    "am": ("am", "'m"),
    "are": ("are", "'re"),
    "were": ("were",),
}
_VERB_CHOICES = {
    ("get", "VBN"): ("got", "gotten"),
    ("have", "VB"): ("have", "'ve"),
    ("light", "VBD"): ("lit", "lighted"),
    ("light", "VBN"): ("lit", "lighted"),
    ("lie", "VBN"): ("lied", "lain"),
    ("wake", "VBD"): ("woke",),
    ("wake", "VBN"): ("woken",),
}
_USUALLY_BASE = ("lay", "bore", "wound", "ground", "rent", "feed")
_CONTRACTED = {"'s": "be", "'m": "be", "'re": "be", "'ve": "have"}
_PLURALS = {"person": "people", "fish": "fish", "people": "people", "brother": "brothers"}
_SINGULARS = {"people": "person", "peoples": "people", "persons": "person"}
_ADVERBS = {"good": "well", "true": "truly", "whole": "wholly", "public": "publicly"}
_ADVERB_ENDINGS = (("ic", "ically"), ("le", "ly"), ("ll", "lly"), ("y", "ily"), ("", "ly"))


@lru_cache(CACHED_WORDS)
def lemmas(word: str) -> Mapping[str, tuple[str, ...]]:
    """Return the word's lemmas by universal part of speech."""
    return lemma_table()[word]


def lemma(word: str, tag: str) -> str:
    word = word.lower()
    if tag.startswith("VB"):
        return next(iter(verb_lemmas(word, tag)), word)
    return (singular(word) or word) if tag == "NNS" and word != "people" else word


@lru_cache(CACHED_WORDS)
def verb_lemmas(word: str, tag: str | None = None) -> tuple[str, ...]:
    """Return the verbs that `word` may be a form of. `goed` and `stoping` count."""
    if word in _CONTRACTED:
        return (_CONTRACTED[word],)
    if word in MODALS:
        return ()
    found = lemmas(word).get("VERB", ())
    if not found and not is_word(word):
        options = stems(word, ("ed", "ing", "s"))
        found = next((lemmas(stem)["VERB"] for stem in options if "VERB" in lemmas(stem)), ())
    if tag:
        form = "VB" if tag == "VBP" else tag
        found = tuple(sorted(found, key=lambda verb: word not in conjugation(verb).get(form, ())))
    return found


@lru_cache(CACHED_WORDS)
def conjugation(verb: str) -> Mapping[str, tuple[str, ...]]:
    """Return the spellings of each form of a verb, the usual one first."""
    if verb == "be":
        return _BE
    table = inflection_table()[verb]
    table = {"VBN": table.get("VBD", ()), **table, "VB": (verb,)}
    forms = {form: _VERB_CHOICES.get((verb, form), table.get(form)) for form in VERB_FORMS}
    return {form: spellings for form, spellings in forms.items() if spellings}


@lru_cache(CACHED_WORDS)
def verb_forms(word: str) -> frozenset[str]:
    """Return the forms that `word` may be. A misbuilt one is judged by its ending."""
    verbs = verb_lemmas(word)
    forms = {form for verb in verbs for form, spelt in conjugation(verb).items() if word in spelt}
    if verbs and not forms:
        forms = {"d": {"VBD", "VBN"}, "g": {"VBG"}, "s": {"VBZ"}}.get(word[-1], {"VB"})
    return frozenset(forms) or _NO_FORMS


def conjugate(word: str, form: str) -> str | None:
    """Put a verb, in any form, into `form`."""
    verbs = verb_lemmas(word)
    if not verbs:
        return None
    # "found", "saw" and "fell" are far more often past forms than verbs of their own.
    verb = word if word in _USUALLY_BASE else next((v for v in verbs if v != word), word)
    spellings = conjugation(verb).get(form, ())
    return word if word in spellings else next(iter(spellings), None)


def regular_past(verb: str) -> str:
    return re.sub(r"(?<=[^aeiou])y$", "i", verb).removesuffix("e") + "ed"


def regular_plural(noun: str) -> str:
    if re.search(r"[^aeiou]y$", noun):
        return noun[:-1] + "ies"
    return noun + ("es" if noun.endswith(("s", "x", "z", "ch", "sh")) else "s")


@lru_cache(CACHED_WORDS)
def singular(word: str) -> str | None:
    """Return the singular of a plural, even a wrong one like `advices` or `childs`."""
    if word in _SINGULARS:
        return _SINGULARS[word]
    found = next((noun for noun in lemmas(word).get("NOUN", ()) if noun != word), None)
    if found or "NOUN" in lemmas(word):
        return found
    options = list(stems(word, ("s",)))
    noun = next((stem for stem in options if "NOUN" in lemmas(stem)), None)
    if noun is None and not lemmas(word) and not word.endswith("ss"):
        noun = next((stem for stem in options if len(stem) > 3 and stem in dictionary()), None)
    return noun


@lru_cache(CACHED_WORDS)
def plural(word: str) -> str | None:
    noun = singular(word) or word
    noun = noun if word == "peoples" else singular(noun) or noun
    if noun in _PLURALS:
        return _PLURALS[noun]
    listed = inflection_table()[noun].get("NNS", ())
    options = [form for form in (*listed, regular_plural(noun)) if form in dictionary()]
    if not options or (not listed and lemmas(noun) and "VERB" not in lemmas(noun)):
        return None
    return str(next((form for form in options if form != noun and form in listed), options[0]))


def adverb_of(adjective: str) -> str | None:
    if adjective in _ADVERBS:
        return _ADVERBS[adjective]
    forms = (
        adjective.removesuffix(ending) + adverbial
        for ending, adverbial in _ADVERB_ENDINGS
        if adjective.endswith(ending)
    )
    return next((form for form in forms if len(adjective) > 2 and form in dictionary()), None)


def adjective_of(adverb: str) -> str | None:
    forms = [adjective for adjective, irregular in _ADVERBS.items() if irregular == adverb]
    forms += [
        adverb.removesuffix(new) + old for old, new in _ADVERB_ENDINGS if adverb.endswith(new)
    ]
    return next((f for f in forms if "ADJ" in lemmas(f) and adverb_of(f) == adverb), None)


def stems(word: str, endings: tuple[str, ...]) -> Iterator[str]:
    """Yield the spellings that the word could have had before one of the endings was added."""
    for ending in endings:
        stem = word.removesuffix(ending)
        if stem == word or len(stem) < 2:
            continue
        yield from (stem,) if ending == "s" else (stem + "e", stem)
        if ending == "s" and stem.endswith("e"):
            stem = stem[:-1]
            yield stem
        if stem.endswith("i"):
            yield stem[:-1] + "y"
        if ending != "s" and stem[-1] == stem[-2]:
            yield stem[:-1]
