"""Words built on one stem that differ in class: success, successful; differ, different."""

from functools import lru_cache

from gecnet.text.caching import CACHED_WORDS
from gecnet.text.dictionary import dictionary
from gecnet.text.inflection import lemmas

_SHORTEST_STEM = 4
_ENDINGS = (
    "",
    *"e y ty ety ity ness iness ful iful ous ious al ial ic ical ive ion ation ment".split(),
    *"ance ant ence ent ency able ed ing".split(),
)


@lru_cache(CACHED_WORDS)
def relatives(word: str) -> tuple[str, ...]:
    """Return the known words that `word` gives with another ending and in another class."""
    classes = lemmas(word).keys()
    stems = (word.removesuffix(ending) for ending in _ENDINGS if word.endswith(ending))
    forms = {stem + ending for stem in stems if len(stem) >= _SHORTEST_STEM for ending in _ENDINGS}
    return tuple(
        form
        for form in sorted(forms & dictionary())
        if classes and any(form in lemmas(form)[kind] for kind in lemmas(form).keys() - classes)
    )
