"""The held-out essays: what is right in them, and how a corrector scores."""

import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from gecnet.evaluation.running import as_texts, corrected_sentences, texts_like
from gecnet.evaluation.scoring import Table, score, with_errant_types
from gecnet.formats.annotated import AnnotatedDocument, AnnotatedSentence, corrections
from gecnet.pipeline.document import Document
from gecnet.pipeline.interface import Corrector
from gecnet.pipeline.options import Options
from gecnet.pipeline.proposals import add_proposals
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.text.passages import Sentences
from gecnet.train.data.annotated import Example

_LEAST_WORDS_TO_OVERLAP = 6  # greetings and sign-offs are in every corpus


class DevSet:
    def __init__(
        self, essays: Iterable[Sequence[Example]], proposals: Mapping[str, Sentences] | None = None
    ) -> None:
        self.proposals = proposals or {}  # by outside system: its tokens for each sentence
        self.essays: list[AnnotatedDocument] = [
            [AnnotatedSentence(tokens, [edits]) for tokens, edits, _ in essay] for essay in essays
        ]
        self.sentences = [sentence for essay in self.essays for sentence in essay]
        self.edit_count = sum(len(corrections(s.annotations[0])) for s in self.sentences)

    @cached_property
    def typed(self) -> list[AnnotatedSentence]:
        return with_errant_types(self.sentences)

    def states(self) -> Iterator[list[SentenceState]]:
        """Yield each essay's sentences, ready to be corrected."""
        return (Document(text, Options(tokenized=True)).states for text in as_texts(self.essays))

    def states_with_proposals(self) -> Iterator[list[SentenceState]]:
        texts = {name: texts_like(self.essays, own) for name, own in self.proposals.items()}
        for states in self.states():
            add_proposals(states, {name: next(own) for name, own in texts.items()}, tokenized=True)
            yield states

    def overlap(self, training: Iterable[Example]) -> int:
        """Count the dev sentences that are also in the training data."""
        own = Counter(
            _digest(s.tokens) for s in self.sentences if len(s.tokens) >= _LEAST_WORDS_TO_OVERLAP
        )
        return sum(own.pop(_digest(example.tokens), 0) for example in training)

    def table(self, corrector: Corrector) -> Table:
        given = {name: self.proposals[name] for name in corrector.systems}
        return score(self.typed, list(corrected_sentences(corrector, self.essays, proposals=given)))


def _digest(tokens: Sequence[str]) -> tuple[int, int]:
    text = " ".join(tokens).encode("utf-8", "replace")
    return zlib.crc32(text), zlib.adler32(text)
