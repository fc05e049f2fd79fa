"""The way of an essay: sentences, candidates, features, a decision, and edits with feedback."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from gecnet.ensemble.model import Ensemble
from gecnet.ensemble.selection import consistent
from gecnet.pipeline.components import Components
from gecnet.pipeline.document import Chunk, Document, chunk_batches
from gecnet.pipeline.edit_builder import EditBuilder
from gecnet.pipeline.kept_words import KeptWords, kept_words
from gecnet.pipeline.options import Options
from gecnet.pipeline.proposals import add_proposals, check_systems
from gecnet.pipeline.rereading import has_clash, has_doubtful_neighbour, has_waiting
from gecnet.pipeline.sentence_state import SentenceState, keep
from gecnet.pipeline.typing_slips import SCORER, accept_slips
from gecnet.result import Result
from gecnet.sources.candidate import SentenceCandidates
from gecnet.text.stopwatch import timed


@dataclass
class Pipeline:
    components: Components
    ensemble: Ensemble
    edit_builder: EditBuilder
    passes: int
    on_gpu: bool
    kept: KeptWords = field(default_factory=KeptWords)

    def correct(
        self, texts: Sequence[str], options: Options, proposals: Sequence[Mapping[str, str]] = ()
    ) -> list[Result]:
        """`proposals` has, for each text, the outside systems' corrections of it by name."""
        documents = [Document(text, options) for text in texts]
        for document, given in zip(documents, proposals or [{}] * len(texts), strict=True):
            check_systems(given, self.components.systems)
            add_proposals(document.states, given, tokenized=options.tokenized)
        for chunks in chunk_batches(documents):
            self.correct_chunks(chunks)
        return [document.result() for document in documents]

    @timed("ensemble")
    def correct_chunks(self, chunks: Sequence[Chunk]) -> None:
        pending = self.to_check(chunks)
        if SCORER in self.components.scorers:
            accept_slips(chunks, set(pending), self.ensemble)
        for _ in range(self.passes):
            sentences = self.components.propose(pending)
            self.components.score(sentences, self.ensemble.is_in_doubt)
            pending = [s for s, own in zip(pending, sentences, strict=True) if self._decide(s, own)]
        self.edit_builder.build(chunks)

    def to_check(self, chunks: Sequence[Chunk]) -> list[SentenceState]:
        """Return the English sentences, with the words marked that the user wants kept."""
        for chunk in chunks:
            keep(chunk.states, self.kept, kept_words(chunk.options.keep_words))
        return [state for chunk in chunks for state in chunk.states if state.is_english]

    def _decide(self, state: SentenceState, sentence: SentenceCandidates) -> bool:
        """Accept what is sure, and say whether the sentence deserves another pass."""
        state.parse = sentence.likely_parse or sentence.parse
        types, threshold = state.options.error_types, state.options.threshold
        wanted = [c for c in sentence.candidates.values() if c.error_type in types]
        for candidate in wanted:
            candidate.confidence = self.ensemble.confidence(candidate)
        passing = [c for c in wanted if self.ensemble.accepts(c, threshold)]
        chosen = state.without_rivals(consistent(passing))
        if not chosen:
            return False
        for candidate in chosen:
            candidate.contributions = self.ensemble.contributions(candidate)
        state.accept(chosen)
        return (
            has_waiting(chosen, passing)
            or has_doubtful_neighbour(chosen, wanted)
            or has_clash(state.tokens, state.spans)
        )
