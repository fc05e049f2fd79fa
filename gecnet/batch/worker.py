"""Correct a batch of essays and lay each one out, in whichever process this runs."""

import traceback
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from gecnet.batch.inputs import Item
from gecnet.errors import GecnetError, wants_tracebacks
from gecnet.formats.essays import Essay
from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.grouping import essay_groups
from gecnet.pipeline.loading import LoadOptions, load_pipeline
from gecnet.pipeline.options import Options
from gecnet.pipeline.startup import freeze_gc, import_spacy_alone
from gecnet.reports.layout import Layout
from gecnet.text import parsing

EssayBatch = list[tuple[int, Item]]  # each with its place in the job, from 1


@dataclass(frozen=True)
class Task:
    """All that decides what an essay comes out as."""

    model: LoadOptions  # each worker is told its own device
    options: Options
    layout: Layout


class Outcome(NamedTuple):
    page: str = ""
    words: int = 0
    edits: Counter[str] | None = None
    error: str | None = None


@dataclass
class Worker:
    task: Task
    device: str

    @cached_property
    def pipeline(self) -> Pipeline:
        with freeze_gc():
            import_spacy_alone()
            pipeline = load_pipeline(replace(self.task.model, device=self.device))
            parsing.pipeline()
        return pipeline

    def __call__(self, batch: EssayBatch) -> list[Outcome]:
        essays = [(number, item) for number, item in batch if isinstance(item, Essay)]
        done = iter(self._corrected(self.pipeline, essays))
        return [next(done) if isinstance(i, Essay) else Outcome(error=str(i)) for _, i in batch]

    def _corrected(self, pipeline: Pipeline, essays: Sequence[tuple[int, Essay]]) -> list[Outcome]:
        try:
            results = pipeline.correct([essay.text for _, essay in essays], self.task.options)
            return [
                Outcome(
                    self.task.layout.page(number, essay, result),
                    len(essay.text.split()),
                    Counter(edit.type for edit in result.edits),
                )
                for (number, essay), result in zip(essays, results, strict=True)
            ]
        except (GecnetError, MemoryError):  # the next essay would fare no better
            raise
        except Exception as error:
            if len(essays) > 1:
                return [outcome for one in essays for outcome in self._corrected(pipeline, [one])]
            if wants_tracebacks():
                traceback.print_exc()
            return [Outcome(error=f"{essays[0][1].place}: gecnet failed on this essay ({error!r})")]


def essay_batches(items: Iterable[tuple[int, Item]], *, on_gpu: bool) -> Iterator[EssayBatch]:
    return essay_groups(
        items, lambda i: len(i[1].text) if isinstance(i[1], Essay) else 0, on_gpu=on_gpu
    )
