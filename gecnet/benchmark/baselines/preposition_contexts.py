"""The 25 contextual features of a preposition that Chodorow's and Madnani's classifiers read.

The first 16 are Table 1 of Chodorow et al., under its names. Neither paper lists the other nine.
"""

from collections.abc import Container, Iterator
from typing import NamedTuple

from gecnet.benchmark.baselines.chunks import Chunk, chunks
from gecnet.text.inflection import lemma
from gecnet.text.parsing import Parse
from gecnet.text.token_edits import TokenEdit, in_case_of

_NONE = Chunk("", -1, 0)  # its head is the margin after the last word
_LONGEST_PHRASE = 4  # words, counted back from the head


class PrepositionContext(NamedTuple):
    at: int
    features: list[str]
    heads: tuple[int, ...]  # of the phrases before and after it

    def edit_to(self, preposition: str, parse: Parse) -> TokenEdit:
        return TokenEdit(self.at, self.at + 1, (in_case_of(parse.words[self.at], preposition),))


def preposition_contexts(
    parse: Parse, prepositions: Container[str]
) -> Iterator[PrepositionContext]:
    places = [n for n, w in enumerate(parse.lower) if w in prepositions and parse.tags[n] == "IN"]
    if not places:
        return
    # Two blanks at the end also stand before the start, as indices -1 and -2.
    base, tags = [*map(lemma, parse.lower, parse.tags), "", ""], [*parse.tags, "", ""]

    def phrase(chunk: Chunk) -> str:
        return " ".join(base[max(chunk.start, chunk.end - _LONGEST_PHRASE, 0) : chunk.end])

    remaining = iter(chunks(parse.tags))
    following = next(remaining, _NONE)
    last = noun = verb = _NONE
    earlier = ""
    for at in places:
        while following is not _NONE and following.start < at:
            last, following = following, next(remaining, _NONE)
            noun, verb = (last, verb) if last.error_type == "NP" else (noun, last)
        pn, pv, fh = base[noun.head], base[verb.head], base[following.head]
        modifiers = [n for n in range(max(noun.start, 0), noun.head) if tags[n].startswith("JJ")]
        left, right = (f"{base[n]}/{tags[n]}" for n in (at - 1, at + 1))
        features = [
            f"BGL {left}",
            f"BGR {right}",
            f"FH {fh}",
            f"FP {phrase(following)}",
            f"PHR_pre {last.error_type}",
            f"PN {pn}",
            f"PNMod {base[modifiers[-1]] if modifiers else ''}",
            f"PNP {phrase(noun)}",
            f"PPrep {earlier}",
            f"PV {parse.lower[verb.head] if pv else ''}",
            f"PVP {phrase(verb)}",
            f"PVtag {tags[verb.head]}",
            f"PVword {pv}",
            f"PW {base[at - 1]}",
            f"TGL {base[at - 2]}/{tags[at - 2]} {left}",
            f"TGR {right} {base[at + 2]}/{tags[at + 2]}",
            f"FW {base[at + 1]}",
            f"FHtag {tags[following.head]}",
            f"PNtag {tags[noun.head]}",
            f"TagsL {tags[at - 2]} {tags[at - 1]}",
            f"TagsR {tags[at + 1]} {tags[at + 2]}",
            f"PV_PN {pv} {pn}",
            f"PV_FH {pv} {fh}",
            f"PN_FH {pn} {fh}",
            f"PW_FW {base[at - 1]} {base[at + 1]}",
        ]
        yield PrepositionContext(at, features, (last.head, following.head))
        earlier = parse.lower[at]
