"""The one training loop. It takes any task through its stages, from wherever they left off."""

import hashlib
import math
import zlib
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import torch
from accelerate import Accelerator
from torch.optim.swa_utils import get_ema_multi_avg_fn

from gecnet.errors import GecnetError
from gecnet.train.blocks import Share
from gecnet.train.devices import data_workers, learning
from gecnet.train.meter import Meter
from gecnet.train.plan import Plan
from gecnet.train.progress import Progress, saved_or_new
from gecnet.train.recipe import Stage
from gecnet.train.state import Tensors, restore_network, restore_optimizer, save_stage
from gecnet.train.stream import BatchStream, Position, Step
from gecnet.train.task import DevScore, Task

_WEIGHT_DECAY = 0.01
_GRADIENT_NORM = 1.0


class _Learner(torch.nn.Module):
    """Mixed precision and the sharing of gradients both hook into `forward`."""

    def __init__(self, task: Task) -> None:
        super().__init__()
        self.network, self._task = task.network, task

    def forward(self, content: Any) -> torch.Tensor:
        return self._task.loss(content)


@dataclass
class Trainer:
    plan: Plan
    accelerator: Accelerator
    finished: dict[str, Progress] = field(default_factory=dict)  # by stage

    @property
    def device(self) -> str:
        """As `--device` names it. With several processes, accelerate numbers even the CPU."""
        return "cpu" if self.accelerator.device.type == "cpu" else str(self.accelerator.device)

    @property
    def steps(self) -> int:
        return sum(progress.steps for progress in self.finished.values())

    def tokens_of(self, component: str) -> dict[str, int]:
        return {s.name: self.finished[s.name].tokens for s in self.plan.recipe.stages_of(component)}

    def train(self, task: Task) -> None:
        """Run the stages that name the task's component. One with a saved state goes on from it."""
        accelerator, recipe, history = self.accelerator, self.plan.recipe, [*task.origin]
        for stage in recipe.stages_of(task.name):
            history += [stage.settings(), *task.data_of(stage)]
            path = self.plan.work / f"{stage.name}.safetensors"
            progress = saved_or_new(path, hashlib.sha256(repr(history).encode()).hexdigest())
            share = Share(accelerator.process_index, accelerator.num_processes, progress.format > 1)
            stream = BatchStream(task.blocks(stage, share), data_workers(recipe, accelerator))
            self._run_stage(task, stage, stream, progress, path)
            history.append(progress.steps)
            self.finished[stage.name] = progress

    def _run_stage(
        self, task: Task, stage: Stage, stream: BatchStream, progress: Progress, path: Path
    ) -> None:
        """Train to the end of the stage, and leave its best weights in the network."""
        accelerator, recipe, network = self.accelerator, self.plan.recipe, task.network
        saved = restore_network(network, path) if progress.steps else {}
        with learning(stage):
            network.to(accelerator.device)
        weights = {name: p for name, p in network.named_parameters() if p.requires_grad}
        model, optimizer = accelerator.prepare(_Learner(task), _optimizer(task, stage, weights))
        restore_optimizer(optimizer, saved.pop("optimizer", {}))
        if accelerator.scaler and progress.scaler:
            accelerator.scaler.load_state_dict(progress.scaler)
        average = _copy(
            saved.pop("average", weights) if stage.ema_decay else {}, accelerator.device
        )
        best = saved.pop("best", {})
        task.set_dropout(stage.dropout)

        with Meter(stage.name, accelerator, self.steps) as meter:
            for step in stream.steps(Position(progress.block, progress.step_in_block)):
                schedule = _schedule(stage, progress.steps, progress.done)
                for group in optimizer.param_groups:
                    group["lr"] = group["peak"] * schedule
                # Seeding each step makes dropout the same after a resume.
                seed = (recipe.seed, stage.name, progress.steps, accelerator.process_index)
                torch.manual_seed(zlib.crc32(repr(seed).encode()))
                number = progress.steps * accelerator.num_processes + accelerator.process_index
                with learning(stage, deterministic=self.plan.deterministic):
                    extra = task.extra_batches(stage, number)
                    loss = self._learn(model.train(), optimizer, stage, step, extra)

                if average:
                    # Early on the average follows closely, or it would hold on to the start.
                    decay = min(stage.ema_decay, (1 + progress.steps) / (10 + progress.steps))
                    current = [weights[name] for name in average]
                    get_ema_multi_avg_fn(decay)(list(average.values()), current, None)

                scored = int(progress.done * stage.evaluations)
                progress.block, progress.step_in_block = step.following
                progress.steps, progress.done = progress.steps + 1, step.progress
                progress.tokens += step.tokens
                meter.advance(progress, step.tokens, loss, stage.learning_rate * schedule)
                if int(progress.done * stage.evaluations) > scored and accelerator.is_main_process:
                    score = _score_with(task, average, weights)
                    meter.report_score(progress, task.name, score)
                    if progress.best_score is None or score.merit >= progress.best_score:
                        progress.best_score, best = score.merit, _copy(average or weights, "cpu")

                is_due = progress.steps % recipe.save_every == 0 or progress.done == 1
                if is_due and accelerator.is_main_process:
                    progress.scaler = accelerator.scaler.state_dict() if accelerator.scaler else {}
                    save_stage(path, progress, network, optimizer, average=average, best=best)

        _assign(weights, best or average)
        network.eval()
        accelerator.free_memory()

    def _learn(
        self,
        model: torch.nn.Module,
        optimizer: torch.optim.Optimizer,
        stage: Stage,
        step: Step,
        extra: Sequence[Any],
    ) -> float:
        """Take one step, and return the mean loss of this process's batches."""
        accelerator, losses = self.accelerator, []
        contents = [*extra, *(batch.content for batch in step.batches)]
        for number, content in enumerate(contents, 1):
            with accelerator.no_sync(model) if number < len(contents) else nullcontext():
                loss = model(content)
                # A fixed divisor weighs every item alike, whatever batch it fell in.
                divisor = stage.batch_tokens * stage.gradient_accumulation_steps
                accelerator.backward(loss / divisor)
                losses.append(loss.detach())
        total = torch.stack(losses[len(extra) :]).sum().item()  # the host waits only here
        if math.isnan(total) and not accelerator.scaler:
            raise GecnetError(f"stage {stage.name!r} diverged; lower its learning_rate")
        accelerator.clip_grad_norm_(model.parameters(), _GRADIENT_NORM)
        optimizer.step()
        optimizer.zero_grad()
        return total / sum(batch.size for batch in step.batches)


