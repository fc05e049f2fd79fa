"""gecnet correct"""

import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from enum import StrEnum
from itertools import chain, islice, tee
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import gecnet
from gecnet.cli.terminal import (
    ActiveFrames,
    Device,
    Frames,
    Messages,
    Model,
    Precision,
    Union,
    check_output,
)
from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing

if TYPE_CHECKING:
    from gecnet.reports.plain import Results


class Format(StrEnum):
    pretty = "pretty"
    text = "text"
    jsonl = "jsonl"
    m2 = "m2"
    html = "html"


class Feedback(StrEnum):
    correction = "correction"
    explain = "explain"
    hint = "hint"


def correct(
    inputs: Annotated[
        list[str],
        typer.Argument(
            metavar="INPUT...",
            help="Files, folders or -. A text file is one essay; "
            "so is a row of JSON Lines, CSV or Parquet.",
        ),
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="OUT", help="Write to this file.")
    ] = None,
    output_format: Annotated[
        Format | None, typer.Option("--format", help="[default: pretty on a terminal, else text]")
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
) -> None:
    """Correct essays, and say why."""
    from gecnet.formats.essays import essay_files, is_one_essay, read_essays
    from gecnet.options import Options, kinds_named

    on_terminal = output is None and sys.stdout.isatty()
    chosen = output_format or (Format.pretty if on_terminal else Format.text)
    if feedback is Feedback.hint and chosen in (Format.text, Format.m2):
        raise GecnetError(
            f"the {chosen} format gives the answer away; with hints use pretty, jsonl or html"
        )
    # This refuses bad values before the model loads.
    Options(kinds=kinds_named(types), threshold=threshold)
    if output:
        check_output(output)
    files = essay_files(inputs, output=output)
    stream = (essay for path in files for essay in read_essays(path, column))
    first = list(islice(stream, 1))  # an unreadable file, too
    essays, to_correct = tee(chain(first, stream))

    corrector = gecnet.load(
        model,
        device=device,
        precision=precision,
        frames=frames,
        messages=messages,
        active_frames=active_frames,
        union=union,
    )
    results = corrector.pipe(
        (essay.text for essay in to_correct),
        tokenized=tokenized,
        types=types,
        threshold=threshold,
        feedback=Feedback.correction if chosen in (Format.text, Format.m2) else feedback,
    )
    named = ((essay.id, result) for essay, result in zip(essays, results, strict=True))
    exact = len(files) == 1 and is_one_essay(files[0]) and not on_terminal
    _write(_rendered(named, chosen, on_terminal=on_terminal, exact=exact), output, on_terminal)


def _rendered(
    results: "Results", chosen: Format, *, on_terminal: bool, exact: bool
) -> Iterator[str]:
    from gecnet.reports import html, plain, pretty

    if chosen is Format.pretty:
        colour = (on_terminal or bool(os.environ.get("FORCE_COLOR"))) and not os.environ.get(
            "NO_COLOR"
        )
        width = shutil.get_terminal_size().columns if on_terminal else 100
        return pretty.as_pretty(results, colour=colour, width=width)
    if chosen is Format.text:
        pages = plain.as_text(results, exact=exact)
    else:
        writers = {Format.jsonl: plain.as_jsonl, Format.m2: plain.as_m2, Format.html: html.as_html}
        pages = writers[chosen](results)
    return map(pretty.printable, pages) if on_terminal else pages


def _write(pages: Iterable[str], output: Path | None, on_terminal: bool) -> None:
    # Bytes, so that line ends come back as they were on every platform.
    encoding = sys.stdout.encoding if on_terminal else "utf-8"
    encoded = (page.encode(encoding, "replace") for page in pages)
    if output:
        try:
            with replacing(output) as partial, partial.open("wb") as file:
                file.writelines(encoded)
        except OSError as error:
            raise GecnetError(f"{output}: {error.strerror}") from None
        return
    for page in encoded:
        sys.stdout.buffer.write(page)
        sys.stdout.buffer.flush()
