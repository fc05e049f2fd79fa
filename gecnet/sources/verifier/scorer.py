"""The verifier as a scorer that can learn."""

import math
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gecnet import checkpoint
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.features import each_candidate, log_odds, with_type_terms
from gecnet.sources.protocols import Features, Resources
from gecnet.sources.tagger.description import read_description, read_encoder
from gecnet.sources.tagger.prediction import predict
from gecnet.sources.tagger.serving import own_or_served_runtime
from gecnet.sources.tagger.source import TaggerSource
from gecnet.sources.verifier.readings import readings

if TYPE_CHECKING:
    import torch


class VerifierScorer:
    """It has a tagger's network and files, so it runs wherever a tagger does."""

    costly = True

    def __init__(self, name: str, resources: Resources, model: str = "") -> None:
        self._folder, self._device = resources.path(model), resources.device
        self._encoder = read_encoder(self._folder, read_description(self._folder))
        self._runtime = own_or_served_runtime(
            self._folder,
            device=resources.device,
            precision=resources.precision,
            cache_key=resources.checkpoint.checksum_of(model),
        )

    @staticmethod
    def bundle(options: dict[str, Any], folder: Path, subfolder: str) -> dict[str, Any]:
        """Start from the tagger of the checkpoint that a recipe names, or else from its own."""
        if options.get("model"):
            return TaggerSource.bundle(options, folder, subfolder)
        shutil.copytree(folder / checkpoint.TAGGER, folder / subfolder)
        return {"model": subfolder}

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Features]:
        pairs = zip(each_candidate(sentences), self.verdicts(sentences), strict=True)
        for (_, candidate), verdict in pairs:
            yield with_type_terms({"odds": log_odds(verdict) / 2}, candidate.error_type)

    def verdicts(self, sentences: Sequence[SentenceCandidates]) -> list[float]:
        """Return each candidate's probability of being right."""
        own = readings(sentences)
        predicted = predict(self._encoder, self._runtime, [reading.text for reading in own])
        keeps = {id(text): proposals.keep for text, proposals in predicted}
        return [math.prod(map(keeps[id(text)].item, slots)) for text, slots in own]

    def network_to_train(self) -> "torch.nn.Module":
        from gecnet.sources.verifier.learning import Learner

        del self._runtime  # it holds another copy of the network
        self._learner = Learner(self._folder, self._device)
        return self._learner.network

    def loss(
        self, sentences: Sequence[SentenceCandidates], right: "torch.Tensor"
    ) -> "torch.Tensor":
        return self._learner.loss(readings(sentences), right)

    def save(self, folder: Path) -> None:
        self._learner.save(folder)
