"""Average a fine-tuned tagger's weights with its parent's, until it finds what the parent found."""

import logging
from collections.abc import Sequence
from random import Random

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.tagger.prediction import predict
from gecnet.sources.tagger.storage import TaggerModel
from gecnet.sources.tagger.torch_runtime import TorchRuntime
from gecnet.train.data.general_english import passages
from gecnet.train.synthetic.generator import ErrorGenerator

log = logging.getLogger(__name__)

_DENSITY = 0.7
_LEAST_STEP, _LARGEST_SHARE = 0.05, 0.9
_LEAST_ERRORS = 20


def retain(
    tagger: TaggerModel, parent: TaggerModel, texts: Sequence[str], share: float, retention: float
) -> float:
    """Give the parent `share` of the weights, or more if `retention` needs it. Return its share.

    Retention is how much of the parent's probability is left on the errors that it finds in
    general English. It falls most when a corpus leaves many errors unmarked.
    """
    weights = parent.network.to(tagger.network.hidden.weight.device).state_dict()
    mix_with_parent(tagger.network, weights, share)
    sentences = _corrupted(texts) if retention else []
    known = _error_probabilities(parent, sentences)
    found = known > 0.5
    while found.sum() >= _LEAST_ERRORS and share < _LARGEST_SHARE:
        left = np.minimum(_error_probabilities(tagger, sentences), known)
        kept = left[found].sum() / known[found].sum()
        log.info("With the parent's weight at %.2f, retention is %.3f", share, kept)
        if kept >= retention:
            break
        # What is lost is about in proportion to the trained weights' share.
        enough = 1 - (1 - share) * (1 - retention) / (1 - float(kept))
        raised = round(min(_LARGEST_SHARE, max(enough, share + _LEAST_STEP)), 2)
        mix_with_parent(tagger.network, weights, (raised - share) / (1 - share))
        share = raised
    return share


@torch.no_grad()
def mix_with_parent(network: torch.nn.Module, parent: dict[str, Tensor], share: float) -> None:
    """Move each weight part of the way back. The rows of new labels have nowhere to go back to."""
    for name, weight in network.named_parameters():
        if weight.requires_grad:  # a frozen one is the parent's already, and may be a mapped file
            weight[: len(parent[name])].lerp_(parent[name].to(weight), share)


def _corrupted(texts: Sequence[str]) -> list[SentenceCandidates]:
    random, generator = Random(0), ErrorGenerator()
    parses = (parse for passage in passages(texts, for_measuring=True) for parse in passage)
    return [SentenceCandidates(generator.corrupt(parse, random, _DENSITY)[0]) for parse in parses]


def _error_probabilities(
    tagger: TaggerModel, sentences: Sequence[SentenceCandidates]
) -> NDArray[np.float32]:
    """Return one for each word and for the gap before it."""
    predictions = predict(tagger.encoder, TorchRuntime(tagger.network.eval()), sentences)
    found = {id(sentence): 1 - own.keep[:-1].ravel() for sentence, own in predictions}
    return np.concatenate([np.zeros(0, np.float32), *(found[id(one)] for one in sentences)])
