"""Sentences in, and for each the network's likeliest actions out, in batches of one length."""

from collections.abc import Iterator, Sequence

import numpy as np

from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.tagger.encoding import SentenceEncoder, batches_of_one_length
from gecnet.sources.tagger.flags import sentence_flags
from gecnet.sources.tagger.runtime import Proposals, Runtime


def predict(
    encoder: SentenceEncoder, runtime: Runtime, sentences: Sequence[SentenceCandidates]
) -> Iterator[Proposals]:
    split = [
        list(encoder.windows(sentence.tokens, sentence_flags(sentence.tokens, sentence.discourse)))
        for sentence in sentences
    ]
    windows = [window for sentence in split for window in sentence]
    pieces: dict[int, Proposals] = {}
    lengths, step = [len(w.ids) for w in windows], 16 if runtime.on_gpu else 2
    for length, numbers in batches_of_one_length(lengths, runtime.batch_tokens, step):
        length = min(length, encoder.settings.max_length)
        batch = encoder.collate([windows[n] for n in numbers], length)
        actions, probabilities, keep = runtime(batch)
        for row, number in enumerate(numbers):
            offset, owned = windows[number][:2]
            slots = row, slice(owned.start - offset, owned.stop - offset)
            pieces[number] = Proposals(actions[slots], probabilities[slots], keep[slots])
    in_order = map(pieces.pop, range(len(windows)))
    for sentence in split:
        parts = [next(in_order) for _ in sentence]
        joined = map(np.concatenate, zip(*parts, strict=True))
        yield Proposals(*joined) if parts[1:] else parts[0]
