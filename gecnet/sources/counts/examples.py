"""Short native sentences that show a phrase in use."""

import json
import lzma
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, Self

from gecnet.sources.counts.table import HashedTable

SENTENCES = "examples.json.xz"
INDEX = "examples.npz"


class Example(NamedTuple):
    text: str
    source: str


class ExampleBank:
    def __init__(self, by_source: dict[str, list[str]], index: HashedTable) -> None:
        self._by_source = by_source
        self._examples = [(text, source) for source, texts in by_source.items() for text in texts]
        self._index = index

    def find(self, words: Sequence[str]) -> list[Example]:
        numbers = self._index.all(" ".join(words).lower())
        found = (Example(*self._examples[number]) for number in numbers)
        # A hash can collide, and an example must never be beside the point.
        return [e for e in found if all(word.lower() in e.text.lower() for word in words)]

    def texts(self) -> list[str]:
        return [text for text, _ in self._examples]

    def save(self, folder: Path) -> None:
        (folder / SENTENCES).write_bytes(lzma.compress(json.dumps(self._by_source).encode()))
        self._index.save(folder / INDEX)

    @classmethod
    def load(cls, folder: Path) -> Self:
        by_source = json.loads(lzma.decompress((folder / SENTENCES).read_bytes()))
        return cls(by_source, HashedTable.load(folder / INDEX))
