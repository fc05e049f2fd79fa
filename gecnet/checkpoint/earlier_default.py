"""What identifies the default model of version 0.1 in the runs that were begun with it."""

from pathlib import Path

from gecnet.checkpoint.shipped import shipped_folder

MANIFEST_SHA256 = "23a801476e14f16f929c7f6cfced73f77c90955e932f10f5645b9d9066954e99"
FRAMES_SHA256 = "c9d106aa0ae886eca3441c116e6f8c7385655c5be7547ea2766f0b7f6d673b2d"
WEIGHTS_DIGEST = "1ca448bb5027b350"


def tagger_description() -> Path:
    """Return a folder with that tagger's architecture and labels, but not its weights."""
    return shipped_folder("configs") / "format-1" / "default-tagger"
