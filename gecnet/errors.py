"""The one exception that gecnet raises for bad input."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")


class GecnetError(Exception):
    """A problem that the user can put right. Its message is one line that names the cause."""


def error_at(path: Path | str, line: int, cause: str) -> GecnetError:
    return GecnetError(f"{path}, line {line}: {cause}")


def raising(items: Iterable[T | GecnetError]) -> Iterator[T]:
    """Stop at the first of the errors that a reader yields in place of bad rows."""
    for item in items:
        if isinstance(item, GecnetError):
            raise item
        yield item


def first_line(error: BaseException) -> str:
    """Shorten another library's error to fit in one of ours."""
    return (str(error).strip() or type(error).__name__).splitlines()[0]


def wants_tracebacks() -> bool:
    return os.environ.get("GECNET_DEBUG", "").lower() not in ("", "0", "false", "no")
