"""What the commands that read stored results share."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gecnet.errors import GecnetError
from gecnet.formats.atomic import replacing

if TYPE_CHECKING:
    from gecnet.formats.results import StoredResult

Results = Annotated[
    list[Path],
    typer.Argument(metavar="RESULTS...", help="What correct wrote, as JSON Lines, Parquet or CSV."),
]


def read_all(paths: Sequence[Path]) -> Iterator["StoredResult"]:
    from gecnet.formats.results import read_results

    for path in paths:
        if not path.is_file():
            raise GecnetError(f"{path}: {'this is not a' if path.exists() else 'no such'} file")
    return chain.from_iterable(map(read_results, paths))


def write_text(path: Path, parts: Iterable[str]) -> None:
    with (
        replacing(path) as partial,
        partial.open("w", encoding="utf-8", errors="replace", newline="") as file,
    ):
        file.writelines(parts)
