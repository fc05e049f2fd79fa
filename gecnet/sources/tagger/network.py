"""One encoder pass, read by every head."""

from typing import NamedTuple, cast

import torch
from torch import Tensor, nn
from transformers import PreTrainedModel

from gecnet.neural.masks import finished_mask
from gecnet.sources.tagger.flags import NOUN_FLAGS, VERB_FLAGS, Flag
from gecnet.sources.tagger.gate import Gate, Ranked
from gecnet.sources.tagger.labels import NOUN_LABELS, VERB_TYPES, Labels, VerbLabel

PROPOSALS = 5  # the likeliest actions of each word, and of each gap, leave the device

_KEEP_BIAS = 5.0
_IMPOSSIBLE = -1e4


class Scores(NamedTuple):
    """Log-probabilities, [windows, slots, classes]. Class 0 of a presence head is "absent"."""

    preposition_presence: Tensor
    preposition_choice: Tensor
    article_presence: Tensor
    article_choice: Tensor
    finiteness: Tensor
    verb_type: Tensor  # [windows, slots, finiteness, type]
    verb_correction: Tensor  # each label's probability given its type
    noun: Tensor
    residual: Tensor
    gap_preposition_presence: Tensor
    gap_preposition_choice: Tensor
    gap_article_presence: Tensor
    gap_article_choice: Tensor
    gap_residual: Tensor


class TaggerNetwork(nn.Module):
    verb_types: Tensor

    def __init__(self, encoder: PreTrainedModel, labels: Labels, head_size: int) -> None:
        super().__init__()
        self.encoder = encoder
        self.labels = labels
        width = encoder.config.hidden_size
        embedding_width = cast(nn.Embedding, encoder.get_input_embeddings()).embedding_dim
        self.flag_embedding = nn.Linear(len(Flag), embedding_width, bias=False)
        nn.init.zeros_(self.flag_embedding.weight)
        self.hidden = nn.Linear(3 * width, head_size)
        self.dropout = nn.Dropout(0.0)
        self.gate: Gate | None = None
        prepositions, determiners = len(labels.prepositions), len(labels.determiners)
        sizes = {
            "preposition_presence": 2,
            "preposition_choice": prepositions,
            "article_presence": 2,
            "article_choice": determiners,
            "trust": 1,  # added to the writer's own choice, so the rest can learn what fits
            "finiteness": 2,
            "verb_type": 2 * len(VERB_TYPES),
            "verb_correction": len(labels.verbs),
            "noun": len(NOUN_LABELS),
            "residual": len(labels.words),
            "gap_preposition_presence": 2,
            "gap_preposition_choice": prepositions,
            "gap_article_presence": 2,
            "gap_article_choice": determiners,
            "gap_residual": len(labels.gaps),
        }
        self.heads = nn.ModuleDict({name: nn.Linear(head_size, n) for name, n in sizes.items()})
        types = [VERB_TYPES.index(VerbLabel.parse(label).type) for label in labels.verbs]
        by_type = nn.functional.one_hot(torch.tensor(types), len(VERB_TYPES)).float()
        self.register_buffer("verb_types", by_type.T.contiguous(), persistent=False)
        self._start_by_keeping()

    def forward(
        self,
        ids: Tensor,
        mask: Tensor,
        flags: Tensor,
        firsts: Tensor,
        lasts: Tensor,
        choices: Tensor,
    ) -> Scores:
        return self._scores(_neighbourhoods(self.read(ids, mask, flags, firsts, lasts)), choices)

    def read(
        self, ids: Tensor, mask: Tensor, flags: Tensor, firsts: Tensor, lasts: Tensor
    ) -> Tensor:
        """Return a state for each slot, with a margin of one at both ends."""
        embeddings = self.encoder.get_input_embeddings()(ids)
        embeddings = embeddings + self.flag_embedding(flags.to(embeddings.dtype))
        seen = mask if mask.is_cpu else finished_mask(self.encoder.config, mask, embeddings.dtype)
        states = self.encoder(inputs_embeds=embeddings, attention_mask=seen).last_hidden_state
        # A word's ending is in its last subword.
        return (_gather(states, firsts) + _gather(states, lasts)) / 2

    def propose(self, *batch: Tensor) -> Ranked:
        """Return the best actions, their probabilities, and the probability of no change.

        Each is [windows, slots, 2, ...], for the word and then the gap before it.
        """
        ids, mask, flags, firsts, lasts, choices = batch
        return self.propose_from(self.read(ids, mask, flags, firsts, lasts), flags, firsts, choices)

    def propose_from(self, words: Tensor, flags: Tensor, firsts: Tensor, choices: Tensor) -> Ranked:
        slot_flags = _gather(flags, firsts[:, 1:-1]).float()
        if self.gate is None:
            return self._best_actions(_neighbourhoods(words), slot_flags, choices)
        return self.gate.propose(self._best_actions, words, slot_flags, choices)

    def _scores(self, neighbourhood: Tensor, choices: Tensor) -> Scores:
        hidden = self.dropout(nn.functional.gelu(self.hidden(neighbourhood)))

        # One product for all heads is several times faster than fifteen narrow ones.
        layers = list(self.head_layers.values())
        weight = torch.cat([layer.weight for layer in layers])
        bias = torch.cat([layer.bias for layer in layers])
        outputs = nn.functional.linear(hidden, weight, bias).float()
        parts = outputs.split([layer.out_features for layer in layers], -1)
        logits = dict(zip(self.heads, parts, strict=True))

        trust = logits.pop("trust")
        own_preposition, own_article = self._own(choices)
        logits["preposition_choice"] = logits["preposition_choice"] + trust * own_preposition
        logits["article_choice"] = logits["article_choice"] + trust * own_article
        by_finiteness = logits["verb_type"].split(len(VERB_TYPES), -1)
        logits["verb_type"] = torch.stack(by_finiteness, -2)
        corrections = logits.pop("verb_correction")
        return Scores(
            verb_correction=self._within_types(corrections),
            **{name: values.log_softmax(-1) for name, values in logits.items()},
        )

    def _best_actions(self, neighbourhood: Tensor, slot_flags: Tensor, choices: Tensor) -> Ranked:
        p = Scores(*(scores.exp() for scores in self._scores(neighbourhood, choices)))
        own_preposition, own_article = self._own(choices)

        verb_type = (p.finiteness.unsqueeze(-1) * p.verb_type).sum(-2)
        specific = [
            _drop_or_swap(p.preposition_presence, p.preposition_choice, own_preposition),
            _drop_or_swap(p.article_presence, p.article_choice, own_article),
            _has(slot_flags, VERB_FLAGS)
            * (verb_type @ self.verb_types.float())
            * p.verb_correction,
            _has(slot_flags, NOUN_FLAGS) * p.noun[..., 1:],
        ]
        inserted = [
            p.gap_preposition_presence[..., 1:] * p.gap_preposition_choice,
            p.gap_article_presence[..., 1:] * p.gap_article_choice,
        ]
        word, gap = _best(specific, p.residual), _best(inserted, p.gap_residual)
        actions, probabilities, keep = (
            torch.stack(pair, 2) for pair in zip(word, gap, strict=True)
        )
        return actions, probabilities, keep

    @property
    def head_layers(self) -> dict[str, nn.Linear]:
        return cast(dict[str, nn.Linear], dict(self.heads))

    def _own(self, choices: Tensor) -> tuple[Tensor, Tensor]:
        prepositions = len(self.labels.prepositions)
        numbers = torch.arange(prepositions + len(self.labels.determiners), device=choices.device)
        own = (choices.unsqueeze(-1) == numbers).float()
        return own[..., :prepositions], own[..., prepositions:]

    def _within_types(self, logits: Tensor) -> Tensor:
        members = self.verb_types[1:].float()
        totals = (logits.unsqueeze(-2) + _IMPOSSIBLE * (1 - members)).logsumexp(-1, keepdim=True)
        return logits - (totals * members).sum(-2)

    @torch.no_grad()
    def _start_by_keeping(self) -> None:
        for name, layer in self.head_layers.items():
            layer.bias.zero_()
            if name in ("residual", "gap_residual"):
                layer.bias[0] = _KEEP_BIAS + 4  # against hundreds of classes
            elif name in ("noun", "gap_preposition_presence", "gap_article_presence"):
                layer.bias[0] = _KEEP_BIAS
            elif name in ("preposition_presence", "article_presence"):
                layer.bias[1] = _KEEP_BIAS / 2
        self.head_layers["trust"].bias.fill_(_KEEP_BIAS)
        self.head_layers["verb_type"].bias[:: len(VERB_TYPES)] = _KEEP_BIAS


