"""The edits that turn a sentence into someone's correction of it, as ERRANT cuts and types them."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from rapidfuzz.distance import Levenshtein

from gecnet.text.parsing import Parse, bounded, documents, errant_annotator, pipeline
from gecnet.text.stopwatch import timed
from gecnet.text.token_edits import TokenEdit

if TYPE_CHECKING:
    from spacy.tokens import Doc

Pair = tuple[Sequence[str], Sequence[str]]

_LONGEST_ALIGNMENT = 200  # tokens; ERRANT's cost is cubic in the worst case
_PAIRS_AT_ONCE = 200


class Differences(NamedTuple):
    edits: list[TokenEdit]  # in order
    types: list[str]  # ERRANT's
    corrected: Parse  # blank if nothing differs, or if the sentence is too long to be aligned well


def operation_of(edit: TokenEdit) -> str:
    return "M" if edit.start == edit.end else "R" if edit.replacement else "U"


@timed("alignment")
def differences(pairs: Sequence[Pair]) -> list[Differences]:
    found: list[Differences] = []
    for start in range(0, len(pairs), _PAIRS_AT_ONCE):
        batch = [(tuple(old), tuple(new)) for old, new in pairs[start : start + _PAIRS_AT_ONCE]]
        sides = dict.fromkeys(side for pair in batch if _is_alignable(*pair) for side in pair)
        with bounded(pipeline().vocab):
            parsed = dict(zip(sides, documents(sides), strict=True))
            found += [
                _by_errant(parsed[old], parsed[new])
                if _is_alignable(old, new)
                else _by_distance(old, new)
                for old, new in batch
            ]
    return found


def _is_alignable(old: Sequence[str], new: Sequence[str]) -> bool:
    return old != new and max(len(old), len(new)) <= _LONGEST_ALIGNMENT


def _by_errant(old: "Doc", new: "Doc") -> Differences:
    words = [token.text for token in new]
    found = errant_annotator().annotate(old, new)
    return Differences(
        [TokenEdit(e.o_start, e.o_end, tuple(words[e.c_start : e.c_end])) for e in found],
        [edit.type for edit in found],
        Parse(words, [t.tag_ for t in new], [t.head.i for t in new], [t.dep_ for t in new]),
    )


def _by_distance(old: Sequence[str], new: Sequence[str]) -> Differences:
    edits = list(_unmatched(old, new))
    return Differences(edits, [f"{operation_of(edit)}:OTHER" for edit in edits], Parse.blank(new))


def _unmatched(old: Sequence[str], new: Sequence[str]) -> Iterator[TokenEdit]:
    start = place = 0
    for end, cut, size in Levenshtein.opcodes(old, new).as_matching_blocks():
        if (start, place) != (end, cut):
            yield TokenEdit(start, end, tuple(new[place:cut]))
        start, place = end + size, cut + size
