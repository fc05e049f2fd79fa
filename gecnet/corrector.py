"""The way of an essay: sentences, candidates, a decision, feedback, and the text again."""

from collections.abc import Iterable, Iterator, Sequence

from gecnet.candidate import Kind, Reading
from gecnet.draft import Draft
from gecnet.ensemble.model import Ensemble
from gecnet.ensemble.selection import consistent
from gecnet.feedback.results import ResultWriter
from gecnet.manuscript import Manuscript, Section
from gecnet.options import Options, kinds_named
from gecnet.proposer import Proposer
from gecnet.result import Result

_PASSES = 3
_WORTH_ANOTHER_PASS = 0.1  # the confidence of a candidate that was left over
_HIDE_OTHER_ERRORS = (Kind.SPELLING, Kind.NUMBER, Kind.WORD_FORM)
_CHARACTERS_AT_ONCE = 200_000


class Corrector:
    """Made by `gecnet.load`."""

    def __init__(self, proposer: Proposer, ensemble: Ensemble, writer: ResultWriter) -> None:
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
        """Correct a stream of essays lazily and in order, in batches where the device gains."""
        if isinstance(texts, str):
            raise TypeError("pipe takes several texts; for one, call correct")
        options = Options(tokenized, kinds_named(types), threshold, feedback)
        size = _CHARACTERS_AT_ONCE if self._mixes_essays else 0
        return (
            result for batch in _batches(texts, size) for result in self._results(batch, options)
        )

    @property
    def _mixes_essays(self) -> bool:
        return self._proposer.tagger.runtime.mixes_essays

    def _results(self, texts: Sequence[str], options: Options) -> list[Result]:
        manuscripts = [Manuscript(text, options) for text in texts]
        sections = [section for manuscript in manuscripts for section in manuscript.sections]
        for batch in [sections] if self._mixes_essays else ([one] for one in sections):
            self._correct(batch)
        return [manuscript.result() for manuscript in manuscripts]

    def _correct(self, sections: Sequence[Section]) -> None:
        pending = [[draft for draft in s.drafts if draft.is_english] for s in sections]
        for _ in range(_PASSES):
            readings = self._proposer.read(pending)
            pending = [
                [d for d, r in zip(drafts, read, strict=True) if self._decide(d, r, s.options)]
                for s, drafts, read in zip(sections, pending, readings, strict=True)
            ]
        for section in sections:
            self._writer.write(section)

    def _decide(self, draft: Draft, reading: Reading, options: Options) -> bool:
        """Accept what is sure, and say whether the sentence deserves another look."""
        wanted = [c for c in reading.candidates.values() if c.kind in options.kinds]
        for candidate in wanted:
            candidate.confidence = self._ensemble.confidence(candidate, reading)
        chosen = consistent(c for c in wanted if self._ensemble.accepts(c, options.threshold))
        if not chosen:
            return False
        for candidate in chosen:
            candidate.contributions = self._ensemble.contributions(candidate, reading)
        draft.accept(chosen)
        places = {candidate.change[:2] for candidate in chosen}
        left = (c for c in wanted if c.change[:2] not in places)
        reveals = any(candidate.kind in _HIDE_OTHER_ERRORS for candidate in chosen)
        return reveals or any(candidate.confidence > _WORTH_ANOTHER_PASS for candidate in left)


def _batches(texts: Iterable[str], characters: int) -> Iterator[list[str]]:
    batch, size = [], 0
    for text in texts:
        batch.append(text)
        size += len(text) + 100  # so that a stream of empty essays also fills a batch
        if size >= characters:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
