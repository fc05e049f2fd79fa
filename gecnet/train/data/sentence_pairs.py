"""Neighbouring sentences, for the errors that one sentence alone cannot show."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from random import Random

from gecnet.text.parsing import Parse
from gecnet.train.synthetic.constructions import CONSTRUCTIONS
from gecnet.train.synthetic.constructions.boundaries import comma_splice, run_on_sentence
from gecnet.train.synthetic.constructions.construction import ConstructionFinder
from gecnet.train.synthetic.constructions.times import is_in_the_past

PRESENT_AFTER_PAST = "present-after-past"  # right as it is

_LENGTHS = range(4, 16)


def named_pairs(
    paragraphs: Iterable[Sequence[Parse]], random: Random
) -> Iterator[tuple[str, list[Parse]]]:
    """Yield each passage under the construction that its last sentence has."""
    across = ConstructionFinder([run_on_sentence, comma_splice])
    following = ConstructionFinder(one for one in CONSTRUCTIONS.values() if one.after)
    for first, second in (pair for paragraph in paragraphs for pair in pairwise(paragraph)):
        if not (_is_plain(first) and _is_plain(second)):
            continue
        both = joined(first, second)
        for name in sorted({one.name for one, _ in across.errors_in(both, random)}):
            yield name, [both]
        found = (one for one, _ in following.errors_in(second, random))
        for name in sorted({one.name for one in found if one.after and one.after(first)}):
            yield name, [first, second]
        if is_in_the_past(first) and not {"VBZ", "VBP"}.isdisjoint(second.tags):
            yield PRESENT_AFTER_PAST, [first, second]


def joined(first: Parse, second: Parse) -> Parse:
    return Parse(
        [*first.words, *second.words],
        [*first.tags, *second.tags],
        [*first.heads, *(head + len(first.words) for head in second.heads)],
        [*first.deps, *second.deps],
    )


def _is_plain(sentence: Parse) -> bool:
    words = sentence.words
    is_whole = len(words) in _LENGTHS and words[-1] == "." and words[0][0].isupper()
    return is_whole and {'"', "'"}.isdisjoint(words)
