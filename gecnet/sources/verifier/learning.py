"""The verifier's network in PyTorch, with its loss."""

import shutil
from collections.abc import Sequence
from pathlib import Path

import torch
from torch import Tensor

from gecnet.formats.atomic import replacing
from gecnet.neural.adapters import adapted_layers
from gecnet.neural.base import read_base
from gecnet.neural.int8_product import int8_works
from gecnet.neural.transfer import sent
from gecnet.neural.weights import storage_of
from gecnet.sources.tagger.encoding import Window
from gecnet.sources.tagger.flags import sentence_flags
from gecnet.sources.tagger.storage import load_tagger, save_tagger
from gecnet.sources.verifier.readings import Reading

_SUREST = 1 - 1e-6


class Learner:
    """A tagger of adapters trains those, and any other trains its whole matrices."""

    def __init__(self, folder: Path, device: str) -> None:
        self._storage, self._base = storage_of(folder), read_base(folder)
        self._tagger = load_tagger(folder, device=device)
        self.network = self._tagger.network
        self.network.encoder.get_input_embeddings().requires_grad_(False)
        for layer in adapted_layers(self.network.encoder).values():
            layer.learn_in_int8(device == "cpu" and int8_works())

    def loss(self, readings: Sequence[Reading], right: Tensor) -> Tensor:
        encoder, asked = self._tagger.encoder, []
        windows: list[Window] = []
        for number, (text, slots) in enumerate(readings):
            for window in encoder.windows(text.tokens, sentence_flags(text.tokens, text.discourse)):
                own = [
                    (place - window.offset, gap) for place, gap in slots if place in window.owned
                ]
                asked += [(number, len(windows), *slot) for slot in own]
                windows.append(window)
        owners, rows, places, gaps = sent(torch.tensor(asked).T, right.device)
        *_, keep = self.network.propose(*(sent(a, right.device) for a in encoder.collate(windows)))
        kept = keep[rows, places, gaps].float().clamp(1 - _SUREST, _SUREST).log()
        verdicts = torch.zeros_like(right).index_add(0, owners, kept)
        return -(right * verdicts + (1 - right) * (-verdicts.expm1()).log()).sum()

    def save(self, folder: Path) -> None:
        dtype = torch.int8 if self._storage == "int8" else torch.float16
        with replacing(folder) as partial:  # its base may lie in the folder
            save_tagger(self._tagger, partial, dtype, base=self._base)
            shutil.rmtree(folder)
