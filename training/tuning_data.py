"""What the scripts that measure on the tuning data share: their arguments and their corpora."""

import argparse
from pathlib import Path

from gecnet.checkpoint import find_model
from gecnet.formats.corpus import AnnotatedCorpus
from gecnet.train.data.annotated import content_digest, examples_of, parsed_documents
from gecnet.train.data.corpora import Corpora
from gecnet.train.data.dev import DevSet
from gecnet.train.plan import place_paths
from gecnet.train.recipe import load_recipe
from training.rebuild import lay_out

FCE_DEV = "fce-dev"  # its name in the default recipe


def arguments(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="has fce/, wi-locness/, conll2013/ and native/")
    parser.add_argument("work", type=Path, help="the one given to training.rebuild saves parsing")
    parser.add_argument("--model", type=find_model, default="default")
    return parser.parse_args()


def load_corpora(
    data: Path, work: Path, name: str = "default", *, dev_only: bool = False
) -> Corpora:
    recipe = load_recipe(name)
    recipe.stages = []
    if dev_only:
        recipe.train, recipe.native = [], []
    place_paths(recipe, lay_out(data, work))
    return Corpora.load(recipe, work / "cache")


def development_sets(data: Path, work: Path) -> dict[str, DevSet]:
    """Return the tuning data, and CoNLL-2013, whose topics are new."""
    conll = AnnotatedCorpus(path=str(data / "conll2013" / "conll2013.revised.m2"))
    documents = parsed_documents(conll, content_digest(conll), work / "cache")
    return {
        "tuning": DevSet(load_corpora(data, work, dev_only=True).dev_essays()),
        "CoNLL": DevSet(map(examples_of, documents)),
    }
