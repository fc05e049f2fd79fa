"""What the scripts that measure on the tuning data share: their arguments, corpora and tables."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from gecnet.shipped import default_checkpoint
from gecnet.train.corpora import Corpora
from gecnet.train.plan import place_paths
from gecnet.train.recipe import load_recipe
from training.rebuild import lay_out

FCE_DEV = "fce-dev"  # its name in the default recipe


def corpora_and_model(description: str | None) -> tuple[Corpora, Path]:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="has fce/, wi-locness/ and native/")
    parser.add_argument("work", type=Path, help="the one given to training.rebuild saves parsing")
    parser.add_argument("--model", type=Path, default=default_checkpoint())
    args = parser.parse_args()
    recipe = load_recipe("default")
    place_paths(recipe, lay_out(args.data, args.work))
    return Corpora.load(recipe, args.work / "cache"), args.model


def print_row(cells: Sequence[object]) -> None:
    print("|", " | ".join(f"{c:.1f}" if isinstance(c, float) else str(c) for c in cells), "|")
