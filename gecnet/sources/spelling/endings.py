"""Words whose stem is right, but whose ending was put on by the wrong rule."""

from collections.abc import Iterator
from functools import lru_cache

from gecnet.text.comparison import COMPARATIVE, SUPERLATIVE, takes_endings, with_ending
from gecnet.text.dictionary import dictionary
from gecnet.text.inflection import adverb_of, conjugate, conjugation, lemmas, plural, stems

_SHORTEST_STEM = 3


@lru_cache(16)  # a search asks several times
def with_right_ending(word: str) -> set[str]:
    """Return the same form, rightly spelt: "families" for "familys", and "stopped" for "stoped"."""
    return {form for form in _same_forms(word) if form in dictionary() and form != word}


def other_forms(word: str) -> set[str]:
    """Return the bare stem and the other inflections of a word that has a wrong ending."""
    right = with_right_ending(word)
    bases = {base for form in right for own in lemmas(form).values() for base in own}
    inflected = (form for base in bases for own in conjugation(base).values() for form in own)
    return bases.union(inflected) - right


def is_overregularised(word: str) -> bool:
    """Say whether an irregular verb was given -ed. A rule corrects that, and says why."""
    verb = next((stem for stem in stems(word, ("ed",)) if "VERB" in lemmas(stem)), None)
    past = verb and conjugate(verb, "VBD")
    return bool(past and not past.endswith("ed"))


def _same_forms(word: str) -> Iterator[str | None]:
    for stem in _stems(word, "s", "NOUN"):
        if (form := plural(stem)) != stem:
            yield form
    for ending, tag in (("s", "VBZ"), ("ed", "VBD"), ("ing", "VBG")):
        for stem in _stems(word, ending, "VERB"):
            yield from (form for form in conjugation(stem).get(tag, ()) if form.endswith(ending))
    for ending, degree in (("er", COMPARATIVE), ("est", SUPERLATIVE)):
        for stem in filter(takes_endings, _stems(word, ending, "ADJ")):
            yield with_ending(stem, degree)
    for stem in _stems(word, "ly", "ADJ"):
        yield adverb_of(stem)


def _stems(word: str, ending: str, word_class: str) -> Iterator[str]:
    found = list(stems(word, (ending,)))
    if ending == "ing" and found and len(found[-1]) < len(word) - len(ending):
        found.append(f"{found[-1]}e")  # as in "writting"
    for stem in found:
        if len(stem) >= _SHORTEST_STEM and stem in lemmas(stem).get(word_class, ()):
            yield stem
