"""Gather every source's candidates for a sentence, and the evidence for each."""

from collections.abc import Sequence
from dataclasses import dataclass

from gecnet.candidate import Reading
from gecnet.draft import Draft
from gecnet.ensemble.signals import PARSED_KINDS, add_signals
from gecnet.frames.source import FrameSource
from gecnet.lm.model import LanguageModel
from gecnet.rules.catalogue import rule_hits
from gecnet.rules.spelling import Speller
from gecnet.rules.vetoes import vetoes
from gecnet.tagger.tagger import Tagger
from gecnet.text.mending import mended
from gecnet.text.parsing import parse
from gecnet.usage.table import HashedTable

_DOUBT = 0.08  # a tagger's probability below which the parse never changes the decision


@dataclass
class Proposer:
    tagger: Tagger
    speller: Speller
    frames: FrameSource
    lm: LanguageModel
    counts: HashedTable
    parse_everything: bool = False

    def read(self, essays: Sequence[Sequence[Draft]]) -> list[list[Reading]]:
        tagged = self.tagger.read([[(d.tokens, d.context) for d in essay] for essay in essays])
        for drafts, readings in zip(essays, tagged, strict=True):
            # One essay at a time, so that not even rounding depends on the rest of a batch.
            doubted = [reading for reading in readings if self._needs_parse(reading)]
            for reading, parsed in zip(doubted, parse(r.tokens for r in doubted), strict=True):
                reading.parse = parsed
            for draft, reading in zip(drafts, readings, strict=True):
                self._complete(draft, reading)
        return tagged

    def _needs_parse(self, reading: Reading) -> bool:
        doubted = any(
            c.tagger > _DOUBT and c.kind in PARSED_KINDS for c in reading.candidates.values()
        )
        return doubted or self.frames.needs_parse(reading.tokens, every_frame=self.parse_everything)

    def _complete(self, draft: Draft, reading: Reading) -> None:
        tokens = reading.tokens
        self.speller.propose(reading)
        self.frames.propose(reading)
        for rule, change in rule_hits(tokens, self.counts):
            candidate = reading.propose(change, rule.kind)
            candidate.rule, candidate.kind = rule.name, rule.kind
        reading.candidates = {k: c for k, c in reading.candidates.items() if draft.allows(k)}
        for change, candidate in reading.candidates.items():
            # Only a few words are copied, so a sentence of any length costs linear time.
            first = max(0, change.start - 8)
            near = tokens[first : change.end + 8]
            shifted = change._replace(start=change.start - first, end=change.end - first)
            candidate.lm_delta = self.lm.delta(near, mended(near, [shifted])[0])
            add_signals(candidate, reading, self.counts)
            candidate.signals |= dict.fromkeys(vetoes(candidate, reading), 1.0)
