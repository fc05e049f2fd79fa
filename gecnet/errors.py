"""The one exception that gecnet raises for bad input."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")


class GecnetError(Exception):
    """A problem the user can mend. Its message is one line that names the cause."""


def error_at(path: Path | str, line: int, cause: str) -> GecnetError:
    return GecnetError(f"{path}, line {line}: {cause}")


def raising(items: Iterable[T | GecnetError]) -> Iterator[T]:
    """Stop at the first of the errors that a reader yields in place of bad rows."""
    for item in items:
        if isinstance(item, GecnetError):
            raise item
        yield item
