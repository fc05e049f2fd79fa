"""gecnet merge"""

import logging
from pathlib import Path
from typing import Annotated

import typer

log = logging.getLogger(__name__)


def merge(
    model: Annotated[
        str, typer.Argument(metavar="MODEL", help="A model's name, hf:OWNER/NAME or a folder.")
    ],
    out: Annotated[
        Path, typer.Option("--out", "-o", metavar="DIR", help="The new checkpoint's folder.")
    ],
    int8: Annotated[
        bool, typer.Option("--int8", help="Store merged adapters in 8 bits, at half the size.")
    ] = False,
) -> None:
    """Copy a model together with all that it would download."""
    from gecnet.checkpoint import find_model
    from gecnet.pipeline import merging

    merging.merge(find_model(model), out, int8=int8)
    size = sum(path.stat().st_size for path in out.rglob("*") if path.is_file())
    log.info("Saved %s (%s MB)", out, f"{size / 1e6:,.0f}")
