"""Where a command's corrected essays go, and in which format."""

import logging
import os
import shutil
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Self

import typer

from gecnet.cli.terminal import BINARY_SUFFIXES, check_not_input, check_output
from gecnet.errors import GecnetError
from gecnet.formats.decoding import COMPRESSIONS, content_suffix
from gecnet.sources.outside.tally import warn_of_faults

if TYPE_CHECKING:
    from gecnet.batch.inputs import Inputs
    from gecnet.batch.job import Job
    from gecnet.reports.layout import Layout

log = logging.getLogger(__name__)

SOME_FAILED = 3  # the exit status; 1 is a job that stopped, and 2 a wrong command line
_STANDARD_OUTPUT = 1


class Format(StrEnum):
    pretty = "pretty"
    text = "text"
    jsonl = "jsonl"
    m2 = "m2"
    html = "html"
    csv = "csv"
    parquet = "parquet"
    xlsx = "xlsx"
    docx = "docx"

    @property
    def is_binary(self) -> bool:
        return f".{self}" in BINARY_SUFFIXES


class Feedback(StrEnum):
    correction = "correction"
    explain = "explain"
    hint = "hint"


Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="OUT", help="Write to this file.")
]
OutputFormat = Annotated[
    Format | None,
    typer.Option("--format", help="[default: OUT's suffix, pretty on a terminal, else text]"),
]
FeedbackLevel = Annotated[
    Feedback, typer.Option(help="The bare edit, its reason too, or only a hint.")
]

_FORMATS = {f".{known}": known for known in Format} | {".htm": Format.html, ".ndjson": Format.jsonl}
# Any other name gets text, as "out.hyp" should.
_NOT_WRITTEN = (*BINARY_SUFFIXES, *".json .tsv .xml .xhtml .yaml .yml .toml .conllu".split())


@dataclass(frozen=True)
class Destination:
    path: Path | None  # None is standard output
    format: Format
    feedback: Feedback  # as much as the format can show
    resume: bool = False

    @classmethod
    def chosen(
        cls, path: Path | None, stated: Format | None, feedback: Feedback, *, resume: bool = False
    ) -> Self:
        """Settle the output options, and refuse those that contradict each other."""
        usual = Format.pretty if path is None and sys.stdout.isatty() else Format.text
        chosen = stated or (_named_by(path) if path else usual)
        is_bare = chosen in (Format.text, Format.m2)
        if feedback is Feedback.hint and is_bare:
            raise GecnetError(
                f"the {chosen} format gives the answer away; with hints use pretty, jsonl or html"
            )
        if path:
            _check_name(path, chosen)
        destination = cls(path, chosen, Feedback.correction if is_bare else feedback, resume)
        if not destination._is_file and (resume or chosen.is_binary):
            raise GecnetError(f"{'--resume' if resume else chosen} needs a file: give -o OUT")
        return destination

    @property
    def file(self) -> Path | int:
        return self.path or _STANDARD_OUTPUT

    def layout(self, essays: "Inputs", also_read: Iterable[Path | None] = ()) -> "Layout":
        """Refuse to write over what the command reads, and say how to lay each essay out."""
        from gecnet.batch.journal import partial_path
        from gecnet.reports.layout import Layout
        from gecnet.reports.rows import carried_names

        inputs = [*essays.files, *essays.other_files, *also_read]
        check_not_input(self.file, inputs)
        if self.path:
            check_not_input(partial_path(self.path), inputs)
        on_terminal = self.path is None and sys.stdout.isatty()
        colour = on_terminal or bool(os.environ.get("FORCE_COLOR"))
        return Layout(
            self.format.value,
            on_terminal=on_terminal,
            colour=colour and not os.environ.get("NO_COLOR"),
            width=shutil.get_terminal_size().columns if on_terminal else Layout.width,
            exact=essays.is_one_essay and not on_terminal,
            columns=carried_names(essays) if self.format is Format.csv else (),
        )

    def write(self, job: "Job") -> None:
        if self.path and self._is_file:
            summary = job.to_file(self.path, resume=self.resume)
        else:
            summary = job.to_stream(self.path)
        if summary.done > 1:
            for line in summary.lines():
                log.info("%s", line)
        warn_of_faults(summary.replies)
        if summary.failed:
            raise typer.Exit(SOME_FAILED)

    @property
    def _is_file(self) -> bool:
        return self.path is not None and (self.path.is_file() or not self.path.exists())


def _named_by(path: Path) -> Format:
    suffix = content_suffix(path)
    if suffix in _NOT_WRITTEN and suffix not in _FORMATS:
        known = ", ".join(f".{known}" for known in Format if known not in ("pretty", "text"))
        raise GecnetError(f"{path}: gecnet does not write {suffix}; choose from .txt, {known}")
    return _FORMATS.get(suffix, Format.text)


def _check_name(path: Path, chosen: Format) -> None:
    """`--format` may overrule the name of a text file, which any editor opens all the same."""
    if path.suffix.lower() in COMPRESSIONS and content_suffix(path) in BINARY_SUFFIXES:
        raise GecnetError(f"{path}: only a text format can be compressed")
    check_output(path, suffixes=[f".{chosen}"] if chosen.is_binary else COMPRESSIONS)
