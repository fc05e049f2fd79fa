"""Correct a chunk of essays and lay each one out, in whichever process this runs."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import gecnet
from gecnet.batch.inputs import Item
from gecnet.collector import loading_for_good
from gecnet.corrector import Corrector
from gecnet.errors import GecnetError
from gecnet.formats.essays import Essay
from gecnet.grouping import essay_groups
from gecnet.options import Options
from gecnet.reports.layout import Layout
from gecnet.text.parsing import import_spacy_alone, pipeline

Chunk = list[tuple[int, Item]]  # each with its place in the job, from 1


@dataclass(frozen=True)
class Task:
    """All that decides what an essay comes out as."""

    model: Path | None
    precision: str
    frames: Path | None
    messages: Path | None
    active_frames: bool
    union: bool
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
    def corrector(self) -> Corrector:
        task = self.task
        with loading_for_good():
            import_spacy_alone()
            corrector = gecnet.load(
                task.model,
                device=self.device,
                precision=task.precision,
                frames=task.frames,
                messages=task.messages,
                active_frames=task.active_frames,
                union=task.union,
            )
            pipeline()
        return corrector

    def __call__(self, chunk: Chunk) -> list[Outcome]:
        essays = [(number, item) for number, item in chunk if isinstance(item, Essay)]
        done = iter(self._corrected(self.corrector, essays))
        return [next(done) if isinstance(i, Essay) else Outcome(error=str(i)) for _, i in chunk]

    def _corrected(
        self, corrector: Corrector, essays: Sequence[tuple[int, Essay]]
    ) -> list[Outcome]:
        try:
            results = corrector._results([essay.text for _, essay in essays], self.task.options)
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
                return [outcome for one in essays for outcome in self._corrected(corrector, [one])]
            return [Outcome(error=f"{essays[0][1].place}: gecnet failed on this essay ({error!r})")]


def chunks(items: Iterable[tuple[int, Item]], *, on_gpu: bool) -> Iterator[Chunk]:
    return essay_groups(
        items, lambda i: len(i[1].text) if isinstance(i[1], Essay) else 0, on_gpu=on_gpu
    )
