"""The corrector that the library hands to its users."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeVar, overload

from gecnet.checkpoint import MANIFEST
from gecnet.checkpoint.shipped import default_checkpoint
from gecnet.errors import GecnetError
from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.detection import detect
from gecnet.pipeline.document import NotAnEssayError, check_essay
from gecnet.pipeline.explanation import explain
from gecnet.pipeline.grouping import essay_groups
from gecnet.pipeline.loading import LoadOptions, load_pipeline
from gecnet.pipeline.options import Options, error_types_named
from gecnet.pipeline.proposals import check_systems
from gecnet.result import Result

if TYPE_CHECKING:
    import datasets

Context = TypeVar("Context")


class Corrector:
    """Corrects essays with one model. Get one from `gecnet.load`.

    It pickles as the arguments that it was loaded with, so it can be sent to other processes. Each
    of them loads the model once.
    """

    def __init__(self, pipeline: Pipeline, loaded_with: LoadOptions | None = None) -> None:
        self._pipeline = pipeline
        self._loaded_with = loaded_with and loaded_with.absolute()

    def correct(
        self,
        text: str,
        *,
        tokenized: bool = False,
        types: Iterable[str] | None = None,
        threshold: float | None = None,
        feedback: str = "explain",
        proposals: Mapping[str, str] | None = None,
    ) -> Result:
        """Correct one essay.

        Args:
            text: the essay, of at most 5,000,000 characters.
            tokenized: each line is one sentence, with spaces between its tokens.
            types: the error types to correct, such as `["core", "spelling"]`. None means all.
            threshold: the least confidence, from 0 to 1, in place of the model's own thresholds.
            feedback: `explain` gives each edit a message, a hint and examples; `correction` gives
                the bare edit; `hint` gives a hint and hides the answer.
            proposals: for a combined model, the essay as each of its `systems` corrected it.

        Raises:
            GecnetError: an option is wrong, or the essay is too long or is not a string.
        """
        options = Options(tokenized, error_types_named(types), threshold, feedback)
        return self._pipeline.correct([text], options, [_by_name(proposals)])[0]

    def explain(
        self, text: str, corrected: str, *, tokenized: bool = False, feedback: str = "explain"
    ) -> Result:
        """Describe someone else's correction of an essay, as `correct` describes its own.

        Args:
            text: the essay, of at most 1,000,000 characters unless it is tokenised.
            corrected: its correction. The result's edits give exactly this text.
            tokenized: as for `correct`.
            feedback: as for `correct`.

        Returns:
            A result in which each edit's `confidence` is gecnet's own, so a low one marks an edit
            that gecnet would not have made.

        Raises:
            GecnetError: an option is wrong, or a text is too long or is not a string.
        """
        return explain(self._pipeline, [(text, corrected)], Options(tokenized, feedback=feedback))[
            0
        ]

    @property
    def systems(self) -> list[str]:
        """The outside systems whose corrections this model needs as `proposals`."""
        return list(self._pipeline.components.systems)

    # The overloads keep a type checker content with programs that never use `as_tuples`.
    @overload
    def pipe(
        self, texts: Iterable[str], *, as_tuples: Literal[False] = False, **options: Any
    ) -> Iterator[Result]: ...

    @overload
    def pipe(
        self, texts: Iterable[tuple[str, Context]], *, as_tuples: Literal[True], **options: Any
    ) -> Iterator[tuple[Result, Context]]: ...

    def pipe(  # type: ignore[misc]
        self,
        texts: Iterable[Any],
        *,
        as_tuples: bool = False,
        tokenized: bool = False,
        types: Iterable[str] | None = None,
        threshold: float | None = None,
        feedback: str = "explain",
        proposals: Mapping[str, Iterable[str]] | None = None,
    ) -> Iterator[Any]:
        """Correct a stream of essays lazily and in order, a batch at a time.

        Args:
            texts: the essays. Of a table, give the one column that holds them.
            as_tuples: take `(text, anything)` pairs, and yield `(result, that thing)` pairs.
            tokenized: as for `correct`.
            types: as for `correct`.
            threshold: as for `correct`.
            feedback: as for `correct`.
            proposals: for a combined model, the essays as each of its `systems` corrected them, in
                the same order.

        Raises:
            GecnetError: an item is not an essay. The results before it have been yielded.
        """
        if isinstance(texts, str | bytes):
            raise NotAnEssayError("pipe takes several texts; for one, call correct")
        is_table = hasattr(texts, "columns") or hasattr(texts, "column_names")
        if is_table or isinstance(texts, Mapping):
            advice = 'its column of essays, such as table["text"]' if is_table else "its values"
            raise NotAnEssayError(f"pipe takes texts, not a {type(texts).__name__}; give {advice}")
        options = Options(tokenized, error_types_named(types), threshold, feedback)
        streams = _by_name(proposals)
        check_systems(streams, self.systems)
        if single := [name for name, own in streams.items() if isinstance(own, str)]:
            raise NotAnEssayError(
                f"pipe takes a correction by {single[0]!r} for each text, not one"
            )
        pairs = self._pairs(texts, as_tuples, options, streams)
        return pairs if as_tuples else (result for result, _ in pairs)

    def detect(self, text: str, *, tokenized: bool = False) -> list[dict[str, Any]]:
        """Say how likely each word and mark is to be in error, even if no correction is known.

        Args:
            text: the essay.
            tokenized: as for `correct`.

        Returns:
            A dictionary for each, with `start`, `end`, `text` and `probability`. A missing word
            counts against the word after it.
        """
        return list(detect(self._pipeline, text, Options(tokenized)))

    def record_features(self) -> "datasets.Features":
        """Return the `datasets.Features` of `Result.to_dict()`, for `Dataset.map(features=...)`."""
        import datasets
        import pyarrow

        from gecnet.reports.schema import record_fields

        fields = record_fields(self._pipeline.ensemble.contributors)
        return datasets.Features.from_arrow_schema(pyarrow.schema(fields))

    def __reduce__(self) -> tuple[Callable[..., "Corrector"], tuple[object, ...]]:
        if (options := self._loaded_with) is None:
            raise TypeError("only a corrector from gecnet.load can be pickled")
        # Caches that go by a pickle's content, as that of `datasets` does, must see a new model.
        files = (options.folder / MANIFEST, options.frames, options.messages)
        versions = tuple(file.stat().st_mtime_ns for file in files if file)
        is_default = options.folder == default_checkpoint().absolute()
        return _restored, (replace(options, folder=Path()) if is_default else options, versions)

    def _pairs(
        self,
        items: Iterable[Any],
        as_tuples: bool,
        options: Options,
        proposals: Mapping[str, Iterable[str]],
    ) -> Iterator[tuple[Result, Any]]:
        refusals: list[GecnetError] = []

        streams = {name: iter(own) for name, own in proposals.items()}

        def until_refused() -> Iterator[tuple[str, Any, dict[str, str]]]:
            for position, item in enumerate(items):
                try:
                    text, context = _as_pair(item) if as_tuples else (item, None)
                    check_essay(text)
                    given = {name: _next_correction(name, own) for name, own in streams.items()}
                except GecnetError as error:
                    refusals.append(type(error)(f"at position {position} (from 0): {error}"))
                    return
                yield text, context, given
            if longer := [name for name, own in streams.items() if list(islice(own, 1))]:
                refusals.append(
                    GecnetError(f"{longer[0]!r} has more corrections than there are texts")
                )

        on_gpu = self._pipeline.on_gpu
        for batch in essay_groups(until_refused(), lambda pair: len(pair[0]), on_gpu=on_gpu):
            texts, contexts, given = zip(*batch, strict=True)
            yield from zip(self._pipeline.correct(texts, options, given), contexts, strict=True)
        if refusals:
            raise refusals[0]


def _by_name(proposals: Mapping[str, Context] | None) -> Mapping[str, Context]:
    if not isinstance(proposals, Mapping | None):
        raise NotAnEssayError("proposals is a dictionary, with each system's name as a key")
    return proposals or {}


def _next_correction(name: str, corrections: Iterator[str]) -> str:
    for corrected in corrections:
        check_essay(corrected)
        return corrected
    raise GecnetError(f"{name!r} has no correction of this text, as it has too few")


def _as_pair(item: Any) -> tuple[Any, Any]:
    if isinstance(item, str | Mapping) or not hasattr(item, "__len__") or len(item) != 2:
        raise NotAnEssayError("with as_tuples, each item is a pair of a text and anything")
    text, context = item
    return text, context


def _restored(options: LoadOptions, versions: tuple[int, ...]) -> Corrector:
    # The shipped model may lie elsewhere on this machine. A forked process has lost its threads.
    own = replace(options, folder=default_checkpoint()) if options.folder == Path() else options
    return _loaded_once(own, versions, os.getpid())


@lru_cache(maxsize=2)
def _loaded_once(options: LoadOptions, *_: object) -> Corrector:
    return Corrector(load_pipeline(options), options)
