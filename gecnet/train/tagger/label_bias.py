"""Give a corpus's own corrections back the probability that averaging with the parent took.

The parent is sure to keep a word that only this corpus changes, so the average hardly proposes
the change. Biases are only raised: a corpus that leaves errors unmarked must not lower them.
"""

from collections.abc import Sequence
from itertools import islice

import torch
from torch import Tensor

from gecnet.neural.transfer import sent
from gecnet.sources.tagger.network import Scores
from gecnet.sources.tagger.storage import TaggerModel
from gecnet.train.data.corpora import WeightedCorpus
from gecnet.train.recipe import Stage
from gecnet.train.stream import BatchStream, Position
from gecnet.train.synthetic.generator import ErrorGenerator
from gecnet.train.tagger.blocks import TaggerBlocks
from gecnet.train.tagger.targets import IGNORED

_HEADS = ("residual", "gap_residual")  # those whose labels come from the data
_MOST_BATCHES = 50
_PENALTY = 0.1  # on the squared offsets, without which a label that is never wrong has no optimum


def raise_label_biases(tagger: TaggerModel, corpora: Sequence[WeightedCorpus]) -> None:
    network = tagger.network.eval()
    stage = Stage(name="label-bias", epochs=1)
    blocks = TaggerBlocks(stage, corpora, ErrorGenerator(), tagger.encoder, network.labels, seed=0)
    device = network.hidden.weight.device
    seen: dict[str, list[tuple[Tensor, Tensor]]] = {head: [] for head in _HEADS}
    for step in islice(BatchStream(blocks).steps(Position()), _MOST_BATCHES):
        batch, wanted = step.batches[0].content
        *inputs, classes = (sent(array, device) for array in (*batch, wanted.squeeze(2)))
        with torch.no_grad():
            scores: Scores = network(*inputs)
        for head, own in seen.items():
            right = classes[..., Scores._fields.index(head)].long()
            own.append((getattr(scores, head)[right != IGNORED], right[right != IGNORED]))
    for head, own in seen.items():
        # A GPU sums in any order, so this would differ there from run to run.
        log_probabilities, right = (torch.cat(parts).cpu() for parts in zip(*own, strict=True))
        offsets = best_offsets(log_probabilities, right).clamp_min(0)
        network.head_layers[head].bias.data += offsets.to(device)


def best_offsets(log_probabilities: Tensor, right: Tensor) -> Tensor:
    """Return what to add to each class's logit for the most likelihood.

    Class 0 is "keep". Class 1 is an edit that no label can make, so raising it would find nothing,
    and would only take probability from every other edit.
    """
    used = right.unique()
    used = used[used > 1]
    offsets = log_probabilities.new_zeros(len(used), requires_grad=True)
    unmoved = log_probabilities.new_zeros(log_probabilities.shape[1])
    optimiser = torch.optim.LBFGS([offsets], line_search_fn="strong_wolfe")

    def loss() -> Tensor:
        optimiser.zero_grad()
        logits = log_probabilities + unmoved.index_add(0, used, offsets)
        total = torch.nn.functional.cross_entropy(logits, right, reduction="sum")
        total = total + _PENALTY * offsets.square().sum() / 2
        total.backward()
        return total

    if len(used):
        optimiser.step(loss)
    return unmoved.index_add(0, used, offsets.detach())
