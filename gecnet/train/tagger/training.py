"""Build or grow a tagger, take it through its stages, and save it."""

import logging
import shutil
from pathlib import Path
from random import Random
from typing import NamedTuple

import torch

from gecnet import checkpoint
from gecnet.checkpoint import Checkpoint, Component
from gecnet.formats.atomic import replacing
from gecnet.neural.adapters import adapters
from gecnet.neural.base import Base, pin_base, read_base
from gecnet.neural.int8_product import int8_works
from gecnet.neural.pretrained import PretrainedEncoder, load_pretrained
from gecnet.neural.weights import Storage, storage_after_training
from gecnet.sources.tagger.labels import Labels
from gecnet.sources.tagger.storage import (
    TaggerModel,
    load_tagger,
    new_tagger,
    save_tagger,
    with_labels,
)
from gecnet.train.card import Report
from gecnet.train.cpu_tuning import keep_activations_narrow
from gecnet.train.data.annotated import iterate_examples
from gecnet.train.data.corpora import Corpora, corrupted_examples, mean_words
from gecnet.train.data.dev import DevSet
from gecnet.train.data.teacher import likeliest_examples
from gecnet.train.loop import Trainer
from gecnet.train.plan import Plan
from gecnet.train.stream import BatchStream, Position
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.tagger.activation import use_silu
from gecnet.train.tagger.blocks import TaggerBlocks
from gecnet.train.tagger.inventory import Inventory, extend_labels
from gecnet.train.tagger.label_bias import raise_label_biases
from gecnet.train.tagger.narrowing import narrow
from gecnet.train.tagger.parent import Parent, find_parent
from gecnet.train.tagger.retention import retain
from gecnet.train.tagger.self_distillation import SelfDistillation
from gecnet.train.tagger.task import TaggerTask

log = logging.getLogger(__name__)

_SAMPLED_WORDS = 15_000  # of each native corpus, to see which labels rule-made errors need
_WEIGHT_SETTINGS = ("seed", "head_size", "max_length", "freeze_embeddings", "learn_confusions")


class Start(NamedTuple):
    """A tagger before its first stage."""

    name: str
    model: TaggerModel | PretrainedEncoder
    parent: Parent | None
    storage: Storage
    base: Base | None  # if it is to be stored as adapters


def main_tagger(plan: Plan, device: str) -> Start:
    recipe = plan.recipe
    if parent := find_parent(plan):
        return _from_parent(checkpoint.TAGGER, parent, device, recipe.layers, recipe.storage)
    name, revision = str(recipe.encoder), recipe.encoder_revision
    base = pin_base(name, revision) if recipe.storage == "adapters" else None
    torch.manual_seed(recipe.seed)  # for any weight that the encoder's file lacks
    revision = base.revision if base else revision
    encoder = load_pretrained(name, recipe.layers, revision=revision, device=device)
    return Start(checkpoint.TAGGER, encoder, None, recipe.storage or "fp16", base)


def added_tagger(component: Component, new: Checkpoint, device: str) -> Start:
    parent = Parent.at(new.path(component.options["model"]), new)
    return _from_parent(component.name, parent, device)


def _from_parent(
    name: str,
    parent: Parent,
    device: str,
    layers: int | None = None,
    storage: Storage | None = None,
) -> Start:
    storage = storage or storage_after_training(parent.tagger)
    base = read_base(parent.tagger) if storage == "adapters" else None
    model = load_tagger(parent.tagger, layers=layers, device=device, merge=not base)
    return Start(name, model, parent, storage, base)


