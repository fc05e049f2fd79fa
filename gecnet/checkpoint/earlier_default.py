"""What identifies the default models of earlier releases in the runs that were begun with them."""

from pathlib import Path

from gecnet.checkpoint.shipped import shipped_folder

# Of version 0.1's, in a batch job
MANIFEST_SHA256 = "23a801476e14f16f929c7f6cfced73f77c90955e932f10f5645b9d9066954e99"
FRAMES_SHA256 = "c9d106aa0ae886eca3441c116e6f8c7385655c5be7547ea2766f0b7f6d673b2d"

WEIGHTS_DIGESTS = {1: "1ca448bb5027b350", 2: "edb101c1cf57b504"}  # by the format of a saved stage
TEACHER_DIGEST = "c43e55d3ff5925c0"  # of version 0.2's, as 0.1 had no teachers


def tagger_description(stage_format: int) -> Path:
    """Return a folder with that tagger's architecture and labels, but not its weights."""
    return shipped_folder("configs") / f"format-{stage_format}" / "default-tagger"