def _optimizer(task: Task, stage: Stage, weights: Tensors) -> torch.optim.Optimizer:
    """A saved state numbers the weights in the order of these groups."""
    if not weights:
        raise GecnetError(f"the network of {task.name!r} has no weight that can learn")
    groups: dict[tuple[str, float, bool], list[torch.Tensor]] = {}
    for name, weight in weights.items():
        groups.setdefault((*task.rate_factor(stage, name), weight.ndim > 1), []).append(weight)
    settings = [
        {
            "params": members,
            "peak": stage.learning_rate * factor,
            "weight_decay": _WEIGHT_DECAY if is_matrix else 0.0,
        }
        for (_, factor, is_matrix), members in groups.items()
    ]
    return torch.optim.AdamW(settings, betas=(0.9, 0.98), fused=True)


def _schedule(stage: Stage, steps: int, done: float) -> float:
    """A library's schedule needs the number of steps, and errors made afresh leave that open."""
    warmup = min(1.0, (steps + 1) / stage.warmup_steps) if stage.warmup_steps else 1.0
    return warmup * (
        min(1.0, (1 - done) / stage.lr_decay_fraction) if stage.lr_decay_fraction else 1.0
    )


@torch.no_grad()
def _score_with(task: Task, average: Tensors, weights: Tensors) -> DevScore:
    current = _copy(weights, "cpu") if average else {}
    _assign(weights, average)
    task.network.eval()
    score = task.dev_score()
    _assign(weights, current)
    return score


def _copy(tensors: Tensors, device: torch.device | str) -> Tensors:
    return {name: tensor.detach().to(device, copy=True) for name, tensor in tensors.items()}


@torch.no_grad()
def _assign(weights: Tensors, values: Tensors) -> None:
    for name, value in values.items():
        weights[name].copy_(value)
