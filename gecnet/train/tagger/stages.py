"""Build or grow the tagger, and take it through the recipe's stages."""

import hashlib
import logging
import os
import shutil
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path
from random import Random

import torch
from accelerate import Accelerator
from accelerate.state import AcceleratorState
from accelerate.utils import InitProcessGroupKwargs

from gecnet import checkpoint
from gecnet.errors import GecnetError
from gecnet.neural.hardware import allowed_cores
from gecnet.neural.int8_product import int8_works
from gecnet.neural.precision import keep_within_allowed_cores
from gecnet.sources.tagger.labels import Labels
from gecnet.sources.tagger.pretrained import PretrainedEncoder, load_pretrained
from gecnet.sources.tagger.storage import (
    TaggerModel,
    load_tagger,
    new_tagger,
    save_tagger,
    with_labels,
)
from gecnet.sources.tagger.weights import is_stored_in_int8
from gecnet.train.card import Report
from gecnet.train.data.annotated import iterate_examples
from gecnet.train.data.corpora import Corpora, corrupted_examples, mean_words
from gecnet.train.data.dev import DevSet
from gecnet.train.data.teacher import likeliest_examples
from gecnet.train.plan import Plan
from gecnet.train.progress import Progress, load_progress
from gecnet.train.recipe import EARLIER_KEYS, Recipe, Stage
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.tagger.blocks import Blocks
from gecnet.train.tagger.cpu_tuning import keep_activations_narrow, tune_for_cpu
from gecnet.train.tagger.inventory import Inventory, extend_labels
from gecnet.train.tagger.label_bias import raise_label_biases
from gecnet.train.tagger.loop import Trainer
from gecnet.train.tagger.lora import adapters
from gecnet.train.tagger.parent import Parent, find_parent
from gecnet.train.tagger.retention import retain
from gecnet.train.tagger.self_distillation import SelfDistillation
from gecnet.train.tagger.stream import BatchStream
from gecnet.train.tagger.targets import TargetEncoder
from gecnet.train.tagger.validation import tagger_score

log = logging.getLogger(__name__)

_SAMPLED_WORDS = 15_000  # of each native corpus, to see which labels rule-made errors need
_MOST_DATA_WORKERS = 4  # for each GPU
_PATIENCE = timedelta(days=1)  # the other processes wait while the first parses the corpora
_WEIGHT_SETTINGS = ("seed", "head_size", "max_length", "freeze_embeddings", "learn_confusions")


def train_tagger(plan: Plan, folder: Path, *, cpu: bool) -> tuple[Corpora, DevSet, Report] | None:
    """Save the trained tagger in a new checkpoint's folder. Only the main process returns more."""
    if cpu or not torch.cuda.is_available():
        tune_for_cpu()
    accelerator = new_accelerator(plan.recipe, plan.work, cpu=cpu)
    if not accelerator.is_main_process:
        logging.getLogger("gecnet").setLevel(logging.ERROR)
    log.info(
        "Training on %s with mixed precision %r, in %d process%s",
        accelerator.device.type,
        accelerator.mixed_precision,
        accelerator.num_processes,
        "es" * (accelerator.num_processes > 1),
    )
    keep_within_allowed_cores()
    with accelerator.main_process_first():
        parent = find_parent(plan)
        start = _starting_point(plan.recipe, parent)  # parsing can take hours, and this can fail
        corpora = Corpora.load(plan.recipe, plan.work / "cache", "cpu" if cpu else "auto")
        corpora.constructions  # noqa: B018 - the first process draws them, and the rest read them
    dev = DevSet(corpora.dev_essays())
    if overlap := dev.overlap(corpora.training_examples()):
        log.warning("%d dev sentence(s) are also in train, so dev scores will be too high", overlap)
    tagger, read = prepare_tagger(corpora, start)
    for line in read:
        log.info("%s", line)
    keep_activations_narrow(tagger.network)

    tokens = run_stages(
        tagger,
        corpora,
        accelerator,
        parent=parent,
        work=plan.work,
        score_on_dev=lambda: tagger_score(tagger, dev),
    )
    accelerator.end_training()
    if not accelerator.is_main_process:
        return None
    recipe, share = plan.recipe, 0.0
    if parent and (recipe.parent_weight or recipe.retention):
        before, texts = load_tagger(parent.tagger), parent.usage_examples()
        share = retain(tagger, before, texts, recipe.parent_weight, recipe.retention)
    if share and corpora.train:
        raise_label_biases(tagger, corpora.train)
    shutil.rmtree(folder, ignore_errors=True)
    inherited = "int8" if parent and is_stored_in_int8(parent.tagger) else "fp16"
    dtype = torch.int8 if (plan.recipe.storage or inherited) == "int8" else torch.float16
    save_tagger(tagger, folder / checkpoint.TAGGER, dtype)
    return corpora, dev, Report(read, tokens, parent_weight=share)


def _starting_point(recipe: Recipe, parent: Parent | None) -> TaggerModel | PretrainedEncoder:
    if parent:
        return load_tagger(parent.tagger, layers=recipe.layers)
    torch.manual_seed(recipe.seed)  # for any weight that the encoder's file lacks
    return load_pretrained(str(recipe.encoder), recipe.layers)


