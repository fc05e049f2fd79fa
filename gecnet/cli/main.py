"""The commands, and the one place where errors become a line and an exit status."""

import io
import logging
import os
import sys
import traceback
from typing import Annotated

import typer

from gecnet import __version__
from gecnet.cli import (
    benchmark,
    correct,
    data,
    evaluate,
    explain,
    frames,
    lm,
    merge,
    profile,
    report,
    review,
    serve,
    train,
)
from gecnet.cli.terminal import StandardErrorHandler, one_line, spread_values
from gecnet.errors import GecnetError, wants_tracebacks
from gecnet.sources.outside.tally import warning_at_the_end

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
app.command()(correct.correct)
app.command()(explain.explain)
app.command()(report.report)
app.command()(review.review)
app.command()(train.train)
app.command()(merge.merge)
app.command()(evaluate.evaluate)
app.command()(benchmark.benchmark)
app.command()(profile.profile)
app.command()(serve.serve)
app.add_typer(data.app, name="data")
app.add_typer(frames.app, name="frames")
app.add_typer(lm.app, name="lm")


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"gecnet {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Correct learner English, and explain each correction."""


def main(arguments: list[str] | None = None) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a console may lack a character such as "→"
    handler = StandardErrorHandler()
    logger = logging.getLogger("gecnet")
    logger.handlers, logger.propagate = [handler], False
    logger.setLevel(logging.INFO)
    try:
        with warning_at_the_end():
            app(spread_values(sys.argv[1:] if arguments is None else arguments), prog_name="gecnet")
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except (GecnetError, OSError) as error:
        if wants_tracebacks():
            error.__suppress_context__ = False  # the cause that the one line stands for
            traceback.print_exception(error)
        cause = str(error)
        if isinstance(error, OSError) and error.strerror:
            cause = ": ".join(filter(None, (str(error.filename or ""), error.strerror)))
        print(f"gecnet: error: {one_line(cause)}", file=sys.stderr)
        sys.exit(1)
