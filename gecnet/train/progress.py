"""How far a stage has come. It is kept in the metadata of the stage's state."""

from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError
from safetensors import SafetensorError, safe_open

from gecnet.errors import GecnetError


class Progress(BaseModel):
    format: Literal[1, 2] = 2  # in 1, the processes shared out a block's batches and not its rows
    fingerprint: str  # of the data, and of the recipe up to this stage
    block: int = 0
    step_in_block: int = 0
    steps: int = 0
    done: float = 0.0  # the share of this stage
    tokens: int = 0
    best_score: float | None = None
    scaler: dict[str, float | int] = {}


def load_progress(path: Path) -> Progress:
    try:
        with safe_open(path, "numpy") as file:
            return Progress.model_validate_json(file.metadata()["progress"])
    except (SafetensorError, ValidationError, KeyError, TypeError):
        raise GecnetError(f"{path}: the saved run is damaged, or from a newer gecnet") from None
