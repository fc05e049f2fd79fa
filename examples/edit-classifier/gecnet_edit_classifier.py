"""A scorer that learns which edits annotators accept, from the words in them and beside them."""

import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path

import torch
from safetensors.torch import load_file, save_file
from torch import Tensor, nn

import gecnet

Sentences = Sequence[gecnet.SentenceCandidates]

WEIGHTS = "model.safetensors"
CLUES = 4


class EditClassifier:
    def __init__(self, name: str, resources: gecnet.Resources, buckets: int = 20_000) -> None:
        self.buckets, self.device = buckets, resources.device
        clues = nn.Embedding(buckets, 16)
        nn.init.zeros_(clues.weight)  # so that a clue which training never saw says nothing
        self.network = nn.Sequential(clues, nn.Flatten(), nn.Dropout(), nn.Linear(CLUES * 16, 1))
        if (saved := resources.path(f"scorers/{name}/{WEIGHTS}")).exists():
            self.network.load_state_dict(load_file(saved))
        self.network.to(self.device).eval()

    @torch.no_grad()
    def score(self, sentences: Sentences) -> Iterator[dict[str, float]]:
        for log_odds in self.log_odds(sentences).clamp(-4, 4).tolist():
            yield {"accepted": log_odds}

    def network_to_train(self) -> nn.Module:
        return self.network

    def loss(self, sentences: Sentences, right: Tensor) -> Tensor:
        log_odds = self.log_odds(sentences)
        return nn.functional.binary_cross_entropy_with_logits(log_odds, right, reduction="sum")

    def save(self, folder: Path) -> None:
        save_file(self.network.state_dict(), folder / WEIGHTS)

    def log_odds(self, sentences: Sentences) -> Tensor:
        ids = [self.clues(s.tokens, edit) for s in sentences for edit in s.candidates]
        return self.network(torch.tensor(ids, device=self.device)).squeeze(1)

    def clues(self, tokens: Sequence[str], edit: gecnet.TokenEdit) -> list[int]:
        start, end, new = edit
        old, before, after = tokens[start:end], tokens[:start][-1:], tokens[end:][:1]
        parts = (["new", *new], [*old, ">", *new], [*before, "<", *new], [*new, "|", *after])
        return [zlib.crc32(ascii(part).lower().encode()) % self.buckets for part in parts]
