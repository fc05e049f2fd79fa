"""Take the full package's metadata, so that the two cannot drift apart."""

import tomllib
from pathlib import Path
from typing import Any

from hatchling.metadata.plugin.interface import MetadataHookInterface
from packaging.requirements import Requirement

_NEED_PYTORCH = {"torch", "transformers", "onnxscript"}
_SAME = ("description", "requires-python", "scripts", "entry-points")


class WithoutPyTorch(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        with (Path(self.root).parent / "pyproject.toml").open("rb") as file:
            full = tomllib.load(file)["project"]
        heavy = [line for line in full["dependencies"] if Requirement(line).name in _NEED_PYTORCH]
        light = [line for line in full["dependencies"] if line not in heavy]
        extras = full["optional-dependencies"]
        metadata |= {key: full[key] for key in _SAME}
        metadata["dependencies"] = light + extras["serve"]
        metadata["optional-dependencies"] = {
            name: lines + ([] if name in ("serve", "ray") else heavy)
            for name, lines in extras.items()
        }
