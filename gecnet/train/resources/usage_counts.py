"""One pass over edited text, for the vocabulary, the native counts and the native case frames."""

from array import array
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from gecnet.knowledge.counts import keys
from gecnet.knowledge.counts.table import HashedTable, key_hash
from gecnet.knowledge.frames.extraction import case_frames
from gecnet.knowledge.frames.keys import grammar_keys
from gecnet.knowledge.frames.native import Group, NativeFrames, is_reliable
from gecnet.text.dictionary import is_word
from gecnet.text.parsing import Parse

LEAST_PHRASE_COUNT = 3

_LEAST_GRAMMAR_COUNT = 2
_LEAST_UNLISTED_WORD_COUNT = 4  # rarer words outside the dictionary are often slips


class NativeUsage(NamedTuple):
    vocabulary: dict[str, int]
    counts: HashedTable
    groups: dict[str, Group]


def count_usage(parses: Iterable[Parse], unparsed: Iterable[Sequence[str]] = ()) -> NativeUsage:
    """Sentences that are `unparsed` add only to the counts of words and phrases."""
    words: Counter[str] = Counter()
    phrases, grammar, native_frames = array("I"), array("I"), NativeFrames()
    for parse in parses:
        words.update(parse.lower)
        frames = list(case_frames(parse))
        phrases.extend(map(key_hash, keys.phrases(parse.lower)))
        grammar.extend(map(key_hash, grammar_keys(frames)))
        if is_reliable(parse):
            for frame in frames:
                native_frames.add(frame)
    for tokens in unparsed:
        words.update(lower := list(map(str.lower, tokens)))
        phrases.extend(map(key_hash, keys.phrases(lower)))
    groups = native_frames.grouped()
    for key, count in native_frames.counts(groups):
        grammar.extend([key_hash(key)] * count)

    kept = []
    for hashes, least in ((phrases, LEAST_PHRASE_COUNT), (grammar, _LEAST_GRAMMAR_COUNT)):
        distinct, counts = np.unique(np.frombuffer(hashes, np.uint32), return_counts=True)
        kept.append(np.stack([distinct, counts.astype(np.uint32)])[:, counts >= least])
    table = np.concatenate(kept, axis=1)
    table = table[:, table[0].argsort(kind="stable")]
    vocabulary = {
        word: count
        for word, count in words.items()
        if word.isalpha() and word.isascii()
        if is_word(word) or count >= _LEAST_UNLISTED_WORD_COUNT
    }
    return NativeUsage(vocabulary, HashedTable(table[0].copy(), table[1].copy()), groups)
