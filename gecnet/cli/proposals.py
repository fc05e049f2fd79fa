"""The option `--proposals NAME=FILE`, which correct, evaluate and train share."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from gecnet.errors import GecnetError

ProposalFiles = Annotated[
    list[str] | None,
    typer.Option(
        "--proposals",
        metavar="NAME=FILE",
        help="Another system's corrections of the same text, for a combined model. Repeatable.",
    ),
]


def proposal_files(arguments: Sequence[str] | None) -> dict[str, Path]:
    """Return each system's file or folder, by the name of its scorer in a checkpoint."""
    from pydantic import ValidationError

    from gecnet.checkpoint import Component

    files: dict[str, Path] = {}
    for argument in arguments or ():
        name, _, file = argument.partition("=")
        place = f"--proposals {argument}"
        if not (name and file):
            raise GecnetError(f"{place}: give a system's name and its file, as in t5=t5.txt")
        try:
            Component(name=name, type="proposals")
        except ValidationError:
            cause = "a name starts with a letter, and has only letters, digits, _ and -"
            raise GecnetError(f"{place}: {cause}") from None
        if name in files:
            raise GecnetError(f"{place}: the name {name!r} is given twice")
        files[name] = Path(file).expanduser()  # a shell leaves ~ alone after t5-11b=
        if not files[name].exists():
            raise GecnetError(f"{file}: no such file or folder, for the proposals of {name!r}")
    return files
