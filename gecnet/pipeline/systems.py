"""Which outside systems' corrections a checkpoint needs, known before it is loaded."""

from collections.abc import Sequence
from pathlib import Path

from gecnet.checkpoint import Checkpoint
from gecnet.errors import GecnetError


def systems_of(folder: Path) -> list[str]:
    listed = Checkpoint.open(folder, verify=False).manifest.components
    return [component.name for component in listed if component.type == "proposals"]


def refuse_combined(systems: Sequence[str], user: str, advice: str = "") -> None:
    """`user` is the command or component that has no way to take proposals."""
    if systems:
        usual = "use the model that it was trained from, or one with a live source"
        raise GecnetError(
            f"this model needs the corrections of {systems[0]!r} for each text, "
            f"and {user} cannot take --proposals; {advice or usual}"
        )
