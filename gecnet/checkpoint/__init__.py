"""A model's folder: finding it by name, reading its manifest, and checking its files."""

from gecnet.checkpoint.folder import (
    BASE,
    COUNTS,
    ENSEMBLE,
    FRAMES,
    LANGUAGE_MODEL,
    MANIFEST,
    MODEL_CARD,
    SCORERS,
    TAGGER,
    VOCABULARY,
    Checkpoint,
    checkpoint_around,
    write_manifest,
)
from gecnet.checkpoint.manifest import Component, Manifest
from gecnet.checkpoint.names import find_model

__all__ = [
    "BASE",
    "COUNTS",
    "ENSEMBLE",
    "FRAMES",
    "LANGUAGE_MODEL",
    "MANIFEST",
    "MODEL_CARD",
    "SCORERS",
    "TAGGER",
    "VOCABULARY",
    "Checkpoint",
    "Component",
    "Manifest",
    "checkpoint_around",
    "find_model",
    "write_manifest",
]
