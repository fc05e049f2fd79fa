"""A checkpoint's sources and scorers, run one after the other over a batch of sentences."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from gecnet.errors import GecnetError
from gecnet.pipeline.order import PARSING, PROPOSALS, running_order
from gecnet.pipeline.parses import add_parses
from gecnet.pipeline.proposals import add_rewrites, propose_given
from gecnet.pipeline.sentence_state import SentenceState
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.sources.outside.scorer import ProposalScorer
from gecnet.sources.protocols import Finding, Rewriter, Scorer, Source
from gecnet.text.stopwatch import timed


class Components:
    """Each runs over the whole batch in turn, so that its tables stay in the processor's cache."""

    def __init__(self, by_name: Mapping[str, object], types: Mapping[str, str]) -> None:
        self._order = running_order(by_name, types)
        self.sources = {name: c for name, c in by_name.items() if isinstance(c, Source)}
        scorers = ((name, by_name[name]) for name in self._order.scoring)
        self.scorers = {name: c for name, c in scorers if isinstance(c, Scorer)}
        self.costly = [name for name, c in self.scorers.items() if getattr(c, "costly", False)]
        self.outside = [name for name, c in by_name.items() if isinstance(c, ProposalScorer)]
        self._live = {name: c for name, c in by_name.items() if isinstance(c, Rewriter)}
        self.systems = [name for name in self.outside if name not in self._live]  # callers give

    def propose(self, states: Sequence[SentenceState]) -> list[SentenceCandidates]:
        """Return each sentence with those of the sources' candidates that it allows."""
        for name, rewriter in self._live.items():
            with timed(name):
                add_rewrites([s for s in states if name not in s.proposals], name, rewriter)
        sentences = [
            SentenceCandidates(
                state.tokens,
                discourse=state.discourse,
                chunk=state.chunk,
                likely_parse=state.parse,
                proposals=state.open_proposals(),
            )
            for state in states
        ]
        for name in self._order.proposing:
            if name == PARSING:
                with timed("parsing"):
                    add_parses(sentences, self._order.parse_requests)
            elif name == PROPOSALS:
                propose_given(sentences)
            else:
                with timed(name):
                    self.sources[name].propose(sentences)
        for state, sentence in zip(states, sentences, strict=True):
            sentence.candidates = {e: c for e, c in sentence.candidates.items() if state.allows(e)}
        return sentences

    def score(
        self, sentences: Sequence[SentenceCandidates], is_in_doubt: Callable[[Candidate], bool]
    ) -> None:
        self.score_cheaply(sentences)
        if self.costly:
            self.score_dearly(sentences, is_in_doubt)

    def score_cheaply(self, sentences: Sequence[SentenceCandidates]) -> None:
        with_candidates = [sentence for sentence in sentences if sentence.candidates]
        for name in self.scorers:
            if name not in self.costly:
                self._add_features(name, with_candidates)

    def score_dearly(
        self, sentences: Sequence[SentenceCandidates], is_in_doubt: Callable[[Candidate], bool]
    ) -> None:
        doubted = [
            replace(sentence, candidates=own)
            for sentence in sentences
            if (own := {e: c for e, c in sentence.candidates.items() if is_in_doubt(c)})
        ]
        for name in self.costly:
            self._add_features(name, doubted)

    def _add_features(self, name: str, sentences: Sequence[SentenceCandidates]) -> None:
        candidates = [c for sentence in sentences for c in sentence.candidates.values()]
        with timed(name):
            found = list(self.scorers[name].score(sentences)) if candidates else []
        if len(found) != len(candidates):
            raise GecnetError(
                f"the scorer {name!r} gave {len(found)} sets of features "
                f"for {len(candidates)} candidates"
            )
        for candidate, own in zip(candidates, found, strict=True):
            features = own.features if isinstance(own, Finding) else own
            if not math.isfinite(sum(features.values())):
                raise GecnetError(f"the scorer {name!r} gave a feature that is not a finite number")
            candidate.features[name] = features
            if isinstance(own, Finding):
                _record(own, name, candidate)


def _record(finding: Finding, scorer: str, candidate: Candidate) -> None:
    vetoes = finding.vetoes
    candidate.vetoes += (vetoes,) if isinstance(vetoes, str) else tuple(vetoes)
    candidate.disputed |= finding.disputed
    candidate.exempt |= finding.exempt
    if finding.notes:
        candidate.notes.update(finding.notes)
    if finding.prior:
        if not 0 < finding.prior <= 1:
            raise GecnetError(f"the scorer {scorer!r} gave a prior that is not a probability")
        candidate.priors[scorer] = finding.prior
