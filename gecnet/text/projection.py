"""Carry a parse over to a sentence that differs in a few words, which is far quicker than parsing.

The words that both sentences have keep their tags and their places in the tree.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz.distance import Indel

from gecnet.text import inflection
from gecnet.text.closed_classes import ARTICLES, PREPOSITIONS
from gecnet.text.parsing import Parse
from gecnet.text.syntax import noun_after

_SLIGHT = {*ARTICLES, ","}  # no other word hangs on these
_FINITE_TAGS = {"VBZ": "VBZ", "VBD": "VBD", "were": "VBD", "VB": "VBP", "am": "VBP", "are": "VBP"}
_NON_FINITE = ("VBN", "VBG", "VB")


def projected(parse: Parse, words: Sequence[str]) -> Parse:
    """Of the words that are new, only articles and commas get a tag."""
    lower = list(map(str.lower, words))
    if lower == parse.lower:
        return parse if words == parse.words else replace(parse, words=words)
    origins = _origins(parse.lower, lower)
    places = {old: new for new, old in enumerate(origins) if old is not None}
    tags, heads, deps = [""] * len(words), list(range(len(words))), ["dep"] * len(words)
    for old, new in places.items():
        tags[new], deps[new], head = parse.tags[old], parse.deps[old], parse.heads[old]
        if lower[new] != parse.lower[old]:
            tags[new] = _retagged(lower[new], tags[new])
        while head not in places and head != parse.heads[head]:
            head = parse.heads[head]
        heads[new] = places.get(head, new)
        if heads[new] == new:  # also where the old root has gone
            deps[new] = "ROOT"
    result = Parse(words, tags, heads, deps)
    for index in (index for index, origin in enumerate(origins) if origin is None):
        if lower[index] == ",":
            tags[index], deps[index] = ",", "punct"
        elif lower[index] in ARTICLES and (noun := noun_after(result, index + 1)) is not None:
            tags[index], heads[index], deps[index] = "DT", noun, "det"
    return result


def safely_projected(parse: Parse, words: Sequence[str]) -> Parse | None:
    """Return None unless the words differ only in ways that leave the sentence's structure."""
    lower = list(map(str.lower, words))
    for old, new in _differences(parse.lower, lower):
        lost = [parse.lower[index] for index in old if parse.lower[index] not in _SLIGHT]
        gained = [lower[index] for index in new if lower[index] not in _SLIGHT]
        if len(lost) != len(gained) or not all(map(_have_one_role, lost, gained)):
            return None
    result = projected(parse, words)
    return result if all(result.tags) else None


def _differences(old: Sequence[str], new: Sequence[str]) -> Iterator[tuple[range, range]]:
    """Yield each stretch of `old` that `new` lacks, with the stretch that it has there."""
    old_end = new_end = 0
    for old_start, new_start, size in Indel.editops(old, new).as_matching_blocks():
        if (old_end, new_end) != (old_start, new_start):
            yield range(old_end, old_start), range(new_end, new_start)
        old_end, new_end = old_start + size, new_start + size


def _origins(old: Sequence[str], new: Sequence[str]) -> list[int | None]:
    """Return, for each new word, the position of the old word that it stands for."""
    origins: list[int | None] = []
    position = 0
    for lost, gained in _differences(old, new):
        origins += range(position, lost.start)
        position, free = lost.stop, list(lost)
        for index in gained:
            alike = (n for n in free if _word_class(old[n]) == _word_class(new[index]))
            origins.append(origin := next(alike, None))
            if origin is not None:
                free.remove(origin)
    return [*origins, *range(position, len(old))]


def _word_class(word: str) -> tuple[bool, ...]:
    return word in PREPOSITIONS, word in ARTICLES, word.replace("'", "").isalnum()


def _have_one_role(first: str, second: str) -> bool:
    if {first, second} <= PREPOSITIONS:
        return "to" not in (first, second)  # which may open an infinitive
    if first == inflection.singular(second) or second == inflection.singular(first):
        return True
    are_finite = all(_FINITE_TAGS.keys() & inflection.verb_forms(w) for w in (first, second))
    return are_finite and inflection.verb_lemmas(first) == inflection.verb_lemmas(second)


def _retagged(word: str, tag: str) -> str:
    """Give the tag of another form of the same noun or verb."""
    if tag in ("NN", "NNS"):
        return "NNS" if inflection.singular(word) else "NN"
    forms = inflection.verb_forms(word) if tag.startswith("VB") else frozenset()
    finite = [own for form, own in _FINITE_TAGS.items() if form in forms]
    others = [form for form in _NON_FINITE if form in forms]
    return next(iter([*others, *finite] if tag in _NON_FINITE else [*finite, *others]), tag)
