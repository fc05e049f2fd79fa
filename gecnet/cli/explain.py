"""gecnet explain"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gecnet.cli.output import Destination, Feedback, FeedbackLevel, Output, OutputFormat
from gecnet.cli.terminal import (
    ActiveFrames,
    Device,
    Frames,
    IdColumn,
    Messages,
    Model,
    Precision,
    Tokenized,
)
from gecnet.cli.workers import Gpus, Ray, RayAddress, Resume, Workers, runner
from gecnet.errors import GecnetError

if TYPE_CHECKING:
    from gecnet.batch.corpus_inputs import CorpusInputs, TwoColumns


def explain(
    original: Annotated[
        str,
        typer.Argument(
            metavar="ORIGINAL",
            help="Essays, as `gecnet correct` reads them. "
            "Alone: a table that has both texts, or an annotated corpus.",
        ),
    ],
    corrected: Annotated[
        str | None,
        typer.Argument(metavar="[CORRECTED]", help="Their corrections, in the same shape."),
    ] = None,
    output: Output = None,
    output_format: OutputFormat = None,
    model: Model = None,
    device: Device = "auto",
    precision: Precision = "auto",
    tokenized: Tokenized = False,
    column: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The column that holds the essay. [default: text]"),
    ] = None,
    corrected_column: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help="The one that holds its correction. [default: corrected]"
        ),
    ] = None,
    id_column: IdColumn = None,
    annotator: Annotated[
        int, typer.Option(metavar="N", min=0, help="Whose corrections in a corpus, from 0.")
    ] = 0,
    feedback: FeedbackLevel = Feedback.explain,
    frames: Frames = None,
    messages: Messages = None,
    active_frames: ActiveFrames = False,
    workers: Workers = None,
    gpus: Gpus = 0,
    resume: Resume = False,
    ray: Ray = False,
    ray_address: RayAddress = None,
) -> None:
    """Give someone else's corrections their types, reasons and confidences."""
    from gecnet.batch.inputs import Inputs
    from gecnet.batch.job import Job
    from gecnet.batch.paired_inputs import EXPLAINED, PairedInputs
    from gecnet.batch.worker import Task
    from gecnet.checkpoint import find_model
    from gecnet.pipeline.loading import LoadOptions
    from gecnet.pipeline.options import Options

    destination = Destination.chosen(output, output_format, feedback, resume=resume)
    run = runner(device, gpus, workers, ray, ray_address)
    essays: Inputs
    if corrected is None:
        columns = (column, corrected_column)
        essays = _holding_both(original, columns, id_column, annotator, destination, tokenized)
        tokenized = essays.tokenized
    elif annotator:
        raise GecnetError("--annotator is for an annotated corpus; give it without CORRECTED")
    elif original == corrected == "-":
        raise GecnetError("only one of ORIGINAL and CORRECTED can be standard input")
    else:
        essays = PairedInputs(
            [original],
            column or "text",
            id_column,
            destination.file,
            {EXPLAINED: Path(corrected)},
            corrected_column=corrected_column,
            tokenized=tokenized,
        )
    options = Options(tokenized, feedback=destination.feedback.value)
    loading = LoadOptions(find_model(model), device, precision, frames, messages, active_frames)
    layout = destination.layout(essays, also_read=(loading.folder, frames, messages))
    destination.write(Job(essays, Task(loading, options, layout, explains=True), run))


def _holding_both(
    argument: str,
    columns: tuple[str | None, str | None],
    id_column: str | None,
    annotator: int,
    destination: Destination,
    tokenized: bool,
) -> "CorpusInputs | TwoColumns":
    from gecnet.batch.corpus_inputs import CorpusInputs, TwoColumns, usual_columns
    from gecnet.formats.corpus import UnknownCorpusError, corpus_from_argument

    is_stated = any(columns) or argument == "-"
    stated = (columns[0] or "text", columns[1] or "corrected")
    if found := stated if is_stated else usual_columns(Path(argument)):
        if annotator:
            raise GecnetError("in a table, choose the annotator with --corrected-column")
        return TwoColumns(argument, found, id_column, destination.file, tokenized=tokenized)
    try:
        return CorpusInputs(corpus_from_argument(argument, "test", tokenized=tokenized), annotator)
    except UnknownCorpusError:
        cause = "this holds no corrections; give them too, as in gecnet explain ORIGINAL CORRECTED"
        raise GecnetError(f"{argument}: {cause}") from None
    except GecnetError as error:
        if annotator or not Path(argument).exists():
            raise
        raise GecnetError(f"{error}. If this holds only essays, give CORRECTED too") from None
