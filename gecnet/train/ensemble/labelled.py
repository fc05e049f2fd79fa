"""Dev's candidates, each with its features and whether the annotators made that edit."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain, repeat
from typing import NamedTuple

from gecnet.ensemble.selection import consistent
from gecnet.evaluation.scoring import is_right
from gecnet.formats.annotated import GoldEdit
from gecnet.pipeline.components import Components
from gecnet.pipeline.grouping import groups_of
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.text.token_edits import TokenEdit
from gecnet.train.data.dev import DevSet

_SENTENCES_AT_ONCE = 1000


class LabelledCandidate(NamedTuple):
    essay: int
    sentence: int  # counted over all the essays
    candidate: Candidate
    right: bool
    weight: float = 1.0  # in the regression's loss, and in choosing thresholds


def proposed_on(dev: DevSet, components: Components) -> list[SentenceCandidates]:
    """Return each sentence's candidates, with the features of all but the costly scorers."""
    sentences: list[SentenceCandidates] = []
    for essays in groups_of(_SENTENCES_AT_ONCE, dev.states_with_proposals(), len):
        batch = components.propose([state for essay in essays for state in essay])
        components.score_cheaply(batch)
        sentences += batch
    return sentences


def labelled_candidates(
    dev: DevSet, sentences: Iterable[SentenceCandidates], unmarked_weights: Sequence[float] = ()
) -> list[LabelledCandidate]:
    """A candidate for words that nobody marked has its essay's weight, if the essay has one."""
    weights = chain(unmarked_weights, repeat(1.0))
    essays = enumerate(zip(dev.essays, weights, strict=False))
    golds = ((number, gold, weight) for number, (essay, weight) in essays for gold in essay)
    return [
        LabelledCandidate(
            essay,
            number,
            candidate,
            is_right(gold.tokens, edit, gold.annotations[0]),
            1.0 if marks_beside(edit, gold.annotations[0]) else weight,
        )
        for number, ((essay, gold, weight), own) in enumerate(zip(golds, sentences, strict=True))
        for edit, candidate in own.candidates.items()
    ]


def marks_beside(edit: TokenEdit, gold: Sequence[GoldEdit]) -> list[GoldEdit]:
    return [own for own in gold if own.start <= edit.end and edit.start <= own.end]


def winners(rows: Iterable[LabelledCandidate]) -> list[LabelledCandidate]:
    """Keep the candidates that no surer one in their sentence would push out."""
    sentences: dict[int, dict[int, LabelledCandidate]] = defaultdict(dict)
    for row in rows:
        sentences[row.sentence][id(row.candidate)] = row
    return [
        own[id(candidate)]
        for own in sentences.values()
        for candidate in consistent(row.candidate for row in own.values())
    ]
