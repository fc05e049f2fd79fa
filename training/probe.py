"""Train a tagger alone, and score it on the tuning data and on CoNLL-2013.

    python -m training.probe DATA WORK RECIPE [--from MODEL]

It builds no ensemble, so it is the quick way to compare two recipes. A recipe with no stages
scores the tagger of MODEL as it is. Compare its scores only with each other.
"""

import argparse
import logging
from pathlib import Path

import numpy as np

from gecnet import checkpoint
from gecnet.evaluation.scoring import GROUPS, count_errors
from gecnet.neural.weights import weight_files
from gecnet.reports.markdown import markdown_table
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.tagger.description import read_description, read_encoder
from gecnet.sources.tagger.opening import open_runtime
from gecnet.sources.tagger.tagger import Tagger
from gecnet.train.data.dev import DevSet
from gecnet.train.data.native import file_digest
from gecnet.train.devices import new_accelerator
from gecnet.train.ensemble.labelled import LabelledCandidate, labelled_candidates, winners
from gecnet.train.ensemble.thresholds import GROUP_OF_TYPE
from gecnet.train.job import make_tagger
from gecnet.train.loop import Trainer
from gecnet.train.plan import GivenCorpora, make_plan
from gecnet.train.recipe import load_recipe
from training.encoders import installed_encoder
from training.rebuild import lay_out
from training.tuning_data import development_sets

_FLOOR = 0.05


def open_tagger(folder: Path, floor: float, precision: str = "auto") -> Tagger:
    description = read_description(folder)
    key = file_digest(weight_files(folder)[0])
    runtime = open_runtime(folder, device="auto", precision=precision, cache_key=key)
    return Tagger("tagger", read_encoder(folder, description), description.labels, runtime, floor)


def trained_tagger(data: Path, work: Path, recipe: Path, parent: str | None) -> Path:
    """Return the tagger's folder. The recipe's file name is its name in `work`."""
    name = None if parent else load_recipe(recipe).encoder
    out = work / recipe.stem
    if not (out / checkpoint.TAGGER).exists():
        plan = make_plan(
            out=out,
            given=GivenCorpora([], [], []),
            config=str(recipe),
            parent=parent,
            encoder=name and str(installed_encoder(name, work) or name),
            data=lay_out(data, work),
            work=work / f"{recipe.stem}.work",
            resume=True,
        )
        if not plan.recipe.stages:
            return plan.donor.path(checkpoint.TAGGER)
        for folder in (plan.work, work / "cache"):
            folder.mkdir(exist_ok=True)
        if not (plan.work / "cache").exists():
            (plan.work / "cache").symlink_to((work / "cache").resolve())
        make_tagger(Trainer(plan, new_accelerator(plan)), out)
    return out / checkpoint.TAGGER


def best_f_and_average_precision(rows: list[LabelledCandidate], gold: int) -> tuple[float, float]:
    """Average precision uses every threshold, so it varies less between runs."""
    right = np.array([r.right for r in sorted(rows, key=lambda r: -r.candidate.confidence)])
    found, proposed = right.cumsum(), np.arange(1, len(right) + 1)
    best = np.max(125 * found / (0.25 * gold + proposed), initial=0)
    return float(best), float(100 * (found / proposed)[right].sum() / gold)


def scores(tagger: Tagger, dev: DevSet) -> list[float]:
    states = (state for essay in dev.states() for state in essay)
    sentences = [SentenceCandidates(s.tokens, discourse=s.discourse) for s in states]
    tagger.propose(sentences)
    rows = labelled_candidates(dev, sentences)
    for row in rows:
        row.candidate.confidence = row.candidate.sources[tagger.name]
    rows = winners(rows)
    core = [row for row in rows if row.candidate.error_type in GROUP_OF_TYPE]
    return [
        *best_f_and_average_precision(core, count_errors(dev.typed, GROUPS["core"])),
        *best_f_and_average_precision(rows, dev.edit_count),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="as for training.rebuild")
    parser.add_argument("work", type=Path, help="a folder outside the repository")
    parser.add_argument("recipe", type=Path)
    parser.add_argument("--from", dest="parent", help="a model to start from")
    parser.add_argument("--precision", default="auto", help="in which the tagger is scored")
    args = parser.parse_args()
    logging.basicConfig(format="%(message)s")
    logging.getLogger("gecnet").setLevel(logging.INFO)
    folder = trained_tagger(args.data, args.work, args.recipe, args.parent)
    tagger = open_tagger(folder, _FLOOR, args.precision)
    sets = development_sets(args.data, args.work)
    header = [args.recipe.stem, "core F0.5", "core AP", "all F0.5", "all AP"]
    rows = [[name, *scores(tagger, dev)] for name, dev in sets.items()]
    print(*markdown_table([header, *rows]), sep="\n")


if __name__ == "__main__":
    main()
