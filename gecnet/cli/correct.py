"""gecnet correct"""

from typing import Annotated

import typer

from gecnet.cli.output import Destination, Feedback, FeedbackLevel, Output, OutputFormat
from gecnet.cli.proposals import ProposalFiles, proposal_files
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
    Tokenized,
    Union,
)
from gecnet.cli.workers import Gpus, Ray, RayAddress, Resume, Workers, runner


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
    proposals: ProposalFiles = None,
    tokenized: Tokenized = False,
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
    workers: Workers = None,
    gpus: Gpus = 0,
    resume: Resume = False,
    ray: Ray = False,
    ray_address: RayAddress = None,
) -> None:
    """Correct essays, and say why."""
    from gecnet.batch.inputs import Inputs
    from gecnet.batch.job import Job
    from gecnet.batch.paired_inputs import PairedInputs
    from gecnet.batch.worker import Task
    from gecnet.checkpoint import find_model
    from gecnet.pipeline.kept_words import read_keep_words
    from gecnet.pipeline.loading import LoadOptions
    from gecnet.pipeline.options import Options, error_types_named
    from gecnet.pipeline.proposals import check_systems
    from gecnet.pipeline.systems import systems_of

    destination = Destination.chosen(output, output_format, feedback, resume=resume)
    options = Options(tokenized, error_types_named(types), threshold, destination.feedback.value)
    run = runner(device, gpus, workers, ray, ray_address)
    reading, given = (inputs, column, id_column, destination.file), proposal_files(proposals)
    folder = find_model(model)
    check_systems(given, systems_of(folder))
    essays = PairedInputs(*reading, given, tokenized=tokenized) if given else Inputs(*reading)
    kept = read_keep_words(keep_words) if keep_words else ()
    loading = LoadOptions(folder, device, precision, frames, messages, active_frames, union, kept)
    layout = destination.layout(essays, also_read=(loading.folder, frames, messages, keep_words))
    destination.write(Job(essays, Task(loading, options, layout), run))
