"""A job from its inputs to its output, with each essay's page in order and exactly once."""

import hashlib
import logging
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from gecnet import checkpoint
from gecnet.batch.conversion import converter
from gecnet.batch.inputs import Inputs, Item, content_digest, warning_of_repeated_ids
from gecnet.batch.journal import SHIPPED_MODEL, Journal
from gecnet.batch.summary import Summary
from gecnet.batch.worker import Outcome, Task
from gecnet.checkpoint import Checkpoint
from gecnet.checkpoint.names import shipped_name
from gecnet.errors import GecnetError

log = logging.getLogger(__name__)

Runner = Callable[[Task, Iterator[tuple[int, Item]]], Iterator[Outcome]]


@dataclass
class Job:
    inputs: Inputs
    task: Task
    run: Runner

    def to_stream(self, output: Path | None) -> Summary:
        """Write to standard output, or to a pipe or device."""
        # Bytes, so that line ends come back as they were on every platform.
        encoding = sys.stdout.encoding if self.task.layout.on_terminal else "utf-8"
        with output.open("wb") if output else nullcontext(sys.stdout.buffer) as stream:
            summary = Summary()
            for page in chain(self._pages(summary), [self.task.layout.tail]):
                stream.write(page.encode(encoding, "replace"))
                stream.flush()
        return summary

    def to_file(self, output: Path, *, resume: bool) -> Summary:
        convert = converter(self.task.layout.format, self.inputs, self.task.model.folder, output)
        journal = Journal(output, self._fingerprint(), resume=resume)
        try:
            with journal:
                if done := journal.summary.done:
                    log.info("Resuming after %s essays", f"{done:,}")
                for page in self._pages(journal.summary):
                    journal.write(page)
                journal.finish(self.task.layout.tail, convert)
        except OSError as error:
            advice = "; add --resume to go on" if journal.can_resume else ""
            raise GecnetError(f"{output}: {error.strerror or error}{advice}") from None
        return journal.summary

    def _pages(self, summary: Summary) -> Iterator[str]:
        head = "" if summary.done else self.task.layout.head
        remaining = islice(enumerate(warning_of_repeated_ids(self.inputs), 1), summary.done, None)
        with self._bar(summary.done) as bar:
            for outcome in self.run(self.task, remaining):
                if outcome.error:
                    log.warning("%s", outcome.error)
                summary.add(outcome)
                bar.advance(bar.task_ids[0])
                yield head + outcome.page
                head = ""
        if head:
            yield head

    def _bar(self, done: int) -> Progress:
        console = Console(stderr=True)
        hidden = not sys.stderr.isatty() or self.task.layout.on_terminal or self.inputs.is_one_essay
        columns = (*Progress.get_default_columns(), MofNCompleteColumn())
        bar = Progress(
            *columns, console=console, transient=True, redirect_stdout=False, disable=hidden
        )
        doing = "Explaining" if self.task.explains else "Correcting"
        line = bar.add_task(doing, total=None, completed=done)

        def count() -> None:
            bar.update(line, total=sum(1 for _ in self.inputs))

        if not hidden:
            threading.Thread(target=count, daemon=True).start()
        return bar

    def _fingerprint(self) -> dict[str, str]:
        model, options = self.task.model, self.task.options
        opened = Checkpoint.open(model.folder, verify=False)
        stored = map(opened.path, (checkpoint.MANIFEST, checkpoint.FRAMES))
        own, given = _digests(*stored), _digests(model.frames, model.messages)
        name = shipped_name(model.folder)
        settings = (model.precision, model.active_frames, model.union, self.task.layout.format)
        choices = (
            options.tokenized,
            sorted(map(str, options.error_types)),
            options.threshold,
            str(options.feedback),
            *([_digest_of(model.keep_words)] if model.keep_words else []),  # 0.2's runs have none
            *(["explain"] if self.task.explains else []),
        )
        return {
            **self.inputs.fingerprint(),
            "model": f"{name or own} {given}",
            "options": repr((*settings, *choices)),
        } | ({SHIPPED_MODEL: own} if name else {})


def _digests(*files: Path | None) -> str:
    return " ".join(content_digest(path).hex() if path else "" for path in files)


def _digest_of(words: tuple[str, ...]) -> str:
    return hashlib.sha256(ascii(sorted(words)).encode()).hexdigest()
