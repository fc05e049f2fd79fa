"""Each word's probability of being in error, whether or not a correction is known for it."""

from collections.abc import Iterator
from typing import Any

from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.document import Document, chunk_batches
from gecnet.pipeline.options import Options
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.tagger.tagger import Keeps


def detect(pipeline: Pipeline, text: str, options: Options) -> Iterator[dict[str, Any]]:
    document = Document(text, options)
    for chunks in chunk_batches([document]):
        states = [state for chunk in chunks for state in chunk.states]
        english = pipeline.to_check(chunks)
        sentences = pipeline.components.propose(english)
        pipeline.components.score(sentences, pipeline.ensemble.is_in_doubt)
        read = dict(zip(english, sentences, strict=True))
        for state in states:
            words = state.sentence.words
            found = _probabilities(pipeline, read[state]) if state in read else [0.0] * len(words)
            for index, (word, probability) in enumerate(zip(words, found, strict=True)):
                start, end = document.prose.source_span(word.start, word.end)
                is_safe = word.protected or state.is_kept(index)
                yield {
                    "start": start,
                    "end": end,
                    "text": text[start:end],
                    "probability": 0.0 if is_safe else round(probability, 4),
                }


def _probabilities(pipeline: Pipeline, sentence: SentenceCandidates) -> list[float]:
    """A missing word counts against the word after it, as in the field's detection tasks."""
    last = len(sentence.tokens) - 1
    keeps = next((note for note in sentence.notes.values() if isinstance(note, Keeps)), None)
    slots = keeps.by_slot if keeps else [1.0] * (2 * last + 4)
    found = [1 - slots[2 * index] * slots[2 * index + 1] for index in range(last + 1)]
    found[last] = 1 - (1 - found[last]) * slots[-1]
    surest = [0.0] * len(found)
    for (start, end, _), candidate in sentence.candidates.items():
        confidence = pipeline.ensemble.confidence(candidate)
        for index in range(min(start, last), max(end, min(start, last) + 1)):
            # The ensemble's verdict on a candidate takes the place of the tagger's own.
            found[index] += confidence - candidate.sources.get("tagger", 0.0)
            surest[index] = max(surest[index], confidence)
    return [min(1.0, max(pair)) for pair in zip(found, surest, strict=True)]
