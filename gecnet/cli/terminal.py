"""What the commands share about arguments and the terminal."""

import logging
import re
import sys
from collections.abc import Collection, Iterable, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from gecnet.errors import GecnetError
from gecnet.formats.atomic import is_same_file

Model = Annotated[
    str | None,
    typer.Option(
        metavar="NAME|DIR", help="default, large, large-lm, xl, open, hf:OWNER/NAME or a folder."
    ),
]
Device = Annotated[
    str, typer.Option(metavar="auto|cpu|cuda[:N]|mps", help="Where the encoder runs.")
]
Precision = Annotated[
    str,
    typer.Option(metavar="auto|int8|fp32|fp16|bf16", help="auto: int8 on a CPU, half on a GPU."),
]
Tokenized = Annotated[
    bool, typer.Option("--tokenized", help="Each line is one sentence, split on spaces.")
]
Column = Annotated[str, typer.Option(metavar="NAME", help="The column that holds the essay.")]
IdColumn = Annotated[
    str | None, typer.Option(metavar="NAME", help="The column that holds its id. [default: id]")
]
Frames = Annotated[Path | None, typer.Option(metavar="FILE", help="Your own error case frames.")]
Messages = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Your own wording of the feedback.")
]
KeepWords = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Words and phrases never to change, one a line.")
]
ActiveFrames = Annotated[
    bool, typer.Option("--active-frames", help="Also generate frames from each essay.")
]
Union = Annotated[
    bool, typer.Option("--union", help="Accept every frame's correction, beside the ensemble's.")
]

# Whatever opens a file with such a name would call text in it damaged.
BINARY_SUFFIXES = (
    ".doc .docx .docm .dotx .odt .rtf .pages .pdf .epub .ppt .pptx .odp .xls .xlsx .xlsm .xlsb "
    ".ods .numbers .parquet .arrow .feather .avro .orc .h5 .hdf5 .pkl .pickle .npy .npz .spacy "
    ".db .sqlite .sav .dta .rds .png .jpg .jpeg .gif .webp .tif .tiff .svg .eps "
    ".gz .bz2 .xz .zst .zip .7z .tar .tgz"
).split()

_TAKE_SEVERAL = ("--train", "--dev", "--native", "--learner", "--annotated", "--types")
_TYPE_NAME = re.compile(r"[A-Za-z:,_-]+")


def require_extra(extra: str, modules: Sequence[str]) -> None:
    if missing := [name for name in modules if not find_spec(name)]:
        raise GecnetError(
            f"this needs {missing[0]}: install gecnet with its extra, gecnet[{extra}]"
        )


def check_output(
    output: Path, inputs: Iterable[str | Path | None] = (), *, suffixes: Collection[str] = ()
) -> None:
    """Refuse, before any work is done, a file that cannot or must not be written.

    `inputs` are the files and folders that the command reads; a name that is neither is passed
    over. `suffixes` are the binary formats that it can write, and no other may be in the name.
    """
    if output.is_dir():
        raise GecnetError(f"{output}: this is a folder")
    if not output.absolute().parent.is_dir():
        raise GecnetError(f"{output}: no such folder")
    if (suffix := output.suffix.lower()) in BINARY_SUFFIXES and suffix not in suffixes:
        raise GecnetError(f"{output}: this output is not a {suffix} file; choose another name")
    check_not_input(output, inputs)


def check_not_input(output: Path | int, inputs: Iterable[str | Path | None]) -> None:
    """`output` may be the descriptor of standard output, and an input may be `-`."""
    if not is_same_file(output, output):  # there is nothing to lose
        return
    for given in filter(None, inputs):
        for file in _files_of(Path(given)):
            if is_same_file(output, file):
                name = output if isinstance(output, Path) else "standard output"
                alias = "" if Path(given) == output else f" ({given if file == 0 else file})"
                raise GecnetError(f"{name}: this is also an input{alias}; write to another file")


def _files_of(path: Path) -> Iterable[Path | int]:
    from gecnet import checkpoint

    if not path.is_dir():
        return [0] if str(path) == "-" else [path]
    if not (path / checkpoint.MANIFEST).is_file():
        return path.rglob("*")
    # People keep a model's results beside it, so only its own files count.
    opened = checkpoint.Checkpoint.open(path, verify=False)
    names = (checkpoint.MANIFEST, checkpoint.MODEL_CARD, checkpoint.FRAMES)
    own = [path / name for name in (*names, *opened.manifest.checksums)]
    return [*own, *_files_of(opened.base.folder)] if opened.base else own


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
