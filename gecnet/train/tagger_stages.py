"""Build or grow the tagger, and take it through the recipe's stages."""

import hashlib
import logging
import os
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path
from random import Random

import torch
from accelerate import Accelerator
from accelerate.state import AcceleratorState
from accelerate.utils import InitProcessGroupKwargs

from gecnet.errors import GecnetError
from gecnet.tagger.labels import Labels
from gecnet.tagger.storage import TaggerModel, load_tagger, new_tagger, with_labels
from gecnet.train.annotated import iterate_examples
from gecnet.train.corpora import Corpora
from gecnet.train.inventory import Inventory, extend_labels
from gecnet.train.loop import Trainer
from gecnet.train.native import file_digest
from gecnet.train.recipe import Recipe, Stage
from gecnet.train.rehearsal import Rehearsal
from gecnet.train.state import Progress, load_progress
from gecnet.train.stream import BatchStream, mean_words, spoilt_examples
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.targets import TargetEncoder
from gecnet.usage.examples import ExampleBank

log = logging.getLogger(__name__)

_SAMPLED_WORDS = 15_000  # of each native corpus, to see which labels rule-made errors need
_PATIENCE = timedelta(days=1)  # the other processes wait while the first parses the corpora
_WEIGHT_SETTINGS = ("seed", "head_size", "max_length", "freeze_embeddings", "learn_confusions")


def prepare_tagger(corpora: Corpora, parent: Path | None) -> tuple[TaggerModel, list[str]]:
    """Return the tagger with the labels that the data needs, and a line about each corpus."""
    recipe = corpora.recipe
    inventories = [Inventory(iterate_examples(source.rows)) for source in corpora.train]
    needed = inventories + ([_rule_made(corpora)] if corpora.native else [])
    torch.manual_seed(recipe.seed)
    if parent:
        tagger = load_tagger(parent)
        tagger = with_labels(tagger, extend_labels(tagger.network.labels, needed, recipe.labels))
    else:
        assert recipe.encoder
        labels = extend_labels(Labels(), needed, recipe.labels)
        tagger = new_tagger(
            recipe.encoder, labels, head_size=recipe.head_size, max_length=recipe.max_length
        )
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
    parent: Path | None,
    work: Path,
    score_on_dev: Callable[[], float],
) -> dict[str, int]:
    """Return the subwords seen in each stage. A stage with a state in `work` goes on from it."""
    recipe = corpora.recipe
    trainer = Trainer(recipe, tagger.network, accelerator, score_on_dev)
    rehearsing = next((stage for stage in recipe.stages if stage.rehearse), None)
    if parent and rehearsing and (texts := ExampleBank.load(parent.parent).texts()):
        trainer.rehearsal = Rehearsal(tagger, texts, rehearsing, recipe.seed)
    history: list[object] = [
        [getattr(recipe, setting) for setting in _WEIGHT_SETTINGS],
        file_digest(parent / "model.safetensors") if parent else Path(str(recipe.encoder)).name,
        [corpora.digests["train"], corpora.digests["native"], accelerator.num_processes],
        tagger.network.labels,
    ]
    tokens = {}
    for stage in recipe.stages:
        sources = corpora.for_stage(stage)
        history += [_settings(stage), [(len(source.rows), source.weight) for source in sources]]
        path = work / f"{stage.name}.safetensors"
        progress = _saved_or_new(path, hashlib.sha256(repr(history).encode()).hexdigest())
        stream = BatchStream(
            stage,
            sources,
            corpora.generator,
            tagger.encoder,
            TargetEncoder(tagger.network.labels),
            seed=recipe.seed,
            processes=accelerator.num_processes,
        )
        trainer.run_stage(stage, stream, progress, path)
        history.append(progress.steps)
        tokens[stage.name] = progress.tokens
    return tokens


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


def _settings(stage: Stage) -> dict[str, object]:
    """At a constant rate no step depends on the length, so such a stage can be lengthened."""
    free = {"weights"} | ({"epochs"} if not (stage.decay or stage.evaluations) else set())
    return stage.model_dump(exclude=free, exclude_defaults=True)  # so later settings break no run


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


def _rule_made(corpora: Corpora) -> Inventory:
    random, generator = Random(corpora.recipe.seed), ErrorGenerator()
    return Inventory(
        example
        for source in corpora.native
        for row in source.rows.take(
            min(len(source.rows), 1 + int(_SAMPLED_WORDS / mean_words(source.rows)))
        )
        for example in spoilt_examples(row, generator, random)
    )
