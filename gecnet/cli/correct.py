"""gecnet correct"""

from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from gecnet.cli.output import Destination, Feedback, FeedbackLevel, Output, OutputFormat
from gecnet.cli.terminal import (
    ActiveFrames,
    Column,
    Device,
    Frames,
    IdColumn,
    KeepWords,
    Messages,
    Model,
    Precision,
    Union,
    require_extra,
)
from gecnet.errors import GecnetError

if TYPE_CHECKING:
    from gecnet.batch.job import Runner


def correct(
    inputs: Annotated[
        list[str],
        typer.Argument(
            metavar="INPUT...",
            help="Files, folders or -. A text or Word file is one essay; "
            "so is a row of JSON Lines, CSV, Excel or Parquet.",
        ),
    ],
    output: Output = None,
    output_format: OutputFormat = None,
    model: Model = None,
    device: Device = "auto",
    precision: Precision = "auto",
    tokenized: Annotated[
        bool, typer.Option("--tokenized", help="Each line is one sentence, split on spaces.")
    ] = False,
    column: Column = "text",
    id_column: IdColumn = None,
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
    feedback: FeedbackLevel = Feedback.explain,
    frames: Frames = None,
    messages: Messages = None,
    keep_words: KeepWords = None,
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
    from gecnet.pipeline.kept_words import read_keep_words
    from gecnet.pipeline.loading import LoadOptions
    from gecnet.pipeline.options import Options, error_types_named

    destination = Destination.chosen(output, output_format, feedback, resume=resume)
    options = Options(tokenized, error_types_named(types), threshold, destination.feedback.value)
    run = _runner(device, gpus, workers, ray_address or ("local" if ray else None))
    essays = Inputs(inputs, column, id_column, destination.file)
    kept = read_keep_words(keep_words) if keep_words else ()
    loading = LoadOptions(
        find_model(model), device, precision, frames, messages, active_frames, union, kept
    )
    layout = destination.layout(essays, also_read=(loading.folder, frames, messages, keep_words))
    destination.write(Job(essays, Task(loading, options, layout), run))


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
