"""A training run from start to finish: read, train, fit, score and save."""

import gc
import logging
import shutil
from dataclasses import asdict
from pathlib import Path

from gecnet import __version__, checkpoint
from gecnet.checkpoint import Checkpoint, Manifest
from gecnet.knowledge.counts.examples import ExampleBank
from gecnet.pipeline.interface import Corrector
from gecnet.pipeline.loading import (
    LoadOptions,
    assemble,
    load_components,
    load_pipeline,
    open_resources,
)
from gecnet.sources.tagger.description import read_description
from gecnet.train.card import Report, dev_table, model_card, provenance
from gecnet.train.data.corpora import Corpora
from gecnet.train.data.dev import DevSet
from gecnet.train.drift import describe_drift
from gecnet.train.ensemble.feature_cache import cache_costly_scorers
from gecnet.train.ensemble.step import make_ensemble
from gecnet.train.plan import Plan
from gecnet.train.resources.building import make_resources
from gecnet.train.scorers import bundle_components, candidate_floor

log = logging.getLogger(__name__)


def run(plan: Plan, *, cpu: bool = False) -> None:
    """Complete the checkpoint beside its place, and move it there only when it is whole."""
    folder = plan.out.absolute().with_name(f".{plan.out.absolute().name}.partial")
    try:
        if plan.recipe.stages:
            from gecnet.train.tagger.stages import train_tagger

            trained = train_tagger(plan, folder, cpu=cpu)
        else:
            trained = _copy_tagger(plan, folder)
        if trained is None:  # another process of this run finishes it
            return
        _finish(plan, folder, *trained, device="cpu" if cpu else "auto")
    except Exception:
        shutil.rmtree(folder, ignore_errors=True)
        if not plan.keep_work and not any(plan.work.glob("*.safetensors")):
            shutil.rmtree(plan.work, ignore_errors=True)
        raise
    del trained
    gc.collect()  # a scorer in a cycle may hold a file open, and Windows could then not move it
    if plan.out.exists():
        plan.out.rmdir()
    folder.rename(plan.out)
    if not plan.keep_work:
        shutil.rmtree(plan.work, ignore_errors=True)
    log.info("Saved %s", plan.out)


def _copy_tagger(plan: Plan, folder: Path) -> tuple[Corpora, DevSet, Report]:
    corpora = Corpora.load(plan.recipe, plan.work / "cache")
    shutil.rmtree(folder, ignore_errors=True)
    tagger = plan.donor.path(checkpoint.TAGGER)
    shutil.copytree(tagger, folder / checkpoint.TAGGER, copy_function=shutil.copyfile)
    (folder / checkpoint.TAGGER).chmod(folder.stat().st_mode)
    return corpora, DevSet(corpora.dev_essays()), Report([], {})


def _finish(
    plan: Plan, folder: Path, corpora: Corpora, dev: DevSet, report: Report, *, device: str
) -> None:

    report.borrowed = make_resources(plan, corpora, folder)
    manifest = Manifest(
        gecnet=__version__,
        components=bundle_components(plan, folder),
        candidate_floor=candidate_floor(plan),
        passes=plan.donor.manifest.passes,
        labels=asdict(read_description(folder / checkpoint.TAGGER).labels),
    )
    checkpoint.write_manifest(folder, manifest)

    # The ensemble is fitted on the very runtime that will feed it.
    options = LoadOptions(folder, device)
    resources = open_resources(options)
    components = load_components(resources, options)
    cache_costly_scorers(components, Checkpoint(folder, manifest), plan.work / "cache")
    ensemble, report.ensemble = make_ensemble(plan, corpora, dev, resources, components)
    ensemble.write(folder / checkpoint.ENSEMBLE)

    log.info("Scoring on %s dev sentences", f"{len(dev.sentences):,}")
    corrector = Corrector(assemble(resources, components, options))
    report.after = dev.table(corrector)
    if plan.parent:
        parent = Corrector(load_pipeline(LoadOptions(plan.parent.folder, device)))
        report.before = dev.table(parent)
        if plan.recipe.stages:
            report.drift = describe_drift(parent, corrector, ExampleBank.load(folder).texts())
    for line in dev_table(report):
        log.info("%s", line)
    manifest.provenance = provenance(plan, corpora, report)
    card = model_card(manifest, report, ensemble, plan.recipe.terms)
    (folder / checkpoint.MODEL_CARD).write_text(card, encoding="utf-8")
    checkpoint.write_manifest(folder, manifest)
