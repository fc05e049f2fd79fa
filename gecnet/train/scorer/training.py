"""Train one of a new checkpoint's scorers, and save it in that checkpoint."""

import logging
import math
import shutil
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from random import Random
from typing import Any

import torch

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, Component, find_model
from gecnet.errors import GecnetError
from gecnet.pipeline.loading import LoadOptions
from gecnet.sources.protocols import Resources, Source
from gecnet.sources.registry import checked_options, component_class
from gecnet.sources.tagger.network import TaggerNetwork
from gecnet.train.cpu_tuning import keep_activations_narrow
from gecnet.train.data.annotated import examples_of
from gecnet.train.data.corpora import Corpora, WeightedCorpus, corrupted_examples
from gecnet.train.data.native import file_digest
from gecnet.train.data.teacher import COLUMN, likeliest_examples
from gecnet.train.loop import Trainer
from gecnet.train.recipe import Stage
from gecnet.train.scorer.candidates import Essay, Proposer
from gecnet.train.scorer.task import Lessons, ScorerTask

log = logging.getLogger(__name__)


def train_scorer(component: Component, new: Checkpoint, trainer: Trainer, corpora: Corpora) -> None:
    accelerator, recipe, name = trainer.accelerator, corpora.recipe, component.name
    stages, dev = recipe.stages_of(name), None
    with accelerator.main_process_first():
        lessons = {own.name: _lessons(own, new, trainer, corpora) for own in stages}
        if any(stage.evaluations for stage in stages):  # the candidates that it will see in use
            proposer = _proposer(new, new, trainer, name)
            dev, _ = proposer.judged("dev", corpora.dev_essays(), corpora.cache)
            del proposer
        torch.manual_seed(recipe.seed)
        resources = Resources(new, trainer.device, "fp32")
        scorer = component_class(component)(name, resources, **checked_options(component))

    subfolder = f"{checkpoint.SCORERS}/{name}"
    inherited = trainer.plan.parent and trainer.plan.parent.checksum_of(subfolder)
    origin = [component.type, component.options, inherited, recipe.seed, accelerator.num_processes]
    task = ScorerTask(name, scorer, origin, lessons, dev, recipe.seed)
    if isinstance(task.network, TaggerNetwork):
        keep_activations_narrow(task.network)
    trainer.train(task)
    if accelerator.is_main_process:
        _save(scorer, new.folder, subfolder)


def _lessons(stage: Stage, new: Checkpoint, trainer: Trainer, corpora: Corpora) -> Lessons:
    model = Checkpoint.open(find_model(stage.candidates)) if stage.candidates else new
    proposer, lessons = _proposer(model, new, trainer, stage.component), Lessons([], [])
    seen = (
        _learnt_from(model.manifest.provenance) if stage.candidates else _own_data(trainer, corpora)
    )
    digests = dict(zip((s.name for s in corpora.train), corpora.digests["train"], strict=True))
    for source in (source for source in corpora.for_stage(stage) if source.weight):
        if stage.data == "annotated" and digests.get(source.name) in seen:
            log.warning(
                "Stage %r takes its candidates from a model that learnt from %s, so too many are "
                "right; name another model with the stage's key candidates",
                stage.name,
                source.name,
            )
        unmarked = source.unmarked_weight if stage.data == "annotated" else 1.0
        essays = _essays(stage, source, corpora)
        rows, digest = proposer.judged(source.name, essays, corpora.cache, unmarked)
        lessons.digests.append(digest)
        if len(rows):
            lessons.sources.append(replace(source, rows=rows, weight=max(1.0, source.weight)))
    if not lessons.sources:
        raise GecnetError(f"stage {stage.name!r} has no candidates to learn from in its data")
    return lessons


def _essays(stage: Stage, source: WeightedCorpus, corpora: Corpora) -> Iterator[Essay]:
    """Finding candidates is slow, so every epoch has the same rows and the same errors."""
    random, rows = Random(f"{corpora.recipe.seed} {source.name}"), source.rows
    if source.weight < 1:
        size = math.ceil(len(rows) * source.weight)
        rows = rows.select(sorted(random.sample(range(len(rows)), size)))
    for row in rows:
        if COLUMN in row:
            yield likeliest_examples(row)
        elif stage.data == "annotated" and "edits" in row:
            yield examples_of(row)
        else:
            made = corrupted_examples(row, corpora.generator, random, stage.error_density)
            yield [example for example in made if example.tokens]


def _proposer(model: Checkpoint, new: Checkpoint, trainer: Trainer, learner: str) -> Proposer:
    """A source that this run trained is known by its stages, as another machine rounds it anew."""
    recipe, is_new, frames = trainer.plan.recipe, model is new, model.path(checkpoint.FRAMES)
    identity: list[object] = []
    for own in model.manifest.components:
        if issubclass(component_class(own), Source):
            stages = recipe.stages_of(own.name) if is_new else []
            trained = [trainer.finished.get(stage.name) for stage in stages]
            is_main = own.name == checkpoint.TAGGER
            files = model.checksum_of(own.name if is_main else f"{checkpoint.SCORERS}/{own.name}")
            made_by = [(done.fingerprint, done.steps) for done in trained if done]
            mixed = (recipe.parent_weight, recipe.retention)
            identity.append(
                [own.name, own.type, own.options, (made_by, mixed) if made_by else files]
            )
    identity.append([frames.exists() and file_digest(frames)])
    options = LoadOptions(model.folder, trainer.device)
    return Proposer(options, new.manifest.candidate_floor, identity, [learner] if is_new else [])


def _own_data(trainer: Trainer, corpora: Corpora) -> set[str]:
    """Return the digests of the corpora that the new checkpoint's tagger has learnt from."""
    parent, stages = trainer.plan.parent, corpora.recipe.stages_of(checkpoint.TAGGER)
    return _learnt_from(parent.manifest.provenance if parent else None) | corpora.learnt_in(stages)


def _learnt_from(provenance: dict[str, Any] | None) -> set[str]:
    if not provenance:
        return set()
    own = provenance.get("data", {}).get("train", {}) if provenance.get("tokens") else {}
    return {*own.values(), *_learnt_from(provenance.get("parent"))}


def _save(scorer: Any, folder: Path, subfolder: str) -> None:
    (own := folder / subfolder).mkdir(parents=True, exist_ok=True)
    own.chmod(folder.stat().st_mode)  # it may be a copy of a folder that nobody can write to
    scorer.save(own)
    for path in own.rglob("*"):
        if path.is_file():  # safetensors makes files that only their owner can read
            shutil.copymode(folder / checkpoint.MANIFEST, path)
