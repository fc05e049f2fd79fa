"""The log-probability of each subword of a tree, from any Hugging Face causal model."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from typing import Any

import torch
from torch import Tensor

from gecnet.neural.batching import padded_rows, shaped_batches
from gecnet.neural.failures import DeviceError, is_device_failure
from gecnet.neural.halving import BatchBudget
from gecnet.neural.int8_layers import round_to_int8
from gecnet.neural.int8_product import int8_works
from gecnet.neural.precision import InFullPrecision
from gecnet.neural.transfer import sent
from gecnet.sources.neural_lm.branches import Branch, Compared, Tree
from gecnet.text.token_edits import TokenEdit

log = logging.getLogger(__name__)

_LONGEST_PATH = 256
_ROW = 256  # subwords; small trees share a row, so that little is padding
_GPU_BATCH = 8192
_GPU_LOGITS, _CPU_LOGITS = 256, 48  # at once; each is as wide as the vocabulary


@dataclass
class _Row:
    """Several trees as one sequence. Each subword knows the one before it on its own path."""

    ids: list[int] = field(default_factory=list)
    positions: list[int] = field(default_factory=list)
    paths: list[tuple[int, int, int, int]] = field(default_factory=list)  # own span; shared span
    # Where a subword is predicted, and which. Trees ask in the order in which they are answered.
    asked: list[tuple[int, int]] = field(default_factory=list)

    def add(self, tree: Tree) -> None:
        root = self._extend(tree.trunk[:-1], 0, (0, 0))
        for branch in tree.branches:
            first = self._extend(branch.ids[:-1], branch.fork, (root, root + branch.fork))
            places = [root + branch.fork - 1, *range(first, len(self.ids))]
            self.asked += zip(places, branch.ids, strict=False)
            self.asked += [(root + n - 1, tree.trunk[n]) for n in range(branch.fork, branch.rejoin)]

    def _extend(self, ids: list[int], position: int, shared: tuple[int, int]) -> int:
        first = len(self.ids)
        self.ids += ids
        self.positions += range(position, position + len(ids))
        self.paths.append((first, len(self.ids), *shared))
        return first


class CausalLM:
    def __init__(self, model: Any, *, int8: bool = False) -> None:
        """With `int8`, a CPU that has the kernels multiplies in 8 bits."""
        self.model = model.eval()
        self.on_gpu = model.device.type != "cpu"
        self.budget = BatchBudget(_GPU_BATCH if self.on_gpu else 0)  # a CPU reads a row at a time
        positions = getattr(model.config, "max_position_embeddings", None) or _LONGEST_PATH
        self.longest = min(positions, _LONGEST_PATH)
        self.shares_prefixes = self._can_share()
        if not self.shares_prefixes:
            log.warning("This language model takes no tree mask, so each candidate is read whole")
        # Rounding would blur that test, and an unusual model may read its layers' weights itself.
        elif int8 and not self.on_gpu and int8_works():
            round_to_int8(self.model)

    def compare(self, trees: Sequence[Tree]) -> list[Compared]:
        """Return a comparison for each branch of each tree, in order."""
        return self._shared(trees) if self.shares_prefixes else self.plainly(trees)

    @torch.inference_mode()
    def plainly(self, trees: Sequence[Tree]) -> list[Compared]:
        """Read each path by itself, from its start."""

        def path(ids: list[int]) -> list[float]:
            row = torch.tensor([ids], device=self.model.device)
            logits = self.model(input_ids=row).logits[0, :-1]
            return [0.0, *_picked(logits, row[0, 1:]).tolist()]

        return [
            (path(tree.trunk[: b.fork] + b.ids)[b.fork :], written[b.fork : b.rejoin])
            for tree in trees
            for written in [path(tree.trunk)]
            for b in tree.branches
        ]

    def _shared(self, trees: Sequence[Tree]) -> list[Compared]:
        rows = [_Row()]
        for tree in trees:
            if rows[-1].ids and len(rows[-1].ids) + tree.size > _ROW:
                rows.append(_Row())
            rows[-1].add(tree)
        answers = self._answers([row for row in rows if row.asked])
        return [
            ([next(answers) for _ in b.ids], [next(answers) for _ in range(b.fork, b.rejoin)])
            for tree in trees
            for b in tree.branches
        ]

    def _answers(self, rows: list[_Row]) -> Iterator[float]:
        lengths, launched = [len(row.ids) for row in rows], list[Tensor]()
        groups = list(shaped_batches(lengths, self.budget.subwords, on_gpu=self.on_gpu))
        for length, numbers in groups:
            batch = [rows[number] for number in numbers]
            if self.on_gpu:
                size = padded_rows(len(batch), length, self.budget.subwords)
                batch += [_Row()] * (size - len(batch))
            launch = partial(self._forward, batch, length)
            launched += self.budget.in_parts(launch, len(batch), length)
        # Only now does the host wait for the device.
        found = iter(torch.cat(launched).tolist() if launched else ())
        by_row = {n: [next(found) for _ in rows[n].asked] for _, own in groups for n in own}
        return chain.from_iterable(by_row[number] for number in range(len(rows)))

    @torch.inference_mode()
    def _forward(self, batch: Sequence[_Row], length: int, part: slice) -> Tensor:
        model, device, rows = self.model, self.model.device, batch[part]
        ids = torch.zeros(len(rows), length, dtype=torch.long)
        positions = torch.zeros_like(ids)
        visible = torch.eye(length, dtype=torch.bool).repeat(len(rows), 1, 1)
        for number, row in enumerate(rows):
            ids[number, : len(row.ids)] = torch.tensor(row.ids)
            positions[number, : len(row.ids)] = torch.tensor(row.positions)
            for start, end, shared_start, shared_end in row.paths:
                visible[number, start:end, start:end] = True
                visible[number, start:end, shared_start:shared_end] = True
        hidden_from = ~visible.tril().unsqueeze(1)
        mask = sent(hidden_from, device).to(model.dtype) * torch.finfo(model.dtype).min
        states = model.base_model(
            input_ids=sent(ids, device),
            attention_mask=mask,
            position_ids=sent(positions, device),
            use_cache=False,
        ).last_hidden_state.flatten(0, 1)

        asked = [
            (n * length + at, wanted) for n, row in enumerate(rows) for at, wanted in row.asked
        ]
        places, wanted = torch.tensor(asked, dtype=torch.long).view(-1, 2).T
        # The output layer is a fifth of a small model, so it runs once, and only where asked.
        distinct, which = places.unique(return_inverse=True)
        answers = torch.empty(len(asked), device=device)
        size = _GPU_LOGITS if self.on_gpu else _CPU_LOGITS
        for first in range(0, len(distinct), size):
            chosen = states[sent(distinct[first : first + size], device)]
            scores = model.get_output_embeddings()(chosen).float().log_softmax(-1)
            own = ((which >= first) & (which < first + size)).nonzero().squeeze(1)
            own, at, subwords = sent(torch.stack([own, which[own] - first, wanted[own]]), device)
            answers[own] = scores[at, subwords]
        return answers

    def _can_share(self) -> bool:
        """Recurrent models, ALiBi and capped logits all break the tree, so try one."""
        nothing = TokenEdit(0, 0, ())
        branches = [Branch(nothing, 2, [9, 7, 8], 1, 1), Branch(nothing, 3, [10, 4, 8], 2, 1)]
        trees = [Tree([4, 5, 6, 7, 8], branches)] * 2
        # In half precision, rounding alone can part the two readings as far as a broken tree does.
        with InFullPrecision():
            try:
                readings = self._shared(trees), self.plainly(trees)
            except (ValueError, TypeError, RuntimeError, AttributeError, IndexError) as error:
                if is_device_failure(error):
                    raise DeviceError.caused_by(error) from None
                return False
        first, second = (
            torch.tensor([x for pair in found for side in pair for x in side]) for found in readings
        )
        return torch.allclose(first, second, atol=2e-3)


def _picked(logits: Tensor, ids: Tensor) -> Tensor:
    return logits.float().log_softmax(-1).gather(1, ids.unsqueeze(1)).squeeze(1)