def train_tagger(
    start: Start, trainer: Trainer, corpora: Corpora, dev: DevSet, folder: Path
) -> Report:
    """The main process saves the trained tagger in `folder`."""
    recipe, accelerator = corpora.recipe, trainer.accelerator
    if recipe.reshaping and start.name == checkpoint.TAGGER:
        with accelerator.main_process_first():
            start = _reshaped(start, trainer, corpora)
    parent = start.parent
    tagger, read = _with_needed_labels(corpora, start.model)
    for line in read:
        log.info("%s", line)
    keep_activations_narrow(tagger.network)
    tagger.network.encoder.get_input_embeddings().requires_grad_(not recipe.freeze_embeddings)
    distilling = next((s for s in recipe.stages_of(start.name) if s.self_distillation), None)
    rehearsal = None
    if parent and distilling and (texts := parent.usage_examples()):
        rehearsal = SelfDistillation(tagger, texts, distilling, recipe.seed)

    origin: list[object] = [
        [getattr(recipe, setting) for setting in _WEIGHT_SETTINGS],
        parent.digest if parent else Path(str(recipe.encoder)).name,
        [corpora.digests["train"], corpora.digests["native"], accelerator.num_processes],
        tagger.network.labels,
    ]
    origin += [recipe.layers] if recipe.layers else []
    origin += recipe.reshaping.items()
    origin += [("lora", recipe.lora_rank)] if recipe.lora_rank else []
    in_int8 = recipe.precision == "auto" and trainer.device == "cpu" and int8_works()
    keeps_own = start.base and start.name != checkpoint.TAGGER  # whatever the main tagger's rank
    rank = None if keeps_own else recipe.lora_rank
    with adapters(tagger.network.encoder, rank, int8=in_int8, merge=not start.base):
        trainer.train(TaggerTask(start.name, tagger, origin, corpora, dev, rehearsal))
    if not accelerator.is_main_process:
        return Report(read)

    share = 0.0
    if parent and (recipe.parent_weight or recipe.retention):
        before = load_tagger(parent.tagger, device=trainer.device, merge=not start.base)
        texts = parent.usage_examples()
        share = retain(tagger, before, texts, recipe.parent_weight, recipe.retention)
    if share and corpora.train:
        raise_label_biases(tagger, corpora.train)
    dtype = torch.int8 if start.storage == "int8" else torch.float16
    with replacing(folder) as partial:  # an added tagger's base may lie in the folder
        save_tagger(tagger, partial, dtype, base=start.base)
        shutil.rmtree(folder, ignore_errors=True)
    return Report(read, parent_weight=share)


def _reshaped(start: Start, trainer: Trainer, corpora: Corpora) -> Start:
    """The result is kept, because a resumed run on another machine might choose other units."""
    tagger, parent, recipe = start.model, start.parent, corpora.recipe
    assert parent and isinstance(tagger, TaggerModel)
    shape = "-".join(map(str, [recipe.layers, *recipe.reshaping.values()]))
    folder = corpora.cache / f"reshaped-{parent.digest}-{shape}"
    if not folder.exists():
        if recipe.feed_forward_size:
            stage = recipe.stages[0]
            parts = (corpora.generator, tagger.encoder, tagger.network.labels, recipe.seed)
            stream = BatchStream(TaggerBlocks(stage, corpora.for_stage(stage), *parts))
            batches = (own.content[0] for step in stream.steps(Position()) for own in step.batches)
            narrow(tagger.network.to(trainer.device), recipe.feed_forward_size, batches)
        if recipe.activation:
            use_silu(tagger.network)
        with replacing(folder) as partial:
            save_tagger(tagger, partial)
    model = load_tagger(folder, device=trainer.device)
    return start._replace(model=model, parent=parent._replace(tagger=folder))


def _with_needed_labels(
    corpora: Corpora, start: TaggerModel | PretrainedEncoder
) -> tuple[TaggerModel, list[str]]:
    """Return the tagger with the labels that the data needs, and a line about each corpus."""
    recipe = corpora.recipe
    labels = start.network.labels if isinstance(start, TaggerModel) else Labels()
    labels = labels.with_constructions(recipe.constructions)
    inventories = [
        Inventory(iterate_examples(source.rows), constructions=labels.taught)
        for source in corpora.train
    ]
    needed = inventories + ([_rule_made(corpora, labels)] if corpora.native else [])
    # Essays count once, so that another stage on them leaves the labels, and saved stages, valid.
    raw = {
        corpora.teachers[stage]["raw"][source.name]: source
        for stage, own in corpora.raw.items()
        for source in own
    }
    for source in raw.values():
        examples = (example for row in source.rows for example in likeliest_examples(row))
        needed.append(Inventory(examples, constructions=labels.taught))
    labels = extend_labels(labels, needed, recipe.labels)
    torch.manual_seed(recipe.seed)
    if isinstance(start, TaggerModel):
        tagger = with_labels(start, labels)
    else:
        tagger = new_tagger(start, labels, head_size=recipe.head_size, max_length=recipe.max_length)
    report = [
        f"{source.name}: {found.sentences:,} sentences, {found.edits.total():,} edits "
        f"({', '.join(f'{name} {n:,}' for name, n in found.by_type().most_common())}); "
        f"the heads can express {found.expressible_share(tagger.network.labels):.0%}"
        for source, found in zip(corpora.train, inventories, strict=True)
    ]
    return tagger, report


def _rule_made(corpora: Corpora, labels: Labels) -> Inventory:
    random, generator = Random(corpora.recipe.seed), ErrorGenerator()
    samples = [
        source.rows.take(min(len(source.rows), 1 + int(_SAMPLED_WORDS / mean_words(source.rows))))
        for source in corpora.native
    ]
    samples += [source.rows for source in corpora.constructions]
    examples = (
        e for rows in samples for r in rows for e in corrupted_examples(r, generator, random)
    )
    return Inventory(examples, constructions=labels.taught)
