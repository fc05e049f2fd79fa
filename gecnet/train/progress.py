"""How far a stage has come. It is kept in the metadata of the stage's state."""

import logging
from pathlib import Path
from typing import Final, Literal

from pydantic import BaseModel, ValidationError
from safetensors import SafetensorError, safe_open

from gecnet.errors import GecnetError

log = logging.getLogger(__name__)

STAGE_FORMAT: Final = 3


class Progress(BaseModel):
    # That in which the stage began. In 1, the processes shared out a block's batches and not its
    # rows. In 1 and 2, the state has the frozen weights too.
    format: Literal[1, 2, 3] = STAGE_FORMAT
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


def saved_or_new(path: Path, fingerprint: str) -> Progress:
    if not path.exists():
        return Progress(fingerprint=fingerprint)
    progress = load_progress(path)
    if progress.fingerprint != fingerprint:
        raise GecnetError(
            f"{path}: the data, recipe or number of processes has changed since this stage was "
            "saved; restore them, or delete the file to train the stage again"
        )
    log.info("Resuming %s after %s steps", path.stem, f"{progress.steps:,}")
    return progress
