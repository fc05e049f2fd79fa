"""A training run from start to finish: read, train, fit, score and save."""

import gc
import logging
import shutil
from dataclasses import asdict
from pathlib import Path

from gecnet import __version__, checkpoint
from gecnet.checkpoint import Checkpoint, Manifest
from gecnet.knowledge.counts.examples import ExampleBank
from gecnet.neural.base import read_base
from gecnet.pipeline.corrector import Pipeline
from gecnet.pipeline.interface import Corrector
from gecnet.pipeline.loading import (
    LoadOptions,
    assemble,
    load_components,
    load_pipeline,
    open_resources,
)
from gecnet.sources.tagger.description import GATE, read_description
from gecnet.train.card import Report, dev_table, model_card, provenance
from gecnet.train.data.corpora import Corpora
from gecnet.train.data.dev import DevSet
from gecnet.train.devices import new_accelerator
from gecnet.train.drift import describe_drift
from gecnet.train.ensemble.feature_cache import cache_costly_scorers
from gecnet.train.ensemble.step import make_ensemble
from gecnet.train.loop import Trainer
from gecnet.train.outside import dev_proposals
from gecnet.train.plan import Plan
from gecnet.train.resources.building import make_resources
from gecnet.train.scorer.training import train_scorer
from gecnet.train.scorers import bundle_components, candidate_floor
from gecnet.train.tagger.gate import add_gate
from gecnet.train.tagger.training import added_tagger, main_tagger, train_tagger

log = logging.getLogger(__name__)


def run(plan: Plan, *, cpu: bool = False) -> None:
    """Complete the checkpoint beside its place, and move it there only when it is whole."""
    folder = plan.out.absolute().with_name(f".{plan.out.absolute().name}.partial")
    accelerator = new_accelerator(plan, cpu=cpu)
    try:
        _build(Trainer(plan, accelerator), folder)
    except Exception:
        shutil.rmtree(folder, ignore_errors=True)
        if not plan.keep_work and not any(plan.work.glob("*.safetensors")):
            shutil.rmtree(plan.work, ignore_errors=True)
        raise
    finally:
        for tracker in accelerator.trackers:
            tracker.finish()
    if not accelerator.is_main_process:
        return
    gc.collect()  # a scorer in a cycle may hold a file open, and Windows could then not move it
    if plan.out.exists():
        plan.out.rmdir()
    folder.rename(plan.out)
    if not plan.keep_work:
        shutil.rmtree(plan.work, ignore_errors=True)
    log.info("Saved %s", plan.out)


def _build(trainer: Trainer, folder: Path) -> None:
    """Every process trains, and the main one does the rest."""
    plan, accelerator = trainer.plan, trainer.accelerator
    corpora, dev, report = make_tagger(trainer, folder)
    if accelerator.is_main_process:
        report.borrowed = make_resources(plan, corpora, folder)
        manifest = Manifest(
            gecnet=__version__,
            components=bundle_components(plan, folder),
            candidate_floor=candidate_floor(plan),
            passes=plan.donor.manifest.passes,
            labels=asdict(read_description(folder / checkpoint.TAGGER).labels),
        )
        for inherited in folder.rglob(GATE):  # it was fitted to another text and floor
            inherited.unlink()
        if plan.recipe.gate:
            add_gate(folder / checkpoint.TAGGER, corpora, manifest.candidate_floor, trainer.device)
        checkpoint.write_manifest(folder, manifest)

    report.tokens = trainer.tokens_of(checkpoint.TAGGER)
    for name in plan.recipe.trained:
        if name != checkpoint.TAGGER:
            _train_component(name, trainer, corpora, dev, folder)
            report.others[name] = sum(trainer.tokens_of(name).values())

    accelerator.state.destroy_process_group()
    if accelerator.is_main_process:
        _finish(plan, folder, corpora, dev, report, device=trainer.device)
        scores = {f"dev/{group}_f0.5": own["f0.5"] for group, own in report.after.items()}
        accelerator.log(scores, trainer.steps)


