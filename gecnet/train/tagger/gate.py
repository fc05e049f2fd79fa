"""Fit a finished tagger's gate to what its other heads say. That needs no labels."""

import logging
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from random import Random
from typing import NamedTuple

import torch
from safetensors.torch import save
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits

from gecnet.neural.batching import batches_by_length
from gecnet.sources.tagger.description import GATE
from gecnet.sources.tagger.flags import sentence_flags
from gecnet.sources.tagger.gate import Gate
from gecnet.sources.tagger.labels import ANCHOR
from gecnet.sources.tagger.storage import TaggerModel, load_tagger
from gecnet.text.discourse import discourses
from gecnet.train.data.annotated import Example, examples_of
from gecnet.train.data.corpora import Corpora, corrupted_examples

log = logging.getLogger(__name__)

_LOST = 0.002  # the share of the candidates' probability that may fall at shut slots
_MOST_RARITY = 10
_ESSAYS = 400  # from each annotated corpus
_CONSTRUCTION_SENTENCES = 8000
_BATCH_TOKENS = 1024
_ROUNDING = 1e-3  # so that the last slot which must be open is open
_STEPS, _SLOTS_IN_A_STEP, _RATE = 4000, 256, 3e-3


class Slots(NamedTuple):
    words: Tensor  # [slots, the word and its two neighbours, width]
    keep: Tensor  # [slots, word or gap]
    best: Tensor  # the probability of each slot's likeliest action
    action: Tensor  # and its number; those of a gap follow those of a word


def add_gate(folder: Path, corpora: Corpora, floor: float, device: str) -> None:
    log.info("Fitting the gate")
    model = load_tagger(folder, device=device)
    model.network.to(device)
    essays = [[example.tokens for example in essay] for essay in _essays(corpora)]
    gate = fit_gate(slots_of(model, essays), floor)
    (folder / GATE).write_bytes(save(gate.state_dict()))


def slots_of(model: TaggerModel, essays: Sequence[Sequence[Sequence[str]]]) -> Slots:
    network, encoder = model
    windows = [
        window
        for essay in essays
        for tokens, discourse in zip(essay, discourses(essay), strict=True)
        for window in encoder.windows(tokens, sentence_flags(tokens, discourse))
    ]
    every = [*network.labels.word_actions, *network.labels.gap_actions]
    anchor = next((number for number, own in enumerate(every) if own.label == ANCHOR), -1)
    device, found = network.hidden.weight.device, []
    for numbers in batches_by_length([len(window.ids) for window in windows], _BATCH_TOKENS):
        batch = encoder.collate([windows[number] for number in numbers])
        ids, mask, flags, firsts, lasts, choices = (torch.from_numpy(a).to(device) for a in batch)
        with torch.no_grad():
            words = network.read(ids, mask, flags, firsts, lasts)
            actions, probabilities, keep = network.propose_from(words, flags, firsts, choices)
        actions[:, :, 1] += len(network.labels.word_actions)
        # A faint anchor is enough, as it is averaged with the label on its word.
        probabilities = torch.where(actions == anchor, probabilities.sqrt(), probabilities)
        words = words.half().cpu().unfold(1, 3, 1).transpose(2, 3)
        for row, number in enumerate(numbers):
            size = len(windows[number].starts)
            keep[row, size - 1, 0], probabilities[row, size - 1, 0] = 1, 0  # it has no word
            best, place = probabilities[row, :size].flatten(1).max(1)
            action = actions[row, :size].flatten(1)[range(size), place]
            found.append((words[row, :size], keep[row, :size].cpu(), best.cpu(), action.cpu()))
    return Slots(*map(torch.cat, zip(*found, strict=True)))


def fit_gate(slots: Slots, floor: float) -> Gate:
    targets = torch.column_stack([slots.keep, slots.best]).clamp(0, 1)
    gate, random = Gate(slots.words.shape[-1]), torch.Generator().manual_seed(0)
    gate.bias.data = targets.mean(0).logit(1e-4)
    weights = torch.ones_like(targets)
    weights[:, -1] = _rarity(slots, floor)
    optimiser = torch.optim.AdamW(gate.parameters(), _RATE, weight_decay=0.1)
    schedule = torch.optim.lr_scheduler.LinearLR(optimiser, 1, 0, _STEPS)
    for rows in torch.randint(len(targets), (_STEPS, _SLOTS_IN_A_STEP), generator=random):
        logits = gate(slots.words[rows].float()).squeeze(1)
        optimiser.zero_grad()
        binary_cross_entropy_with_logits(logits, targets[rows], weights[rows]).backward()
        optimiser.step()
        schedule.step()
    gate.requires_grad_(False)
    doubts = torch.cat([gate(part.float())[:, 0, -1] for part in slots.words.split(_BATCH_TOKENS)])
    ranked, order = doubts.sort()
    lost = (weights[:, -1] * slots.best * (slots.best >= floor))[order].cumsum(0)
    shut = int((lost < _LOST * lost[-1]).sum())
    gate.bias[-1] -= ranked[shut] - _ROUNDING
    log.info("The gate skips %.0f%% of the words", 100 * shut / len(ranked))
    return gate


def _rarity(slots: Slots, floor: float) -> Tensor:
    """A rare action counts for more, or the gate could give up a whole construction."""
    is_candidate = slots.best >= floor
    counts = torch.bincount(slots.action, is_candidate.float()).clamp(min=1)
    rarity = (counts.max() / counts).sqrt().clamp(max=_MOST_RARITY)
    return torch.where(is_candidate, rarity[slots.action], 1.0)


def _essays(corpora: Corpora) -> Iterator[list[Example]]:
    """The constructions are there because essays hold too few of the rarer errors."""
    yield from corpora.dev_essays()
    random = Random(corpora.recipe.seed)
    for source in corpora.train:
        yield from map(
            examples_of, islice(source.rows.shuffle(seed=0, keep_in_memory=True), _ESSAYS)
        )
    for source in corpora.constructions:
        rows = source.rows.shuffle(seed=0, keep_in_memory=True)
        for row in islice(rows, _CONSTRUCTION_SENTENCES):
            yield corrupted_examples(row, corpora.generator, random)
