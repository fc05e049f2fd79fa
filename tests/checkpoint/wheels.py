"""Build a package of this repository, as pip would."""

import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder


def built_wheel(project, folder):
    (wheel,) = WheelBuilder(str(project)).build(directory=str(folder), versions=["standard"])
    return Path(wheel)


def unpacked_small_wheel(project, folder):
    """Return the folder that stands for site-packages."""
    wheel = built_wheel(project, folder)
    assert wheel.stat().st_size < 100_000_000
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    return folder / "site"
