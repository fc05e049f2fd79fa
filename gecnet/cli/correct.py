"""gecnet correct"""

import logging
import os
import shutil
import sys
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gecnet.cli.terminal import (
    ActiveFrames,
    Device,
    Frames,
    Messages,
    Model,
    Precision,
    Union,
    check_output,
    require_extra,
)
from gecnet.errors import GecnetError

if TYPE_CHECKING:
    from gecnet.batch.inputs import Inputs
    from gecnet.batch.job import Runner
    from gecnet.reports.layout import Layout

log = logging.getLogger(__name__)

SOME_FAILED = 3  # the exit status; 1 is a job that stopped, and 2 a wrong command line


class Format(StrEnum):
    pretty = "pretty"
    text = "text"
    jsonl = "jsonl"
    m2 = "m2"
    html = "html"
    csv = "csv"
    parquet = "parquet"


class Feedback(StrEnum):
    correction = "correction"
    explain = "explain"
    hint = "hint"


def correct(
    inputs: Annotated[
        list[str],
        typer.Argument(
            metavar="INPUT...",
            help="Files, folders or -. A text or Word file is one essay; "
            "so is a row of JSON Lines, CSV, Excel or Parquet.",
        ),
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="OUT", help="Write to this file.")
    ] = None,
    output_format: Annotated[
        Format | None,
        typer.Option("--format", help="[default: OUT's suffix, pretty on a terminal, else text]"),
    ] = None,
    model: Model = None,
    device: Device = "auto",
    precision: Precision = "auto",
    tokenized: Annotated[
        bool, typer.Option("--tokenized", help="Each line is one sentence, split on spaces.")
    ] = False,
    column: Annotated[
        str, typer.Option(metavar="NAME", help="The column that holds the essay.")
    ] = "text",
    id_column: Annotated[
        str | None, typer.Option(metavar="NAME", help="The column that holds its id. [default: id]")
    ] = None,
    types: Annotated[
        list[str] | None,
        typer.Option(
            metavar="TYPE...", help="Correct only these, such as core, preposition or spelling."
        ),
    ] = None,
    threshold: Annotated[
        float | None,
        typer.Option(metavar="P", help="The least confidence. [default: the model's own]"),
    ] = None,
    feedback: Annotated[
        Feedback, typer.Option(help="The bare edit, its reason too, or only a hint.")
    ] = Feedback.explain,
    frames: Frames = None,
    messages: Messages = None,
    active_frames: ActiveFrames = False,
    union: Union = False,
    workers: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, max=4096, help="Processes. [default: one for each core]"),
    ] = None,
    gpus: Annotated[
        int, typer.Option(metavar="N", min=0, show_default=False, help="Use the first N GPUs.")
    ] = 0,
    resume: Annotated[
        bool, typer.Option("--resume", help="Go on with an interrupted run into OUT.")
    ] = False,
    ray: Annotated[bool, typer.Option("--ray", help="Run on a local Ray.")] = False,
    ray_address: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Ray cluster.")
    ] = None,
) -> None:
    """Correct essays, and say why."""
    from gecnet.batch.inputs import Inputs
    from gecnet.batch.job import Job
    from gecnet.batch.worker import Task
    from gecnet.checkpoint import find_model
    from gecnet.pipeline.loading import LoadOptions
    from gecnet.pipeline.options import Options, error_types_named

    on_terminal = output is None and sys.stdout.isatty()
    chosen = output_format or _default_format(output, on_terminal)
    is_bare = chosen in (Format.text, Format.m2)
    if feedback is Feedback.hint and is_bare:
        raise GecnetError(
            f"the {chosen} format gives the answer away; with hints use pretty, jsonl or html"
        )
    level = Feedback.correction if is_bare else feedback
    options = Options(tokenized, error_types_named(types), threshold, level.value)
    if output:
        check_output(output)
    to_file = output is not None and (output.is_file() or not output.exists())
    if not to_file and (resume or chosen is Format.parquet):
        raise GecnetError(f"{'--resume' if resume else 'parquet'} needs a file: give -o OUT")
    run = _runner(device, gpus, workers, ray_address or ("local" if ray else None))

    essays = Inputs(inputs, column, id_column, output)
    layout = _layout(chosen, essays, on_terminal)
    loading = LoadOptions(
        find_model(model), device, precision, frames, messages, active_frames, union
    )
    job = Job(essays, Task(loading, options, layout), run)
    summary = job.to_file(output, resume=resume) if output and to_file else job.to_stream(output)
    if summary.done > 1:
        for line in summary.lines():
            log.info("%s", line)
    if summary.failed:
        raise typer.Exit(SOME_FAILED)


def _default_format(output: Path | None, on_terminal: bool) -> Format:
    suffix = output.suffix.lower().removeprefix(".") if output else ""
    return Format.__members__.get(suffix, Format.pretty if on_terminal else Format.text)


def _layout(chosen: Format, essays: "Inputs", on_terminal: bool) -> "Layout":
    from gecnet.reports.layout import Layout
    from gecnet.reports.rows import carried_names

    colour = on_terminal or bool(os.environ.get("FORCE_COLOR"))
    return Layout(
        chosen.value,
        on_terminal=on_terminal,
        colour=colour and not os.environ.get("NO_COLOR"),
        width=shutil.get_terminal_size().columns if on_terminal else Layout.width,
        exact=essays.is_one_essay and not on_terminal,
        columns=carried_names(essays) if chosen is Format.csv else (),
    )


def _runner(device: str, gpus: int, workers: int | None, ray_address: str | None) -> "Runner":
    if gpus and (ray_address or device not in ("auto", "cuda")):
        raise GecnetError(
            "--gpus takes this machine's first GPUs; give it without --device or --ray"
        )
    if ray_address:
        require_extra("ray", ["ray"])
        from gecnet.batch.on_ray import run_on_ray

        return partial(run_on_ray, address=ray_address, device=device, workers=workers)
    from gecnet.batch.local import run_locally

    return partial(run_locally, device=device, gpus=gpus, workers=workers)