def _neighbourhoods(words: Tensor) -> Tensor:
    return torch.cat([words[:, :-2], words[:, 1:-1], words[:, 2:]], -1)


def _gather(states: Tensor, positions: Tensor) -> Tensor:
    """Taking whole rows is several times faster in ONNX Runtime than `gather` is."""
    starts = torch.arange(states.shape[0], device=states.device).unsqueeze(1) * states.shape[1]
    rows = states.flatten(0, 1).index_select(0, (starts + positions).flatten())
    return rows.view(*positions.shape, states.shape[2])


def _has(flags: Tensor, wanted: int) -> Tensor:
    columns = [column for column, flag in enumerate(Flag) if flag & wanted]
    return flags[..., columns[0] : columns[-1] + 1].amax(-1, keepdim=True)


def _drop_or_swap(presence: Tensor, choice: Tensor, own: Tensor) -> Tensor:
    applies = own.sum(-1, keepdim=True)
    return applies * torch.cat([presence[..., :1], presence[..., 1:] * choice * (1 - own)], -1)


def _best(specific: list[Tensor], residual: Tensor) -> tuple[Tensor, Tensor, Tensor]:
    """Combine the heads. The specific ones speak given that the residual head keeps."""
    keep = residual[..., :1]
    actions = torch.cat([*(keep * head for head in specific), residual[..., 2:]], -1)
    for head in specific:
        # ONNX Runtime's plain sum is rounded differently by where a row lies in the batch.
        keep = keep * (1 - head.cumsum(-1)[..., -1:])
    probabilities, indices = actions.topk(PROPOSALS, -1)
    return indices, probabilities, keep.squeeze(-1)
