"""The one exception that gecnet raises for bad input."""

from pathlib import Path


class GecnetError(Exception):
    """A problem the user can mend. Its message is one line that names the cause."""


def error_at(path: Path | str, line: int, cause: str) -> GecnetError:
    return GecnetError(f"{path}, line {line}: {cause}")
