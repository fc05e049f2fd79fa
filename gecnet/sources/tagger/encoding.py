"""Sentences as the arrays that the network reads, with long ones cut into overlapping windows."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from itertools import repeat
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel, Field
from tokenizers import Tokenizer

from gecnet.sources.tagger.flags import Flag
from gecnet.sources.tagger.labels import Labels
from gecnet.text.caching import CACHED_WORDS
from gecnet.text.parsing import is_shouted

_MOST_SUBWORDS = 6
_CONTINUATION = int(Flag.CONTINUATION)


class EncodingSettings(BaseModel):
    start_id: int
    end_id: int
    pad_id: int
    unknown_id: int
    max_length: int = Field(ge=32)  # subwords in a window
    # A cased vocabulary cuts a sentence in capitals into scraps. The flags still show the capitals.
    lowers_shouted: bool = False


class Window(NamedTuple):
    offset: int  # where its first word is in the sentence
    owned: range  # the sentence's slots that this window, of those that overlap, decides
    ids: list[int]
    flags: list[int]
    starts: list[int]  # each word's first subword, then the end marker's position
    choices: list[int]


class Batch(NamedTuple):
    """A slot is a word with the gap before it. The last slot is the gap that ends the window."""

    ids: NDArray[np.int64]  # [windows, subwords]
    mask: NDArray[np.int64]
    flags: NDArray[np.float32]  # [windows, subwords, flags]
    firsts: NDArray[np.int64]  # [windows, slots + 2]: each slot's first subword, and a margin
    lasts: NDArray[np.int64]
    choices: NDArray[np.int64]  # [windows, slots]: the writer's preposition or determiner, or -1

    def rows(self, which: slice | NDArray[np.int64]) -> "Batch":
        return Batch._make(array[which] for array in self)

    @staticmethod
    def joined(batches: Sequence["Batch"]) -> "Batch":
        """Join batches of one length, as if their windows had been collated together."""
        slots = max(batch.choices.shape[1] for batch in batches)
        widened = (batch._with_slots(slots) for batch in batches)
        return Batch._make(map(np.concatenate, zip(*widened, strict=True)))

    def _with_slots(self, slots: int) -> "Batch":
        more = ((0, 0), (0, slots - self.choices.shape[1]))
        return self._replace(
            firsts=np.pad(self.firsts, more),
            lasts=np.pad(self.lasts, more),
            choices=np.pad(self.choices, more, constant_values=-1),
        )


class SentenceEncoder:
    def __init__(self, tokenizer: Tokenizer, settings: EncodingSettings, labels: Labels) -> None:
        tokenizer.no_padding()
        tokenizer.no_truncation()
        self.tokenizer = tokenizer
        self.settings = settings
        self._labels = labels
        self._choices = labels.choices
        self._subwords = lru_cache(CACHED_WORDS)(partial(_split, tokenizer, settings.unknown_id))

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return SentenceEncoder, (self.tokenizer, self.settings, self._labels)

    def windows(self, tokens: Sequence[str], flags: Sequence[int]) -> Iterator[Window]:
        lowers = self.settings.lowers_shouted and is_shouted(tokens)
        pieces = list(map(self._subwords, map(str.lower, tokens) if lowers else tokens))
        for start, end, owned in _spans(list(map(len, pieces)), self.settings.max_length - 2):
            ids, subword_flags, starts = [self.settings.start_id], [0], []
            for subwords, word_flags in zip(pieces[start:end], flags[start:end], strict=True):
                starts.append(len(ids))
                ids += subwords
                subword_flags.append(word_flags)
                if len(subwords) > 1:
                    subword_flags += [word_flags | _CONTINUATION] * (len(subwords) - 1)
            choices = list(map(self._choices.get, map(str.lower, tokens[start:end]), repeat(-1)))
            starts.append(len(ids))
            yield Window(
                start, owned, [*ids, self.settings.end_id], [*subword_flags, 0], starts, choices
            )

    def collate(self, windows: Sequence[Window], length: int | None = None) -> Batch:
        length = length or max(len(window.ids) for window in windows)
        slots = max(len(window.starts) for window in windows)
        ids = np.full((len(windows), length), self.settings.pad_id, np.int64)
        mask, packed = np.zeros_like(ids), np.zeros_like(ids)
        firsts = np.zeros((len(windows), slots + 2), np.int64)
        lasts = np.zeros_like(firsts)
        choices = np.full((len(windows), slots), -1, np.int64)
        for row, window in enumerate(windows):
            size, words = len(window.ids), len(window.choices)
            ids[row, :size], mask[row, :size], packed[row, :size] = window.ids, 1, window.flags
            firsts[row, 1 : words + 2] = window.starts
            lasts[row, 1 : words + 2] = [start - 1 for start in (*window.starts[1:], size)]
            choices[row, :words] = window.choices
        flags = ((packed[..., None] >> np.arange(len(Flag))) & 1).astype(np.float32)
        return Batch(ids, mask, flags, firsts, lasts, choices)


def _split(tokenizer: Tokenizer, unknown_id: int, token: str) -> list[int]:
    # The space makes byte-level and SentencePiece vocabularies see the start of a word.
    ids: list[int] = tokenizer.encode(" " + token, add_special_tokens=False).ids
    if len(ids) > _MOST_SUBWORDS:
        ids = [*ids[: _MOST_SUBWORDS - 1], ids[-1]]
    return ids or [unknown_id]


def _spans(sizes: Sequence[int], budget: int) -> Iterator[tuple[int, int, range]]:
    if sum(sizes) <= budget:
        yield 0, len(sizes), range(len(sizes) + 1)
        return
    start = decided = 0
    while True:
        end, used = start, 0
        while end < len(sizes) and used + sizes[end] <= budget:
            used += sizes[end]
            end += 1
        if end == len(sizes):
            yield start, end, range(decided, end + 1)
            return
        margin = max(1, (end - start) // 6)
        boundary = max(decided, end - margin)
        yield start, end, range(decided, boundary)
        start, decided = max(start + 1, boundary - margin), boundary
