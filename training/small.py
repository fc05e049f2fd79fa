"""The model `small`, which is what configs/default.yaml builds.

The default model descends from it, and its tagger is the second opinion of the large one. It does
not ship by itself, but those two hold all its parts between them.
"""

import shutil
from dataclasses import asdict
from pathlib import Path

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, find_model
from gecnet.formats.atomic import replacing
from gecnet.sources.tagger.description import read_description


def assemble_small(folder: Path) -> None:
    """Its ensemble is the default model's, so it is fit only to train from."""
    default, large = (Checkpoint.open(find_model(name)) for name in ("default", "large"))
    with replacing(folder) as partial:
        shutil.copytree(default.folder, partial, ignore=shutil.ignore_patterns(checkpoint.TAGGER))
        shutil.copytree(large.path(f"{checkpoint.SCORERS}/second"), partial / checkpoint.TAGGER)
        manifest = default.manifest
        manifest.labels = asdict(read_description(partial / checkpoint.TAGGER).labels)
        while manifest.provenance["parent"]:
            manifest.provenance = manifest.provenance["parent"]
        checkpoint.write_manifest(partial, manifest)
