"""Sentences in, and for each the network's likeliest actions out, in batches of one length."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from gecnet.neural.batching import shaped_batches
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.tagger.encoding import SentenceEncoder
from gecnet.sources.tagger.flags import sentence_flags
from gecnet.sources.tagger.runtime import Proposals, Runtime
from gecnet.text.stopwatch import timed_items


def predict(
    encoder: SentenceEncoder, runtime: Runtime, sentences: Sequence[SentenceCandidates]
) -> Iterator[tuple[SentenceCandidates, Proposals]]:
    """Yield each sentence as soon as it is done, so that a GPU works on while it is read."""
    split = [
        list(encoder.windows(sentence.tokens, sentence_flags(sentence.tokens, sentence.discourse)))
        for sentence in sentences
    ]
    owners = [number for number, own in enumerate(split) for _ in own]
    windows = [window for own in split for window in own]
    lengths = [len(window.ids) for window in windows]
    groups = list(shaped_batches(lengths, runtime.batch_tokens, on_gpu=runtime.on_gpu, step=2))
    batches = (
        encoder.collate([windows[n] for n in numbers], min(length, encoder.settings.max_length))
        for length, numbers in groups
    )
    pieces: dict[int, dict[int, Proposals]] = defaultdict(dict)  # by sentence, and then by window
    results = timed_items("encoder", runtime.map(batches))
    for (_, numbers), (actions, probabilities, keep) in zip(groups, results, strict=True):
        for row, number in enumerate(numbers):
            (offset, owned), owner = windows[number][:2], owners[number]
            slots = row, slice(owned.start - offset, owned.stop - offset)
            pieces[owner][number] = Proposals(actions[slots], probabilities[slots], keep[slots])
            if len(pieces[owner]) == len(split[owner]):
                yield sentences[owner], _joined(pieces.pop(owner))


def _joined(pieces: dict[int, Proposals]) -> Proposals:
    return Proposals.joined([pieces[number] for number in sorted(pieces)])
