"""The way of an essay: sentences, candidates, a decision, feedback, and the text again."""

from collections.abc import Iterable, Iterator, Sequence

from gecnet.candidate import Kind
from gecnet.draft import Draft, drafts_of
from gecnet.ensemble.model import Ensemble
from gecnet.ensemble.selection import consistent
from gecnet.errors import GecnetError
from gecnet.feedback.results import ResultWriter
from gecnet.options import MAX_ESSAY_CHARACTERS, Options, kinds_named
from gecnet.proposer import Proposer
from gecnet.result import Result
from gecnet.text.segment import split_sentences, split_tokenized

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
        size = _CHARACTERS_AT_ONCE if self._proposer.tagger.runtime.mixes_essays else 0
        return (
            result for batch in _batches(texts, size) for result in self._results(batch, options)
        )

    def _results(self, texts: Sequence[str], options: Options) -> list[Result]:
        for text in texts:
            if not isinstance(text, str):
                raise TypeError(f"an essay is a str, not {type(text).__name__}")
            if len(text) > MAX_ESSAY_CHARACTERS:
                raise GecnetError(f"an essay may have at most {MAX_ESSAY_CHARACTERS:,} characters")
        split = split_tokenized if options.tokenized else split_sentences
        essays = [drafts_of(split(text)) for text in texts]
        pending = [[draft for draft in essay if draft.is_english] for essay in essays]
        for _ in range(_PASSES):
            pending = self._pass(pending, options)
        return [self._writer.result(*pair, options) for pair in zip(texts, essays, strict=True)]

    def _pass(self, essays: list[list[Draft]], options: Options) -> list[list[Draft]]:
        """Accept what is sure, and return the sentences that deserve another look."""
        unsettled: list[list[Draft]] = [[] for _ in essays]
        for drafts, readings, again in zip(
            essays, self._proposer.read(essays), unsettled, strict=True
        ):
            for draft, reading in zip(drafts, readings, strict=True):
                wanted = [c for c in reading.candidates.values() if c.kind in options.kinds]
                for candidate in wanted:
                    candidate.confidence = self._ensemble.confidence(candidate, reading)
                passing = (c for c in wanted if self._ensemble.accepts(c, options.threshold))
                if chosen := consistent(passing):
                    draft.accept(chosen)
                    places = {candidate.change[:2] for candidate in chosen}
                    left = (c for c in wanted if c.change[:2] not in places)
                    reveals = any(candidate.kind in _HIDE_OTHER_ERRORS for candidate in chosen)
                    if reveals or any(
                        candidate.confidence > _WORTH_ANOTHER_PASS for candidate in left
                    ):
                        again.append(draft)
        return unsettled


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
