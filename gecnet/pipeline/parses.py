"""Parse the sentences that some component asks for, each once for all of them.

The evidence and the messages mostly share one parse: that of the sentence as it will probably
end up.
"""

from collections.abc import Callable, Sequence

from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.protocols import ParseOf
from gecnet.text.parsing import parse
from gecnet.text.projection import projected
from gecnet.text.token_edits import TokenEdit, apply_edits

_LIKELY = 0.45  # a source's probability, from which the ensemble mostly accepts

Request = Callable[[SentenceCandidates], ParseOf]


def add_parses(sentences: Sequence[SentenceCandidates], requests: Sequence[Request]) -> None:
    asked = [(sentence, max(ask(sentence) for ask in requests)) for sentence in sentences]
    written = [sentence for sentence, kind in asked if kind == ParseOf.WRITTEN]
    for sentence, found in zip(written, parse(s.tokens for s in written), strict=True):
        sentence.parse = found
    _add_projected([sentence for sentence, kind in asked if kind == ParseOf.LIKELY])


def _add_projected(sentences: Sequence[SentenceCandidates]) -> None:
    unparsed = [sentence for sentence in sentences if sentence.likely_parse is None]
    for sentence, found in zip(unparsed, parse(map(_likely_tokens, unparsed)), strict=True):
        sentence.likely_parse = found
    for sentence in sentences:
        assert sentence.likely_parse
        sentence.parse = projected(sentence.likely_parse, sentence.tokens)


def _likely_tokens(sentence: SentenceCandidates) -> list[str]:
    """The writer's prepositions stay, because the frames are matched on them."""
    probabilities = {
        edit: max(candidate.sources.values())
        for edit, candidate in sentence.candidates.items()
        if candidate.error_type is not ErrorType.PREPOSITION
    }
    edits: list[TokenEdit] = []
    taken: set[int] = set()  # gaps are even, and words odd
    for edit in sorted(probabilities, key=probabilities.__getitem__, reverse=True):
        own = range(2 * edit.start + 1, 2 * edit.end) or [2 * edit.start]
        if probabilities[edit] >= _LIKELY and taken.isdisjoint(own):
            edits.append(edit)
            taken.update(own)
    return apply_edits(sentence.tokens, sorted(edits))
