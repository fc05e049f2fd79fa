"""Correct a batch of essays and lay each one out, in whichever process this runs."""

import traceback
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from multiprocessing.connection import Connection
from typing import NamedTuple

from gecnet.batch.inputs import Item
from gecnet.batch.paired_inputs import EXPLAINED
from gecnet.errors import GecnetError, wants_tracebacks
from gecnet.formats.essays import Essay
from gecnet.neural.device_server import served_by
from gecnet.neural.failures import DeviceError, is_device_failure
from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.explanation import explain
from gecnet.pipeline.grouping import essay_groups
from gecnet.pipeline.loading import LoadOptions, load_pipeline
from gecnet.pipeline.options import Options
from gecnet.pipeline.startup import WARM_UP, freeze_gc, import_spacy_alone
from gecnet.reports.layout import Layout
from gecnet.result import Result
from gecnet.sources.outside.tally import ReplyCounts, counted_by_essay, tallying
from gecnet.text import parsing

EssayBatch = list[tuple[int, Item]]  # each with its place in the job, from 1


@dataclass(frozen=True)
class Task:
    """All that decides what an essay comes out as."""

    model: LoadOptions  # each worker is told its own device
    options: Options
    layout: Layout
    explains: bool = False  # each essay's own correction, in place of making one


class Outcome(NamedTuple):
    page: str = ""
    words: int = 0
    edits: Counter[str] | None = None
    error: str | None = None
    replies: ReplyCounts | None = None  # of the live sources


@dataclass
class Worker:
    task: Task
    device: str
    server: Connection | None = None  # a pipe to the process that runs the networks

    @cached_property
    def pipeline(self) -> Pipeline:
        with freeze_gc(), served_by(self.server):
            import_spacy_alone()
            pipeline = load_pipeline(replace(self.task.model, device=self.device))
            parsing.pipeline()
        return pipeline

    def __call__(self, batch: EssayBatch) -> list[Outcome]:
        essays = [(number, item) for number, item in batch if isinstance(item, Essay)]
        try:
            done = iter(self._corrected(self.pipeline, essays))
        except DeviceError as error:
            advice = "no essay was skipped, and --resume goes on with a job that has -o"
            error.args = (f"{error}; {advice}",)
            raise
        return [next(done) if isinstance(i, Essay) else Outcome(error=str(i)) for _, i in batch]

    def _corrected(self, pipeline: Pipeline, essays: Sequence[tuple[int, Essay]]) -> list[Outcome]:
        try:
            with tallying() as entries:
                results = self._results(pipeline, [essay for _, essay in essays])
            replies = counted_by_essay(entries, results)
            return [
                Outcome(
                    self.task.layout.page(number, essay, result),
                    len(essay.text.split()),
                    Counter(edit.type for edit in result.edits),
                    replies=own,
                )
                for (number, essay), result, own in zip(essays, results, replies, strict=True)
            ]
        except (GecnetError, MemoryError):  # the next essay would fare no better
            raise
        except Exception as error:
            if is_device_failure(error):  # after most, nothing more can run in this process
                raise DeviceError.caused_by(error) from error
            if len(essays) > 1:
                return [outcome for one in essays for outcome in self._corrected(pipeline, [one])]
            self._check_still_works(pipeline)
            if wants_tracebacks():
                traceback.print_exc()
            return [Outcome(error=f"{essays[0][1].place}: gecnet failed on this essay ({error!r})")]

    def _results(self, pipeline: Pipeline, essays: Sequence[Essay]) -> list[Result]:
        if self.task.explains:
            pairs = [(essay.text, essay.corrections[EXPLAINED]) for essay in essays]
            return explain(pipeline, pairs, self.task.options)
        texts, proposals = [essay.text for essay in essays], [e.corrections for e in essays]
        return pipeline.correct(texts, self.task.options, proposals)

    def _check_still_works(self, pipeline: Pipeline) -> None:
        """A failed essay is never tried again, so blame one only while others can be corrected."""
        proposals = dict.fromkeys(pipeline.components.systems, WARM_UP)
        try:
            pipeline.correct([WARM_UP], self.task.options, [proposals])
        except Exception as error:
            raise DeviceError(f"the model now fails on any text ({error!r})") from error


def essay_batches(items: Iterable[tuple[int, Item]], *, on_gpu: bool) -> Iterator[EssayBatch]:
    return essay_groups(
        items, lambda i: len(i[1].text) if isinstance(i[1], Essay) else 0, on_gpu=on_gpu
    )
