"""Short native sentences that show a phrase in use."""

import json
import lzma
from collections.abc import Sequence
from functools import cache, lru_cache
from importlib.resources import files
from itertools import islice, pairwise
from pathlib import Path
from typing import NamedTuple, Self

from gecnet.knowledge.counts.table import HashedTable
from gecnet.text.inflection import lemmas
from gecnet.text.segment import split_words

SENTENCES = "examples.json.xz"
INDEX = "examples.npz"
TAGS = "examples.tags.xz"  # a line for each sentence; a checkpoint of format 1 has none
_MOST_FOUND = 2
_CACHED_EXAMPLES = 4096


class Example(NamedTuple):
    text: str
    source: str


class ExampleBank:
    def __init__(
        self, by_source: dict[str, list[str]], index: HashedTable, tags: Sequence[str] = ()
    ) -> None:
        self._by_source = by_source
        self._examples = [(text, source) for source, texts in by_source.items() for text in texts]
        self._index = index
        self._tags = tags

    def find(
        self, words: Sequence[str], tags: Sequence[str], not_before: tuple[str, ...] = ()
    ) -> list[Example]:
        """Return up to two sentences with these lower-case words, in these word classes.

        Each of `tags` is the start of a Penn Treebank tag, so an empty one allows any. The next
        word may have none of the tags in `not_before`.
        """
        phrases = [" ".join(words)]
        if len(words) > 2:  # the index has few such phrases, but it has their parts
            phrases += map(" ".join, pairwise(words))
        numbers = dict.fromkeys(number for phrase in phrases for number in self._index.all(phrase))
        shown = (n for n in numbers if self._shows(n, list(words), tags, not_before))
        return [Example(*self._examples[number]) for number in islice(shown, _MOST_FOUND)]

    def _shows(
        self, number: int, words: list[str], wanted: Sequence[str], not_before: tuple[str, ...]
    ) -> bool:
        text = self._examples[number][0]
        if not all(map(text.lower().__contains__, words)):
            return False
        tokens = _lower_tokens(text)
        tags = self._tags[number].split() if self._tags else []
        # A checkpoint may be older than the list of unsuitable words.
        return all(map(suits_a_classroom, tokens)) and any(
            tokens[start : start + len(words)] == words
            and all(map(str.startswith, tags[start:], wanted))
            and not any(tag.startswith(not_before) for tag in tags[start + len(words) :][:1])
            for start, token in enumerate(tokens)
            if token == words[0]
        )

    def texts(self) -> list[str]:
        return [text for text, _ in self._examples]

    def save(self, folder: Path) -> None:
        (folder / SENTENCES).write_bytes(lzma.compress(json.dumps(self._by_source).encode()))
        (folder / TAGS).write_bytes(lzma.compress("\n".join(self._tags).encode()))
        self._index.save(folder / INDEX)

    @classmethod
    def load(cls, folder: Path) -> Self:
        by_source = json.loads(lzma.decompress((folder / SENTENCES).read_bytes()))
        tags = lzma.decompress((folder / TAGS).read_bytes()) if (folder / TAGS).exists() else b""
        return cls(by_source, HashedTable.load(folder / INDEX), tags.decode().splitlines())


@lru_cache(_CACHED_EXAMPLES)
def suits_a_classroom(word: str) -> bool:
    forms = [word, *(base for bases in lemmas(word).values() for base in bases)]
    return _unsuitable().isdisjoint(forms)


@cache
def _unsuitable() -> frozenset[str]:
    return frozenset(files(__package__).joinpath("unsuitable.txt").read_text("utf-8").split())


@lru_cache(_CACHED_EXAMPLES)
def _lower_tokens(text: str) -> list[str]:
    return list(map(str.lower, example_tokens(text)))


def example_tokens(text: str) -> list[str]:
    """Nearly every example is plain words and a closing mark, which is quick to split."""
    if text[:-1].replace(" ", "").isalpha() and "cannot" not in text:
        return [*text[:-1].split(), text[-1]]
    return [word.text for word in split_words(text)]