def make_tagger(trainer: Trainer, folder: Path) -> tuple[Corpora, DevSet, Report]:
    """Read the data, and begin a checkpoint with a tagger: a trained one, or the parent's."""
    plan, accelerator, start = trainer.plan, trainer.accelerator, None
    proposals = dev_proposals(plan.proposals, plan.recipe)
    with accelerator.main_process_first():
        if checkpoint.TAGGER in plan.recipe.trained:  # parsing can take hours, and this can fail
            start = main_tagger(plan, trainer.device)
        cache, is_earlier = plan.work / "cache", plan.began_earlier
        corpora = Corpora.load(plan.recipe, cache, trainer.device, began_earlier=is_earlier)
        if plan.recipe.stages:
            corpora.constructions  # noqa: B018 - the first process draws them for the rest
    dev, tagger = DevSet(corpora.dev_essays(), proposals), folder / checkpoint.TAGGER
    if plan.recipe.stages and (overlap := dev.overlap(corpora.training_examples())):
        log.warning("%d dev sentence(s) are also in train, so dev scores will be too high", overlap)
    if accelerator.is_main_process:
        shutil.rmtree(folder, ignore_errors=True)
    if start:
        return corpora, dev, train_tagger(start, trainer, corpora, dev, tagger)
    if accelerator.is_main_process:
        shutil.copytree(plan.donor.path(checkpoint.TAGGER), tagger, copy_function=shutil.copyfile)
        tagger.chmod(folder.stat().st_mode)
    return corpora, dev, Report()


def _train_component(
    name: str, trainer: Trainer, corpora: Corpora, dev: DevSet, folder: Path
) -> None:
    """Train a component of a checkpoint that lacks only its ensemble, and replace its files."""
    accelerator = trainer.accelerator
    accelerator.wait_for_everyone()
    new = Checkpoint.open(folder, verify=False)
    (component,) = (own for own in new.manifest.components if own.name == name)
    if component.type == "tagger":
        start = added_tagger(component, new, trainer.device)
        accelerator.wait_for_everyone()
        train_tagger(start, trainer, corpora, dev, folder / component.options["model"])
    else:
        train_scorer(component, new, trainer, corpora)
    if accelerator.is_main_process:
        checkpoint.write_manifest(folder, new.manifest)


def _finish(
    plan: Plan, folder: Path, corpora: Corpora, dev: DevSet, report: Report, *, device: str
) -> None:
    manifest = Checkpoint.open(folder, verify=False).manifest
    # The ensemble is fitted on the very runtime that will feed it.
    options = LoadOptions(folder, device)
    resources = open_resources(options)
    components = load_components(resources, options)
    cache_costly_scorers(components, Checkpoint(folder, manifest), plan.work / "cache")
    ensemble = make_ensemble(plan, corpora, dev, resources, components, report)
    ensemble.write(folder / checkpoint.ENSEMBLE)

    if corpora.has_sound_dev:
        _score(plan, assemble(resources, components, options), dev, report, options)
    for line in (*dev_table(report), *(["", *report.systems] if report.systems else ())):
        log.info("%s", line)
    report.base = read_base(folder / checkpoint.TAGGER)
    manifest.provenance = provenance(plan, corpora, report)
    card = model_card(manifest, report, ensemble, plan.recipe.terms)
    (folder / checkpoint.MODEL_CARD).write_text(card, encoding="utf-8")
    checkpoint.write_manifest(folder, manifest)


def _score(plan: Plan, pipeline: Pipeline, dev: DevSet, report: Report, own: LoadOptions) -> None:
    log.info("Scoring on %s dev sentences", f"{len(dev.sentences):,}")
    corrector = Corrector(pipeline)
    report.after = dev.table(corrector)
    if plan.parent:
        parent = Corrector(load_pipeline(LoadOptions(plan.parent.folder, own.device)))
        report.before = dev.table(parent)
        if plan.recipe.stages and not pipeline.components.outside:  # they have corrected only dev
            report.drift = describe_drift(parent, corrector, ExampleBank.load(own.folder).texts())
