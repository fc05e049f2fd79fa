"""Class numbers for every head, and the loss on them."""

from collections.abc import Sequence

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from gecnet.sources.tagger.flags import NOUN_FLAGS, VERB_FLAGS, word_flags
from gecnet.sources.tagger.labels import (
    DELETE,
    NOUN_LABELS,
    OTHER,
    VERB_TYPES,
    Head,
    Labels,
    VerbLabel,
)
from gecnet.sources.tagger.network import Scores
from gecnet.train.tagger.labelling import Labelling, Placed

IGNORED = -1

_COLUMN = {name: column for column, name in enumerate(Scores._fields)}
_WORD_COLUMNS = slice(0, _COLUMN["gap_preposition_presence"])
_GAP_COLUMNS = slice(_WORD_COLUMNS.stop, len(_COLUMN))
_FINITENESS_WEIGHT = 0.3  # it only conditions the error type, and its labels are a rule's


class TargetEncoder:
    def __init__(self, labels: Labels) -> None:
        self._labels = labels
        self.constructions = labels.taught
        self._verbs, self._words, self._gaps = (
            {label: number for number, label in enumerate(names)}
            for names in (labels.verbs, labels.words, labels.gaps)
        )

    def can_express(self, placed: Placed) -> bool:
        head, label = placed.action
        if head is Head.RESIDUAL:
            return label != OTHER and label in (self._gaps if placed.in_gap else self._words)
        return head is not Head.VERB or label in self._verbs

    def encode(self, tokens: Sequence[str], labelling: Labelling) -> NDArray[np.int16]:
        """Return [slots, heads], with the heads in the order of `Scores`."""
        targets = np.array([*map(self._unchanged, tokens), self._unchanged(None)], np.int16)
        for position, finite in labelling.finite.items():
            targets[position, _COLUMN["finiteness"]] = finite
        placed = [label for labels in labelling.edits for label in labels]
        for label in sorted(placed, key=lambda label: label.action.head is Head.RESIDUAL):
            self._place(targets[label.position], label)
        targets[list(labelling.masked_words), _WORD_COLUMNS] = IGNORED
        targets[list(labelling.masked_gaps), _GAP_COLUMNS] = IGNORED
        return targets

    def _unchanged(self, token: str | None) -> list[int]:
        classes = {"gap_preposition_presence": 0, "gap_article_presence": 0, "gap_residual": 0}
        if token is not None:
            classes["residual"] = 0
            if word_flags(token) & VERB_FLAGS:
                classes["verb_type"] = 0
            if word_flags(token) & NOUN_FLAGS:
                classes["noun"] = 0
            if token.lower() in self._labels.choices:
                classes |= self._present(token.lower())
        return [classes.get(name, IGNORED) for name in _COLUMN]

    def _present(self, word: str, prefix: str = "") -> dict[str, int]:
        number, prepositions = self._labels.choices[word], len(self._labels.prepositions)
        head = prefix + ("preposition" if number < prepositions else "article")
        choice = number if number < prepositions else number - prepositions
        return {f"{head}_presence": 1, f"{head}_choice": choice}

    def _place(self, row: NDArray[np.int16], placed: Placed) -> None:
        head, label = placed.action
        prefix = "gap_" if placed.in_gap else ""
        if head is Head.RESIDUAL or not self.can_express(placed):
            # The other heads are conditioned on the residual head keeping.
            row[_GAP_COLUMNS if placed.in_gap else _WORD_COLUMNS] = IGNORED
            known = self._gaps if placed.in_gap else self._words
            classes = {f"{prefix}residual": known.get(label, known[OTHER])}
        elif head is Head.VERB:
            error_type = VERB_TYPES.index(VerbLabel.parse(label).type)
            classes = {"verb_type": error_type, "verb_correction": self._verbs[label]}
        elif head is Head.NOUN:
            classes = {"noun": NOUN_LABELS.index(label)}
        elif label == DELETE:
            classes = {f"{head}_presence": 0, f"{head}_choice": IGNORED}
        else:
            classes = self._present(label.split()[-1], prefix)
        for name, number in classes.items():
            row[_COLUMN[name]] = number


def summed_loss(scores: Scores, targets: Tensor) -> Tensor:
    """Return the negative log-likelihood of `targets`, [windows, slots, draws, heads].

    The mean over a teacher's draws is the cross-entropy with its probabilities.
    """
    return torch.stack([_loss_of_one(scores, own) for own in targets.unbind(2)]).mean()


def _loss_of_one(scores: Scores, targets: Tensor) -> Tensor:
    finiteness = targets[..., _COLUMN["finiteness"]].unsqueeze(-1)
    given = torch.where(finiteness == 1, scores.verb_type[..., 1, :], scores.verb_type[..., 0, :])
    # Where the decision list abstained, finiteness is summed out.
    either = (scores.finiteness.unsqueeze(-1) + scores.verb_type).logsumexp(-2)
    scores = scores._replace(
        verb_type=torch.where(finiteness == IGNORED, either, given),
        finiteness=scores.finiteness * _FINITENESS_WEIGHT,
    )
    losses = [
        torch.nn.functional.nll_loss(
            head.flatten(0, 1), classes.flatten(), ignore_index=IGNORED, reduction="sum"
        )
        for head, classes in zip(scores, targets.unbind(-1), strict=True)
    ]
    return torch.stack(losses).sum()
