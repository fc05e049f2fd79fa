"""Dev's candidates, each with its features and whether the annotators made that edit."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from gecnet.ensemble.selection import consistent
from gecnet.evaluation.scoring import is_right
from gecnet.pipeline.components import Components
from gecnet.pipeline.grouping import groups_of
from gecnet.sources.candidate import Candidate, SentenceCandidates
from gecnet.train.data.dev import DevSet

_SENTENCES_AT_ONCE = 1000


class LabelledCandidate(NamedTuple):
    essay: int
    sentence: int  # counted over all the essays
    candidate: Candidate
    right: bool
    weight: float = 1.0  # in the regression's loss


def proposed_on(dev: DevSet, components: Components) -> list[SentenceCandidates]:
    """Return each sentence's candidates, with the features of all but the costly scorers."""
    sentences: list[SentenceCandidates] = []
    for essays in groups_of(_SENTENCES_AT_ONCE, dev.states_with_proposals(), len):
        batch = components.propose([state for essay in essays for state in essay])
        components.score_cheaply(batch)
        sentences += batch
    return sentences


def labelled_candidates(
    dev: DevSet, sentences: Iterable[SentenceCandidates]
) -> list[LabelledCandidate]:
    golds = ((number, gold) for number, essay in enumerate(dev.essays) for gold in essay)
    return [
        LabelledCandidate(essay, number, c, is_right(gold.tokens, edit, gold.annotations[0]))
        for number, ((essay, gold), sentence) in enumerate(zip(golds, sentences, strict=True))
        for edit, c in sentence.candidates.items()
    ]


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
