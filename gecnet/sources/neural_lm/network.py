"""The log-probability of each subword of a tree, from any Hugging Face causal model."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import torch
from torch import Tensor

from gecnet.errors import GecnetError
from gecnet.neural.int8_product import int8_works
from gecnet.neural.precision import MEMORY_IS_FULL, is_out_of_memory
from gecnet.sources.neural_lm.branches import Branch, Tree
from gecnet.sources.neural_lm.int8_layers import round_to_int8
from gecnet.text.token_edits import TokenEdit

log = logging.getLogger(__name__)

_LONGEST_PATH = 256
_ROW = 256  # subwords; small trees share a row, so that little is padding
_GPU_BATCH = 8192
_GPU_LOGITS, _CPU_LOGITS = 256, 48  # at once; each is as wide as the vocabulary

# For each branch: the log-probabilities of its own subwords, and of the trunk's beside them.
Compared = tuple[list[float], list[float]]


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
        self.batch_subwords = _GPU_BATCH if self.on_gpu else 0
        positions = getattr(model.config, "max_position_embeddings", None) or _LONGEST_PATH
        self.longest = min(positions, _LONGEST_PATH)
        self.shares_prefixes = self._can_share()
        if not self.shares_prefixes:
            log.info("This language model takes no tree mask, so each candidate is read whole")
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
        launched = []
        while rows:
            size = max(1, self.batch_subwords // _ROW)
            try:
                launched.append(self._forward(rows[:size]))
                rows = rows[size:]
            except RuntimeError as error:
                if not is_out_of_memory(error):
                    raise
                if size == 1:
                    raise GecnetError(MEMORY_IS_FULL) from None
                self.batch_subwords //= 2
        # Only now does the host wait for the device.
        return iter(torch.cat(launched).tolist() if launched else ())

    @torch.inference_mode()
    def _forward(self, rows: Sequence[_Row]) -> Tensor:
        model, length = self.model, max(len(row.ids) for row in rows)
        ids = torch.zeros(len(rows), length, dtype=torch.long)
        positions = torch.zeros_like(ids)
        visible = torch.eye(length, dtype=torch.bool).repeat(len(rows), 1, 1)
        for number, row in enumerate(rows):
            ids[number, : len(row.ids)] = torch.tensor(row.ids)
            positions[number, : len(row.ids)] = torch.tensor(row.positions)
            for start, end, shared_start, shared_end in row.paths:
                visible[number, start:end, start:end] = True
                visible[number, start:end, shared_start:shared_end] = True
        hidden_from = ~visible.tril().unsqueeze(1).to(model.device)
        mask = hidden_from.to(model.dtype) * torch.finfo(model.dtype).min
        states = model.base_model(
            input_ids=ids.to(model.device),
            attention_mask=mask,
            position_ids=positions.to(model.device),
            use_cache=False,
        ).last_hidden_state.flatten(0, 1)

        asked = [
            (n * length + at, wanted) for n, row in enumerate(rows) for at, wanted in row.asked
        ]
        places, wanted = torch.tensor(asked).T
        # The output layer is a fifth of a small model, so it runs once, and only where asked.
        distinct, which = places.unique(return_inverse=True)
        answers = torch.empty(len(asked), device=model.device)
        size = _GPU_LOGITS if self.on_gpu else _CPU_LOGITS
        for first in range(0, len(distinct), size):
            part = distinct[first : first + size].to(model.device)
            scores = model.get_output_embeddings()(states[part]).float().log_softmax(-1)
            own = ((which >= first) & (which < first + size)).nonzero().squeeze(1)
            answers[own] = scores[which[own] - first, wanted[own]]
        return answers

    def _can_share(self) -> bool:
        """Recurrent models, ALiBi and capped logits all break the tree, so try one."""
        nothing = TokenEdit(0, 0, ())
        branches = [Branch(nothing, 2, [9, 7, 8], 1, 1), Branch(nothing, 3, [10, 4, 8], 2, 1)]
        trees = [Tree([4, 5, 6, 7, 8], branches)] * 2
        try:
            shared = self._shared(trees)
        except (ValueError, TypeError, RuntimeError, AttributeError, IndexError):
            return False
        first, second = (
            torch.tensor([x for pair in found for side in pair for x in side])
            for found in (shared, self.plainly(trees))
        )
        return torch.allclose(first, second, atol=2e-3 if self.model.dtype.itemsize == 4 else 0.4)


def _picked(logits: Tensor, ids: Tensor) -> Tensor:
    return logits.float().log_softmax(-1).gather(1, ids.unsqueeze(1)).squeeze(1)
