"""What the commands share about arguments and the terminal."""

import logging
import re
import sys
from collections.abc import Iterable, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from gecnet.errors import GecnetError

Model = Annotated[
    str | None,
    typer.Option(metavar="NAME|DIR", help="default, large, large-lm, hf:OWNER/NAME or a folder."),
]
Device = Annotated[
    str, typer.Option(metavar="auto|cpu|cuda[:N]|mps", help="Where the encoder runs.")
]
Precision = Annotated[
    str,
    typer.Option(metavar="auto|int8|fp32|fp16|bf16", help="auto: int8 on a CPU, half on a GPU."),
]
Frames = Annotated[Path | None, typer.Option(metavar="FILE", help="Your own error case frames.")]
Messages = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Your own wording of the feedback.")
]
ActiveFrames = Annotated[
    bool, typer.Option("--active-frames", help="Also generate frames from each essay.")
]
Union = Annotated[
    bool, typer.Option("--union", help="Accept every frame's correction, beside the ensemble's.")
]

_TAKE_SEVERAL = ("--train", "--dev", "--native", "--learner", "--annotated", "--types")
_TYPE_NAME = re.compile(r"[A-Za-z:,_-]+")


def require_extra(extra: str, modules: Sequence[str]) -> None:
    if missing := [name for name in modules if not find_spec(name)]:
        raise GecnetError(
            f"this needs {missing[0]}: install gecnet with its extra, gecnet[{extra}]"
        )


def check_output(output: Path, inputs: Iterable[str | Path | None] = ()) -> None:
    """Refuse, before any work is done, a file that cannot be written or that is being read."""
    if output.is_dir():
        raise GecnetError(f"{output}: this is a folder")
    if not output.absolute().parent.is_dir():
        raise GecnetError(f"{output}: no such folder")
    if output.resolve() in (Path(path).resolve() for path in inputs if path):
        raise GecnetError(f"{output}: this is also an input")


def spread_values(arguments: Sequence[str]) -> list[str]:
    """Let `--train a b` stand for `--train a --train b`, which is all that typer reads."""
    spread: list[str] = []
    option = None
    for argument in arguments:
        is_input = option == "--types" and (
            not _TYPE_NAME.fullmatch(argument) or Path(argument).exists()
        )
        if argument.startswith("-") or (is_input and spread[-1] != option):
            option = argument if argument in _TAKE_SEVERAL else None
        elif option and spread[-1] != option:
            spread.append(option)
        spread.append(argument)
    return spread


def one_line(text: str) -> str:
    """A file's name or content may be in a message, and must not act on the terminal."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in text)


class StandardErrorHandler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        prefix = "gecnet: warning: " if record.levelno >= logging.WARNING else ""
        # Looked up each time, because a progress bar stands in for it to keep lines above itself.
        print(prefix + one_line(record.getMessage()), file=sys.stderr, flush=True)
