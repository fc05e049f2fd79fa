"""What the scripts that measure on the tuning data share: their arguments and their corpora."""

import argparse
from pathlib import Path

from gecnet.checkpoint import find_model
from gecnet.train.data.corpora import Corpora
from gecnet.train.plan import place_paths
from gecnet.train.recipe import load_recipe
from training.rebuild import lay_out

FCE_DEV = "fce-dev"  # its name in the default recipe


def corpora_and_arguments(
    description: str | None, *, dev_only: bool = False
) -> tuple[Corpora, argparse.Namespace]:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="has fce/, wi-locness/, conll2013/ and native/")
    parser.add_argument("work", type=Path, help="the one given to training.rebuild saves parsing")
    parser.add_argument("--model", type=find_model, default="default")
    args = parser.parse_args()
    recipe = load_recipe("default")
    if dev_only:
        recipe.train, recipe.native, recipe.stages = [], [], []
    place_paths(recipe, lay_out(args.data, args.work))
    return Corpora.load(recipe, args.work / "cache"), args
