"""Where a run trains: its processes, their precision and their kernels."""

import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

import torch
from accelerate import Accelerator
from accelerate.state import AcceleratorState
from accelerate.tracking import TensorBoardTracker
from accelerate.utils import DistributedDataParallelKwargs, InitProcessGroupKwargs

from gecnet import checkpoint
from gecnet.errors import GecnetError
from gecnet.neural.failures import is_out_of_memory
from gecnet.neural.hardware import allowed_cores
from gecnet.neural.precision import keep_within_allowed_cores
from gecnet.train.cpu_tuning import tune_for_cpu
from gecnet.train.plan import Plan
from gecnet.train.recipe import Recipe, Stage

log = logging.getLogger(__name__)

_MOST_DATA_WORKERS = 4  # for each GPU
_PATIENCE = timedelta(days=1)  # the other processes wait while the first parses the corpora
_NO_KERNEL = " does not have a deterministic implementation"


def new_accelerator(plan: Plan, *, cpu: bool = False) -> Accelerator:
    recipe, on_gpu = plan.recipe, not cpu and torch.cuda.is_available()
    if plan.deterministic:  # cuBLAS reads this once, when it starts
        os.environ.setdefault("CUBLAS_WORKSPACE_CONFIG", ":4096:8")
    if recipe.stages and not on_gpu:
        tune_for_cpu()
    keep_within_allowed_cores()
    AcceleratorState._reset_state()  # it is a singleton, and refuses a second run's other settings
    has_others = any(stage.component != checkpoint.TAGGER for stage in recipe.stages)
    distributed = [
        InitProcessGroupKwargs(backend="nccl" if on_gpu else "gloo", timeout=_PATIENCE),
        # Another package's network may have weights that a batch does not reach.
        DistributedDataParallelKwargs(find_unused_parameters=has_others),
    ]
    name = plan.out.absolute().name
    board = [TensorBoardTracker(name, plan.tensorboard)] if plan.tensorboard else []
    try:
        accelerator = Accelerator(
            cpu=not on_gpu,
            mixed_precision=_precision(recipe, on_gpu),
            log_with=[*recipe.trackers, *board] or None,
            project_dir=plan.work,
            # Given a backend, accelerate looks for a process group even in a lone process.
            kwargs_handlers=distributed if int(os.environ.get("WORLD_SIZE", 1)) > 1 else [],
        )
    except ValueError as error:
        raise GecnetError(f"accelerate refuses the recipe: {error}") from None
    accelerator.init_trackers("gecnet")
    if not accelerator.is_main_process:
        logging.getLogger("gecnet").setLevel(logging.ERROR)
    if recipe.stages:
        log.info(
            "Training on %s with mixed precision %r, in %d process%s",
            accelerator.device.type,
            accelerator.mixed_precision,
            accelerator.num_processes,
            "es" * (accelerator.num_processes > 1),
        )
    return accelerator


def data_workers(recipe: Recipe, accelerator: Accelerator) -> int:
    """On a CPU the network needs every core, and takes thirty times as long as its batches."""
    if recipe.data_workers is not None:
        return recipe.data_workers
    if accelerator.device.type == "cpu":
        return 0
    neighbours = int(os.environ.get("LOCAL_WORLD_SIZE", 1))
    return max(1, min(_MOST_DATA_WORKERS, allowed_cores() // neighbours - 1))


@contextmanager
def learning(stage: Stage, *, deterministic: bool = False) -> Iterator[None]:
    """Choose the kernels for a step, and say in one line what the device cannot do.

    Only the steps are made deterministic. Scoring needs no such kernels, and has none for `cumsum`.
    """
    before = torch.get_deterministic_debug_mode()
    torch.set_deterministic_debug_mode("error" if deterministic else before)
    try:
        yield
    except RuntimeError as error:
        if is_out_of_memory(error):
            raise GecnetError(
                f"stage {stage.name!r} ran out of memory; halve its batch_tokens and double its "
                "gradient_accumulation_steps, or set lora_rank"
            ) from None
        operation, found, _ = str(error).partition(_NO_KERNEL)
        if found:
            cause = f"PyTorch has no deterministic kernel for {operation}"
            raise GecnetError(f"stage {stage.name!r}: {cause}; leave out --deterministic") from None
        raise
    finally:
        torch.set_deterministic_debug_mode(before)


def _precision(recipe: Recipe, on_gpu: bool) -> str:
    if recipe.precision != "auto":
        return recipe.precision
    if on_gpu:
        return "bf16" if torch.cuda.is_bf16_supported(including_emulation=False) else "fp16"
    return "bf16" if getattr(torch.cpu, "_is_avx512_bf16_supported", lambda: False)() else "no"
