"""Tell whether a file of corrections is in step with the texts that it is said to correct."""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Indel

from gecnet.errors import GecnetError
from gecnet.text.segment import SENTENCE_ENDS

_WORD = re.compile(r"[^\W\d_]+")
_ENOUGH_WORDS = 5  # to tell one sentence from another
_CHARACTERS_COMPARED = 20_000  # the time grows with the square of this
_UNLIKE, _LIKE = 0.4, 0.75
_LONGEST_RUN = 5
_STRAYS_REMEMBERED = 50


class Paired(NamedTuple):
    text: str
    correction: str
    place: str  # the correction's file and line, for messages


class _Words(NamedTuple):
    old: list[str]
    new: list[str]
    place: str


def check_in_step(pairs: Iterable[Paired], texts: str, *, some_alike: bool = True) -> None:
    """Refuse corrections that are shifted, swapped or of other `texts`, such as "the essays".

    A correction here and there may be nothing like its text, as systems rewrite and fail. With
    `some_alike`, not all of them may be.
    """
    strays: deque[_Words] = deque(maxlen=_STRAYS_REMEMBERED)
    run, any_alike = 0, False
    for pair in _judged(pairs):
        if _likeness(pair.old, pair.new) >= _UNLIKE:
            run, any_alike = 0, True
            continue
        for earlier in strays:
            if max(_likeness(earlier.old, pair.new), _likeness(pair.old, earlier.new)) >= _LIKE:
                raise _out_of_step(earlier, texts)
        strays.append(pair)
        if (run := run + 1) == _LONGEST_RUN:
            raise _out_of_step(strays[-run], texts)
    if strays and some_alike and not any_alike:
        raise GecnetError(f"{strays[0].place}: this is too unlike {texts} to be their correction")


def check_tokenized(pairs: Iterable[Paired], texts: str) -> None:
    """Every closing mark that is written against its word would count as an edit."""
    stops, attached = 0, []
    for text, correction, place in pairs:
        old, new = text.split()[-1:], correction.split()[-1:]
        if old and new and old[0] in SENTENCE_ENDS:
            stops += 1
            attached += [place] if len(new[0]) > 1 and new[0].endswith(old[0]) else []
    if len(attached) > stops / 2:
        cause = f"not tokenised like {texts}, which has a space before the closing mark"
        raise GecnetError(f"{attached[0]}: {cause}")


def _judged(pairs: Iterable[Paired]) -> Iterator[_Words]:
    for text, correction, place in pairs:
        old, new = (_WORD.findall(own[:_CHARACTERS_COMPARED].lower()) for own in (text, correction))
        if len(old) >= _ENOUGH_WORDS:
            yield _Words(old, new, place)


def _likeness(old: Sequence[str], new: Sequence[str]) -> float:
    return Indel.normalized_similarity(old, new)


def _out_of_step(first: _Words, texts: str) -> GecnetError:
    cause = f"from here on the lines are not {texts}; is one missing or moved?"
    return GecnetError(f"{first.place}: {cause}")
