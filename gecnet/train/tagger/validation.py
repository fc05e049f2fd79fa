"""Score a tagger by itself on dev, to choose among its weights as it trains."""

import numpy as np

from gecnet.evaluation.scoring import is_right
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.tagger.storage import TaggerModel
from gecnet.sources.tagger.tagger import Tagger
from gecnet.sources.tagger.torch_runtime import TorchRuntime
from gecnet.train.data.dev import DevSet

_FLOOR = 0.3


def tagger_score(model: TaggerModel, dev: DevSet) -> float:
    """Return the F0.5 of the tagger's own labels, at its best threshold. It needs no parse."""
    network = model.network
    sentences = [
        SentenceCandidates(state.tokens, discourse=state.discourse)
        for essay in dev.states()
        for state in essay
    ]
    Tagger("tagger", model.encoder, network.labels, TorchRuntime(network), _FLOOR).propose(
        sentences
    )
    ranked = sorted(
        (-candidate.sources["tagger"], is_right(gold.tokens, edit, gold.annotations[0]))
        for gold, sentence in zip(dev.sentences, sentences, strict=True)
        for edit, candidate in sentence.candidates.items()
    )
    right, proposed = np.cumsum([hit for _, hit in ranked]), np.arange(1, len(ranked) + 1)
    return float(np.max(125 * right / (0.25 * dev.edit_count + proposed), initial=0))
