"""KenLM's opinion of each candidate."""

from collections.abc import Iterator, Sequence

from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.features import behind_best_rival, clipped, with_type_terms
from gecnet.sources.ngram.model import load_language_model
from gecnet.sources.protocols import Finding, Resources
from gecnet.text.postprocessing import post_processed
from gecnet.text.token_edits import TokenEdit

_CLIP = 6.0  # log10
_STRONG_OBJECTION = -1.5
_REACH = 8  # only this many tokens on each side are copied, so any sentence costs linear time


class KenLMScorer:
    def __init__(self, name: str, resources: Resources) -> None:
        self._model = resources.shared(load_language_model)

    def score(self, sentences: Sequence[SentenceCandidates]) -> Iterator[Finding]:
        for sentence in sentences:
            deltas = {edit: self._delta(sentence.tokens, edit) for edit in sentence.candidates}
            for edit, behind in zip(deltas, behind_best_rival(deltas), strict=True):
                candidate, delta = sentence.candidates[edit], clipped(deltas[edit], _CLIP)
                graded = {
                    "delta": delta / 2,
                    "gain": max(0.0, delta) / 2,
                    "behind": max(-_CLIP, behind) / 2,
                }
                features = with_type_terms(graded, candidate.error_type) | {
                    f"delta:{candidate.operation}": delta / 6,
                    f"length:{candidate.operation}": 0.7,
                }
                is_disputed = delta <= _STRONG_OBJECTION and not candidate.notes.get("overrules_lm")
                yield Finding(features, disputed=is_disputed, notes={"lm_delta": deltas[edit]})

    def _delta(self, tokens: Sequence[str], edit: TokenEdit) -> float:
        start, end, replacement = edit
        first = max(0, start - _REACH)
        near = tokens[first : end + _REACH]
        (shifted,) = post_processed(near, [TokenEdit(start - first, end - first, replacement)])
        return self._model.delta(near, shifted)
