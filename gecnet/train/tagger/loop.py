"""The training loop: one stage, from wherever the saved state left off."""

import math
import zlib
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path

import torch
from accelerate import Accelerator
from torch.optim.swa_utils import get_ema_multi_avg_fn

from gecnet.errors import GecnetError
from gecnet.sources.tagger.network import Scores, TaggerNetwork
from gecnet.sources.tagger.torch_runtime import sent
from gecnet.train.progress import Progress
from gecnet.train.recipe import Recipe, Stage
from gecnet.train.tagger import lora
from gecnet.train.tagger.meter import Meter
from gecnet.train.tagger.self_distillation import SelfDistillation
from gecnet.train.tagger.state import (
    Tensors,
    load_tensors,
    optimizer_tensors,
    restore_optimizer,
    save_state,
)
from gecnet.train.tagger.stream import BatchStream, Position, Step
from gecnet.train.tagger.targets import summed_loss

_WEIGHT_DECAY = 0.01
_GRADIENT_NORM = 1.0


@dataclass
class Trainer:
    recipe: Recipe
    network: TaggerNetwork
    accelerator: Accelerator
    score_on_dev: Callable[[], float]
    self_distillation: SelfDistillation | None = None

    def run_stage(self, stage: Stage, stream: BatchStream, progress: Progress, path: Path) -> None:
        """Train to the end of the stage, and leave its best weights in the network."""
        accelerator = self.accelerator
        saved = load_tensors(path) if progress.steps else {}
        if saved:
            self.network.load_state_dict(saved.pop("network"))
        model, optimizer = accelerator.prepare(self.network, self._optimizer(stage))
        if "optimizer" in saved:
            restore_optimizer(optimizer, saved.pop("optimizer"))
        if accelerator.scaler and progress.scaler:
            accelerator.scaler.load_state_dict(progress.scaler)
        weights = {n: p for n, p in self.network.named_parameters() if p.requires_grad}
        average = (
            _copy(saved.get("average", weights), accelerator.device) if stage.ema_decay else {}
        )
        best = saved.get("best", {})
        self._set_dropout(stage.dropout)

        start = Position(progress.block, progress.step_in_block)
        with Meter(stage.name, accelerator) as meter:
            for step in stream.steps(start):
                for group in optimizer.param_groups:
                    group["lr"] = group["peak"] * _schedule(stage, progress.steps, progress.done)
                # Seeding each step makes dropout the same after a resume.
                seed = (self.recipe.seed, stage.name, progress.steps, accelerator.process_index)
                torch.manual_seed(zlib.crc32(repr(seed).encode()))
                loss = self._learn(model.train(), optimizer, step, stage, progress.steps)
                # Early on the average follows closely, or it would hold on to the start.
                decay = min(stage.ema_decay, (1 + progress.steps) / (10 + progress.steps))
                if average:
                    current = [weights[name] for name in average]
                    get_ema_multi_avg_fn(decay)(list(average.values()), current, None)

                due = int(step.progress * stage.evaluations) > int(
                    progress.done * stage.evaluations
                )
                progress.block, progress.step_in_block = step.following
                progress.steps, progress.done = progress.steps + 1, step.progress
                progress.tokens += step.tokens
                meter.advance(step.progress, step.tokens, loss)
                if due and accelerator.is_main_process:
                    score = self._score_with(average, weights)
                    meter.report_score(score)
                    if progress.best_score is None or score >= progress.best_score:
                        progress.best_score, best = score, _copy(average or weights, "cpu")
                if progress.steps % self.recipe.save_every == 0 or step.progress == 1:
                    groups = {"optimizer": optimizer_tensors(optimizer), "average": average}
                    self._save(path, progress, groups | {"best": best})

        _assign(weights, best or average)
        accelerator.unwrap_model(model, keep_fp32_wrapper=False)
        accelerator.free_memory()

    def _save(self, path: Path, progress: Progress, groups: dict[str, Tensors]) -> None:
        if self.accelerator.scaler:
            progress.scaler = self.accelerator.scaler.state_dict()
        if self.accelerator.is_main_process:
            save_state(path, progress, groups | {"network": self.network.state_dict()})

    def _learn(
        self,
        model: torch.nn.Module,
        optimizer: torch.optim.Optimizer,
        step: Step,
        stage: Stage,
        steps: int,
    ) -> float:
        accelerator, losses = self.accelerator, []
        if self.self_distillation and stage.self_distillation:
            number = steps * accelerator.num_processes + accelerator.process_index
            with accelerator.no_sync(model):
                with accelerator.autocast():
                    drift = self.self_distillation.summed_loss(model, number, accelerator.device)
                accelerator.backward(drift / stage.batch_tokens)
        for number, (batch, targets) in enumerate(step.batches, 1):
            with accelerator.no_sync(model) if number < len(step.batches) else nullcontext():
                *inputs, classes = (sent(array, accelerator.device) for array in (*batch, targets))
                # `prepare` adds autocast only the first time, so later stages would run in fp32.
                with accelerator.autocast():
                    scores = model(*inputs)
                loss = summed_loss(Scores(*(head.float() for head in scores)), classes)
                # A fixed divisor weighs every word alike, whatever batch it fell in.
                accelerator.backward(
                    loss / (stage.batch_tokens * stage.gradient_accumulation_steps)
                )
                losses.append(loss.detach())
        total = torch.stack(losses).sum().item()  # only here does the host wait for the device
        if math.isnan(total) and not accelerator.scaler:
            raise GecnetError(f"stage {stage.name!r} diverged; lower its learning_rate")
        accelerator.clip_grad_norm_(model.parameters(), _GRADIENT_NORM)
        optimizer.step()
        optimizer.zero_grad()
        return total * accelerator.num_processes / step.tokens

    def _optimizer(self, stage: Stage) -> torch.optim.Optimizer:
        embeddings = self.network.encoder.get_input_embeddings()
        embeddings.requires_grad_(not self.recipe.freeze_embeddings)
        self.network.to(self.accelerator.device)
        factors = {"encoder": 1, "adapter": lora.RATE_FACTOR, "head": stage.head_rate_factor}
        groups: dict[tuple[str, bool], list[torch.nn.Parameter]] = {}
        for name, weight in self.network.named_parameters():
            part = "encoder" if name.startswith("encoder.") else "head"
            part = "adapter" if lora.is_adapter(name) else part
            if weight.requires_grad:
                groups.setdefault((part, weight.ndim > 1), []).append(weight)
        settings = [
            {
                "params": members,
                "peak": stage.learning_rate * factors[part],
                "weight_decay": _WEIGHT_DECAY if is_matrix else 0.0,
            }
            for (part, is_matrix), members in groups.items()
        ]
        return torch.optim.AdamW(settings, betas=(0.9, 0.98), fused=True)

    def _set_dropout(self, rate: float) -> None:
        for name, module in self.network.named_modules():
            if isinstance(module, torch.nn.Dropout):
                # Dropping attention weights costs a CPU much more than it gives.
                module.p = 0.0 if name.endswith(("self.dropout", "attn.dropout")) else rate

    def _score_with(self, average: Tensors, weights: dict[str, torch.nn.Parameter]) -> float:
        current = _copy(weights, "cpu") if average else {}
        _assign(weights, average)
        self.network.eval()
        score = self.score_on_dev()
        _assign(weights, current)
        return score


def _schedule(stage: Stage, steps: int, done: float) -> float:
    """A library's schedule needs the number of steps, and errors made afresh leave that open."""
    warmup = min(1.0, (steps + 1) / stage.warmup_steps) if stage.warmup_steps else 1.0
    return warmup * (
        min(1.0, (1 - done) / stage.lr_decay_fraction) if stage.lr_decay_fraction else 1.0
    )


def _copy(tensors: Tensors | dict[str, torch.nn.Parameter], device: torch.device | str) -> Tensors:
    return {name: tensor.detach().to(device, copy=True) for name, tensor in tensors.items()}


@torch.no_grad()
def _assign(weights: dict[str, torch.nn.Parameter], values: Tensors) -> None:
    for name, value in values.items():
        weights[name].copy_(value)
