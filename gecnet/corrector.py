"""The way of an essay: sentences, candidates, a decision, feedback, and the text again."""

from collections.abc import Iterable, Iterator, Sequence

from gecnet.candidate import Reading
from gecnet.draft import Draft
from gecnet.ensemble.features import features
from gecnet.ensemble.model import Ensemble
from gecnet.ensemble.selection import consistent, may_follow
from gecnet.feedback.results import ResultWriter
from gecnet.grouping import essay_groups, groups_of
from gecnet.manuscript import Manuscript, Section
from gecnet.options import Options, kinds_named
from gecnet.proposer import Reader
from gecnet.result import Result

_WORDS_AT_ONCE = 40_000  # of a long essay, to bound the memory


class Corrector:
    """Made by `gecnet.load`."""

    def __init__(
        self, proposer: Reader, ensemble: Ensemble, writer: ResultWriter, passes: int = 3
    ) -> None:
        self._passes = passes
        self._proposer = proposer
        self._ensemble = ensemble
        self._writer = writer

    def correct(
        self,
        text: str,
        *,
        tokenized: bool = False,
        types: Iterable[str] | None = None,
        threshold: float | None = None,
        feedback: str = "explain",
    ) -> Result:
        """Correct one essay. The options are those of `gecnet correct`."""
        return self._results([text], Options(tokenized, kinds_named(types), threshold, feedback))[0]

    def pipe(
        self,
        texts: Iterable[str],
        *,
        tokenized: bool = False,
        types: Iterable[str] | None = None,
        threshold: float | None = None,
        feedback: str = "explain",
    ) -> Iterator[Result]:
        """Correct a stream of essays lazily and in order, a batch at a time."""
        if isinstance(texts, str):
            raise TypeError("pipe takes several texts; for one, call correct")
        options = Options(tokenized, kinds_named(types), threshold, feedback)
        batches = essay_groups(texts, len, on_gpu=self._on_gpu)
        return (result for batch in batches for result in self._results(batch, options))

    @property
    def _on_gpu(self) -> bool:
        return self._proposer.on_gpu

    def _results(self, texts: Sequence[str], options: Options) -> list[Result]:
        manuscripts = [Manuscript(text, options) for text in texts]
        sections = [section for manuscript in manuscripts for section in manuscript.sections]
        for batch in groups_of(_WORDS_AT_ONCE, sections, lambda section: section.words):
            self._correct(batch)
        return [manuscript.result() for manuscript in manuscripts]

    def _correct(self, sections: Sequence[Section]) -> None:
        pending = [[draft for draft in s.drafts if draft.is_english] for s in sections]
        for _ in range(self._passes):
            readings = self._proposer.read(pending)
            pending = [
                [d for d, r in zip(drafts, read, strict=True) if self._decide(d, r, s.options)]
                for s, drafts, read in zip(sections, pending, readings, strict=True)
            ]
        self._writer.write(sections)

    def _decide(self, draft: Draft, reading: Reading, options: Options) -> bool:
        """Accept what is sure, and say whether the sentence deserves another look."""
        wanted = [c for c in reading.candidates.values() if c.kind in options.kinds]
        if not wanted:
            return False
        values = {candidate.change: features(candidate, reading) for candidate in wanted}
        for candidate in wanted:
            candidate.confidence = self._ensemble.confidence(candidate, values[candidate.change])
        chosen = consistent(c for c in wanted if self._ensemble.accepts(c, options.threshold))
        if not chosen:
            return False
        for candidate in chosen:
            candidate.contributions = self._ensemble.contributions(values[candidate.change])
        draft.accept(chosen)
        places = {candidate.change[:2] for candidate in chosen}
        return draft.has_clash or any(
            self._ensemble.accepts(c, options.threshold) or may_follow(c, chosen)
            for c in wanted
            if c.change[:2] not in places
        )
