"""Noun and verb phrases from part-of-speech tags, in place of the papers' heuristic chunkers."""

import re
from collections.abc import Sequence
from typing import NamedTuple

_LETTERS = {
    tag: letter
    for letter, tags in {
        "D": "DT PDT PRP$ WP$",
        "N": "NN NNS NNP NNPS",
        "C": "CD $",
        "J": "JJ JJR JJS",
        "R": "RB RBR RBS",
        "P": "PRP WP EX",
        "S": "POS HYPH",
        "G": "VBG VBN",
        "V": "VB VBD VBP VBZ MD",
        "T": "TO",
    }.items()
    for tag in tags.split()
}
_PHRASE = re.compile(
    r"(?P<NP>D{0,3}(?:R?J|[NC]|(?<=[NJC])S|(?<=[DJS])G){0,12}[NC]|P|D)|(?P<VP>T?[VG](?:R{0,3}[VG])*)"
)


class Chunk(NamedTuple):
    error_type: str  # NP or VP
    start: int
    end: int

    @property
    def head(self) -> int:
        return self.end - 1


def chunks(tags: Sequence[str]) -> list[Chunk]:
    letters = "".join([_LETTERS.get(tag, ".") for tag in tags])
    return [Chunk(str(match.lastgroup), *match.span()) for match in _PHRASE.finditer(letters)]
