"""Tell a sentence of English, however badly it is spelt, from one of another language."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import compress, filterfalse
from string import ascii_lowercase

from gecnet.text.caching import CACHED_WORDS
from gecnet.text.closed_classes import (
    AUXILIARIES,
    CONJUNCTIONS,
    DETERMINERS,
    PREPOSITIONS,
    PRONOUNS,
    QUESTION_WORDS,
    word_set,
)
from gecnet.text.dictionary import dictionary, is_word, word_list

_LEAST_WORDS, _LEAST_NEARLY_WORDS = 0.5, 0.75
_FEW = 3  # words, which are too little to go by
_LONGEST = 24
# Without those that are as common in some other language.
_FUNCTION_WORDS = (
    AUXILIARIES | CONJUNCTIONS | DETERMINERS | PREPOSITIONS | PRONOUNS | QUESTION_WORDS
) - word_set("a am an as ca do for has he her i in is me no of on over sha was will wo")


def is_english(words: Sequence[str]) -> bool:
    """Names say nothing about the language, so lower-case words decide where there are any."""
    judged = list(filterfalse(str.istitle, words)) or words
    if judged and dictionary().issuperset(judged):
        return True
    english = sum(word == "I" or word.lower() in _FUNCTION_WORDS for word in words)
    foreign = sum(map(_is_foreign, words))
    if not judged or foreign > english + 1:
        return False
    if _share(judged, is_word) >= _LEAST_WORDS or english > foreign:
        return True
    if len(judged) < _FEW and not foreign:
        return True
    return english == foreign and _share(judged, _is_nearly_a_word) >= _LEAST_NEARLY_WORDS


def _share(words: Sequence[str], holds: Callable[[str], bool]) -> float:
    """Short words count for less, as those of other languages are often in our dictionary."""
    sizes = [min(len(word), 5) for word in words]
    return sum(compress(sizes, map(holds, words))) / sum(sizes)


def _is_foreign(word: str) -> bool:
    is_listed = word.lower() in word_list("foreign_words") and not (
        word.istitle() and word in dictionary()
    )
    return is_listed or not (word.isascii() or word.istitle())


@lru_cache(CACHED_WORDS)
def _is_nearly_a_word(word: str) -> bool:
    """Say whether it is at most one slip from English. A lost space is one too."""
    if is_word(word) or len(word) > _LONGEST:
        return is_word(word)
    small = word.lower()
    cuts = [(small[:at], small[at:]) for at in range(len(small) + 1)]
    near = [head + tail[1::-1] + tail[2:] for head, tail in cuts]
    near += [head + tail[1:] for head, tail in cuts]
    near += [
        head + letter + rest
        for head, tail in cuts
        for rest in (tail, tail[1:])
        for letter in ascii_lowercase
    ]
    long_halves = cuts[3:-3]
    return not dictionary().isdisjoint(near) or any(map(dictionary().issuperset, long_halves))
