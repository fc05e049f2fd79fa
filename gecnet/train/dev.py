"""The held-out essays: what is right in them, and how a tagger or a whole corrector scores."""

import zlib
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from gecnet.corrector import Corrector
from gecnet.draft import Draft, drafts_of
from gecnet.evaluation.running import corrected_sentences
from gecnet.evaluation.scoring import Table, is_right, score, with_errant_types
from gecnet.formats.annotated import AnnotatedSentence, Document, corrections
from gecnet.tagger.storage import TaggerModel
from gecnet.tagger.tagger import Tagger
from gecnet.tagger.torch_runtime import TorchRuntime
from gecnet.text.segment import split_tokenized
from gecnet.train.annotated import Example

_LEAST_WORDS_TO_OVERLAP = 6  # greetings and sign-offs are in every corpus


class DevSet:
    def __init__(self, essays: Iterable[Sequence[Example]]) -> None:
        self.essays: list[Document] = [
            [AnnotatedSentence(tokens, [edits]) for tokens, edits, _ in essay] for essay in essays
        ]
        self.sentences = [sentence for essay in self.essays for sentence in essay]
        self.edit_count = sum(len(corrections(s.annotations[0])) for s in self.sentences)

    @cached_property
    def typed(self) -> list[AnnotatedSentence]:
        return with_errant_types(self.sentences)

    def drafts(self) -> list[list[Draft]]:
        texts = ("".join(" ".join(s.tokens) + "\n" for s in essay) for essay in self.essays)
        return [drafts_of(split_tokenized(text)) for text in texts]

    def overlap(self, training: Iterable[Example]) -> int:
        """Count the dev sentences that are also in the training data."""
        own = Counter(
            _digest(s.tokens) for s in self.sentences if len(s.tokens) >= _LEAST_WORDS_TO_OVERLAP
        )
        return sum(own.pop(_digest(example.tokens), 0) for example in training)

    def tagger_score(self, model: TaggerModel) -> float:
        """Return the F0.5 of the tagger's own labels, at its best threshold. It needs no parse."""
        tagger = Tagger(model.encoder, model.network.labels, TorchRuntime(model.network))
        essays = tagger.read([[(d.tokens, d.context) for d in essay] for essay in self.drafts()])
        readings = (reading for essay in essays for reading in essay)
        judged = [
            (candidate.tagger, is_right(sentence.tokens, candidate.change, sentence.annotations[0]))
            for sentence, reading in zip(self.sentences, readings, strict=True)
            for candidate in reading.candidates.values()
            if candidate.tagger > 0.2
        ]
        right = np.cumsum([hit for _, hit in sorted(judged, reverse=True)])
        proposed = np.arange(1, len(judged) + 1)
        return float(np.max(125 * right / (0.25 * self.edit_count + proposed), initial=0))

    def table(self, corrector: Corrector) -> Table:
        return score(self.typed, list(corrected_sentences(corrector, self.essays)))


def _digest(tokens: Sequence[str]) -> tuple[int, int]:
    text = " ".join(tokens).encode("utf-8", "replace")
    return zlib.crc32(text), zlib.adler32(text)