def prepare_tagger(
    corpora: Corpora, start: TaggerModel | PretrainedEncoder
) -> tuple[TaggerModel, list[str]]:
    """Return the tagger with the labels that the data needs, and a line about each corpus."""
    recipe = corpora.recipe
    labels = start.network.labels if isinstance(start, TaggerModel) else Labels()
    labels = labels.with_constructions() if recipe.constructions else labels
    inventories = [
        Inventory(iterate_examples(source.rows), constructions=labels.has_constructions)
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
        needed.append(Inventory(examples, constructions=labels.has_constructions))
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


def run_stages(
    tagger: TaggerModel,
    corpora: Corpora,
    accelerator: Accelerator,
    *,
    parent: Parent | None,
    work: Path,
    score_on_dev: Callable[[], float],
) -> dict[str, int]:
    """Return the subwords seen in each stage. A stage with a state in `work` goes on from it."""
    recipe = corpora.recipe
    trainer = Trainer(recipe, tagger.network, accelerator, score_on_dev)
    distilling = next((stage for stage in recipe.stages if stage.self_distillation), None)
    if parent and distilling and (texts := parent.usage_examples()):
        trainer.self_distillation = SelfDistillation(tagger, texts, distilling, recipe.seed)
    history: list[object] = [
        [getattr(recipe, setting) for setting in _WEIGHT_SETTINGS],
        parent.digest if parent else Path(str(recipe.encoder)).name,
        [corpora.digests["train"], corpora.digests["native"], accelerator.num_processes],
        tagger.network.labels,
    ]
    history += [recipe.layers] if recipe.layers else []
    history += [("lora", recipe.lora_rank)] if recipe.lora_rank else []
    tokens = {}
    with adapters(tagger.network.encoder, recipe.lora_rank, int8=_in_int8(recipe, accelerator)):
        for stage in recipe.stages:
            sources = corpora.for_stage(stage)
            history += [_settings(stage), [(len(s.rows), s.weight) for s in sources]]
            history += [corpora.teachers[stage.name]["raw"]] if stage.teacher else []
            path = work / f"{stage.name}.safetensors"
            progress = _saved_or_new(path, hashlib.sha256(repr(history).encode()).hexdigest())
            blocks = Blocks(
                stage,
                sources,
                corpora.generator,
                tagger.encoder,
                TargetEncoder(tagger.network.labels),
                seed=recipe.seed,
                process=accelerator.process_index,
                processes=accelerator.num_processes,
                by_rows=progress.format > 1,
            )
            stream = BatchStream(blocks, workers=_data_workers(recipe, accelerator))
            trainer.run_stage(stage, stream, progress, path)
            history.append(progress.steps)
            tokens[stage.name] = progress.tokens
    return tokens


def _in_int8(recipe: Recipe, accelerator: Accelerator) -> bool:
    """Whether frozen matrices are multiplied in 8 bits."""
    on_cpu = accelerator.device.type == "cpu"
    return bool(recipe.lora_rank) and recipe.precision == "auto" and on_cpu and int8_works()


def new_accelerator(recipe: Recipe, work: Path, *, cpu: bool = False) -> Accelerator:
    on_gpu = torch.cuda.is_available() and not cpu
    precision: str = recipe.precision
    if precision == "auto" and on_gpu:
        precision = "bf16" if torch.cuda.is_bf16_supported(including_emulation=False) else "fp16"
    elif precision == "auto":
        native_bf16 = getattr(torch.cpu, "_is_avx512_bf16_supported", lambda: False)()
        precision = "bf16" if native_bf16 else "no"
    AcceleratorState._reset_state()  # it is a singleton, and refuses a second run's other settings
    group = InitProcessGroupKwargs(backend="nccl" if on_gpu else "gloo", timeout=_PATIENCE)
    try:
        accelerator = Accelerator(
            cpu=not on_gpu,
            mixed_precision=precision,
            log_with=recipe.trackers or None,
            project_dir=work,
            # Given a backend, accelerate looks for a process group even in a lone process.
            kwargs_handlers=[group] if int(os.environ.get("WORLD_SIZE", 1)) > 1 else [],
        )
    except ValueError as error:
        raise GecnetError(f"accelerate refuses the recipe: {error}") from None
    accelerator.init_trackers("gecnet")
    return accelerator


def _data_workers(recipe: Recipe, accelerator: Accelerator) -> int:
    """On a CPU the network needs every core, and takes thirty times as long as its batches."""
    if recipe.data_workers is not None:
        return recipe.data_workers
    if accelerator.device.type == "cpu":
        return 0
    neighbours = int(os.environ.get("LOCAL_WORLD_SIZE", 1))
    return max(1, min(_MOST_DATA_WORKERS, allowed_cores() // neighbours - 1))


def _settings(stage: Stage) -> dict[str, object]:
    """At a constant rate no step depends on the length, so such a stage can be lengthened."""
    free = {"weights", "teacher", "raw"} | (
        {"epochs"} if not (stage.lr_decay_fraction or stage.evaluations) else set()
    )
    # Defaults are left out and keys keep their first names, so that a stored run still matches.
    given = stage.model_dump(exclude=free, exclude_defaults=True)
    return {EARLIER_KEYS.get(key, key): value for key, value in given.items()}


def _saved_or_new(path: Path, fingerprint: str) -> Progress:
    if not path.exists():
        return Progress(fingerprint=fingerprint)
    progress = load_progress(path)
    if progress.fingerprint != fingerprint:
        raise GecnetError(
            f"{path}: the data, recipe or number of processes has changed since this stage was "
            "saved; restore them, or delete the file to train the stage again"
        )
    log.info("Resuming %s after %s steps", path.stem, f"{progress.steps:,}")
    return progress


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
    return Inventory(examples, constructions=labels.has_constructions)
