"""The log-probability of each cloze's answer, from any Hugging Face masked language model."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import torch
from torch import Tensor
from transformers import AutoModelForMaskedLM

from gecnet.neural.base import read_base
from gecnet.neural.batching import padded_rows, shaped_batches
from gecnet.neural.halving import BatchBudget
from gecnet.neural.int8_layers import round_to_int8
from gecnet.neural.int8_product import int8_works
from gecnet.neural.masks import finished_mask
from gecnet.neural.precision import placed
from gecnet.neural.pretrained import load_base
from gecnet.neural.sharing import share_base
from gecnet.neural.transfer import sent
from gecnet.sources.masked_lm.clozes import Cloze

_GPU_BATCH, _CPU_BATCH = 8192, 512  # subwords
_LENGTH_STEP = 4


class MaskedLM:
    def __init__(self, tagger: Path, device: str, precision: str) -> None:
        base = read_base(tagger)
        assert base
        model = load_base(base, device=device, auto=AutoModelForMaskedLM).eval()
        self._model = placed(model, device, "auto" if precision == "int8" else precision)
        self.facts = self.on_gpu = device != "cpu"
        if precision in ("auto", "int8") and not self.on_gpu and int8_works():
            round_to_int8(self._model)
        share_base(self._model, base)
        self._budget = BatchBudget(_GPU_BATCH if self.on_gpu else _CPU_BATCH)

    def answer(self, groups: Sequence[Sequence[Cloze]]) -> list[dict[Cloze, float]]:
        """On a CPU each group is read apart, so that not even rounding depends on the others."""
        if not self.on_gpu:
            return list(map(self._fill, groups))
        found = self._fill([cloze for group in groups for cloze in group])
        return [{cloze: found[cloze] for cloze in group} for group in groups]

    def _fill(self, clozes: Sequence[Cloze]) -> dict[Cloze, float]:
        by_text: dict[tuple[int, ...], list[Cloze]] = defaultdict(list)
        for cloze in dict.fromkeys(clozes):  # rivals for one word share a reading
            by_text[cloze.ids].append(cloze)
        rows, launched, order = list(by_text.values()), list[Tensor](), list[Cloze]()
        budget, lengths = self._budget.subwords, list(map(len, by_text))
        for length, own in shaped_batches(lengths, budget, on_gpu=self.on_gpu, step=_LENGTH_STEP):
            batch = [rows[number] for number in own]
            launched += self._budget.in_parts(partial(self._read, batch, length), len(own), length)
            order += [cloze for row in batch for cloze in row]
        found = iter(torch.cat(launched).tolist() if launched else ())
        return {cloze: sum(next(found) for _ in cloze.answer) for cloze in order}

    @torch.inference_mode()
    def _read(self, batch: Sequence[list[Cloze]], length: int, part: slice) -> Tensor:
        model, rows = self._model, batch[part]
        size = padded_rows(len(rows), length, self._budget.subwords) if self.on_gpu else len(rows)
        ids = torch.full((size, length), model.config.pad_token_id or 0)
        mask = torch.zeros_like(ids)
        for number in range(size):  # any extra rows repeat real ones
            own = rows[number % len(rows)][0].ids
            ids[number, : len(own)], mask[number, : len(own)] = torch.tensor(own), 1
        asked = [
            (number * length + place, subword)
            for number, row in enumerate(rows)
            for cloze in row
            for place, subword in enumerate(cloze.answer, cloze.start)
        ]
        places, subwords = torch.tensor(asked).T
        distinct, which = places.unique(return_inverse=True)
        ids, mask, distinct, which, subwords = (
            sent(tensor, model.device) for tensor in (ids, mask, distinct, which, subwords)
        )
        seen = finished_mask(model.config, mask, model.dtype) if self.on_gpu else mask
        with model.base_model.register_forward_hook(partial(_only_at, distinct)):
            logits = model(input_ids=ids, attention_mask=seen).logits[0]
        return logits.float().log_softmax(-1)[which, subwords]


def _only_at(places: Tensor, _module: object, _inputs: object, output: Any) -> None:
    """The output layer is as wide as the vocabulary, so it should see only the masks."""
    output["last_hidden_state"] = output["last_hidden_state"].flatten(0, 1)[places].unsqueeze(0)
