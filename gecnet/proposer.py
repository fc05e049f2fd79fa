"""Gather every source's candidates for a sentence, and the evidence for each."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from math import inf
from typing import Protocol

from gecnet.candidate import Reading
from gecnet.draft import Draft
from gecnet.ensemble.signals import add_signals, needs_parse
from gecnet.frames.source import FrameSource
from gecnet.lm.model import LanguageModel
from gecnet.rules.catalogue import rule_hits
from gecnet.rules.spelling import Speller
from gecnet.rules.vetoes import vetoes
from gecnet.tagger.tagger import Tagger
from gecnet.text.changes import Change
from gecnet.text.mending import mended
from gecnet.text.parsing import parse_groups
from gecnet.usage.table import HashedTable


class Reader(Protocol):
    @property
    def on_gpu(self) -> bool: ...

    def read(self, essays: Sequence[Sequence[Draft]]) -> list[list[Reading]]: ...


@dataclass
class Proposer:
    tagger: Tagger
    speller: Speller
    frames: FrameSource
    lm: LanguageModel
    counts: HashedTable
    parse_everything: bool = False

    @property
    def on_gpu(self) -> bool:
        return self.tagger.runtime.on_gpu

    def read(self, essays: Sequence[Sequence[Draft]]) -> list[list[Reading]]:
        tagged = self.tagger.read([[(d.tokens, d.context) for d in essay] for essay in essays])
        doubted = [list(filter(self._needs_parse, readings)) for readings in tagged]
        parses = parse_groups([[reading.tokens for reading in group] for group in doubted])
        for reading, parsed in zip(chain(*doubted), parses, strict=True):
            reading.parse = parsed
        # A source at a time, so that its tables stay in the processor's cache.
        for propose in (self.speller.propose, self.frames.propose, self._propose_by_rule):
            for reading in chain(*tagged):
                propose(reading)
        for draft, reading in zip(chain(*essays), chain(*tagged), strict=True):
            reading.candidates = {k: c for k, c in reading.candidates.items() if draft.allows(k)}
        for add_evidence in (self._add_lm_deltas, self._add_signals):
            for reading in chain(*tagged):
                add_evidence(reading)
        return tagged

    def _needs_parse(self, reading: Reading) -> bool:
        doubted = any(needs_parse(c, reading) for c in reading.candidates.values())
        return doubted or self.frames.needs_parse(reading.tokens, every_frame=self.parse_everything)

    def _propose_by_rule(self, reading: Reading) -> None:
        for rule, change in rule_hits(reading.tokens, self.counts):
            candidate = reading.propose(change, rule.kind)
            candidate.rule, candidate.kind = rule.name, rule.kind

    def _add_lm_deltas(self, reading: Reading) -> None:
        best: dict[tuple[int, int], float] = {}
        for (start, end, replacement), candidate in reading.candidates.items():
            # Only a few words are copied, so a sentence of any length costs linear time.
            first = max(0, start - 8)
            near = reading.tokens[first : end + 8]
            (shifted,) = mended(near, [Change(start - first, end - first, replacement)])
            candidate.lm_delta = self.lm.delta(near, shifted)
            best[start, end] = max(best.get((start, end), -inf), candidate.lm_delta)
        for change, candidate in reading.candidates.items():
            candidate.lm_behind = candidate.lm_delta - best[change[:2]]

    def _add_signals(self, reading: Reading) -> None:
        for candidate in reading.candidates.values():
            add_signals(candidate, reading, self.counts)
            candidate.signals |= dict.fromkeys(vetoes(candidate, reading), 1.0)
