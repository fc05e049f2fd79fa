"""Turn the network's likeliest actions into candidates."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, permutations

from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.tagger.actions import edit_for
from gecnet.sources.tagger.anchored import anchored_options, is_anchored
from gecnet.sources.tagger.encoding import SentenceEncoder
from gecnet.sources.tagger.labels import DERIVE, MOVE, REGROUP, SPELL, Action, Head, Labels
from gecnet.sources.tagger.prediction import predict
from gecnet.sources.tagger.runtime import Proposals, Runtime
from gecnet.text.closed_classes import ARTICLES
from gecnet.text.comparison import DEGREES
from gecnet.text.token_edits import TokenEdit

# The edits that a label can stand for, each with its share and the speller's signals.
Options = Sequence[tuple[TokenEdit, float, dict[str, float]]]
Chooser = Callable[[Sequence[str], int], Options]  # for a label that leaves the word open

_FAINTEST = 0.003
_TYPE_OF_HEAD = {
    Head.PREPOSITION: ErrorType.PREPOSITION,
    Head.ARTICLE: ErrorType.DETERMINER,
    Head.NOUN: ErrorType.NUMBER,
}
_TYPE_OF_VERB_ERROR = {
    "agreement": ErrorType.AGREEMENT,
    "tense": ErrorType.TENSE,
    "form": ErrorType.FORM,
}
_TYPE_OF_OPERATION = {
    SPELL: ErrorType.SPELLING,
    "join": ErrorType.SPELLING,
    "capitalise": ErrorType.CAPITAL,
    "lowercase": ErrorType.CAPITAL,
    **dict.fromkeys(("swap", MOVE), ErrorType.ORDER),
    "possessive": ErrorType.PUNCTUATION,
    **dict.fromkeys((DERIVE, "adverb", "adjective", *DEGREES), ErrorType.WORD_FORM),
}


@dataclass
class Keeps:
    """The tagger's probabilities that a sentence needs no change."""

    by_slot: list[float]  # two for each slot: its word, and then the gap before it
    by_edit: dict[TokenEdit, float] = field(default_factory=dict)  # where its label stood
    proposals: Proposals | None = None  # kept only for a sentence with outside systems' edits

    def at(self, edit: TokenEdit) -> float:
        start, end, _ = edit
        keep = min(self.by_slot[2 * start : 2 * end : 2] or [self.by_slot[2 * start + 1]])
        return min(keep, self.by_edit.get(edit, 1.0))


@dataclass
class Tagger:
    name: str
    encoder: SentenceEncoder
    labels: Labels
    runtime: Runtime
    floor: float
    choosers: Mapping[str, Chooser] = field(default_factory=dict)

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        """Also leave the `Keeps` in each sentence's notes, under the tagger's name."""
        for sentence, proposals in predict(self.encoder, self.runtime, sentences):
            self.add_candidates(sentence, proposals)
            self._join_insertions(sentence)

    def add_candidates(self, sentence: SentenceCandidates, proposals: Proposals) -> None:
        proposals.keep[-1, 0], proposals.probabilities[-1, 0] = 1, 0  # the last slot has no word
        keeps = sentence.notes[self.name] = Keeps(proposals.keep.ravel().tolist())
        keeps.proposals = proposals if any(sentence.proposals.values()) else None
        tokens, probabilities = sentence.tokens, proposals.probabilities
        for place in (probabilities.ravel() >= self.floor).nonzero()[0].tolist():
            index, in_gap = divmod(place // probabilities.shape[-1], 2)
            probability = probabilities.item(place)
            action, options = self._options(tokens, proposals, place)
            for edit, share, signals in options:
                if share * probability >= self.floor:
                    error_type = _error_type(action, tokens, edit)
                    candidate = sentence.propose(edit, error_type, self.name, share * probability)
                    keep = keeps.by_slot[2 * index + in_gap]
                    keeps.by_edit[candidate.edit] = min(keep, keeps.at(candidate.edit))
                    if signals:
                        candidate.notes["spelling"] = signals

    def faint_probability(self, sentence: SentenceCandidates, edit: TokenEdit) -> float:
        """Return the probability of an outside edit that did not reach the floor."""
        proposals = sentence.notes[self.name].proposals
        width = 2 * proposals.probabilities.shape[-1]
        probabilities = proposals.probabilities.ravel()
        # The label of a verb group, or of a word that moves, may stand just after the edit.
        near = range(edit.start * width, min((edit.end + 1) * width, len(probabilities)))
        return sum(
            share * probabilities.item(place)
            for place in near
            if probabilities[place] >= _FAINTEST
            for own, share, _ in self._options(sentence.tokens, proposals, place)[1]
            if own.trimmed(sentence.tokens) == edit
        )

    def _options(
        self, tokens: Sequence[str], proposals: Proposals, place: int
    ) -> tuple[Action, Options]:
        index, in_gap = divmod(place // proposals.probabilities.shape[-1], 2)
        actions = self.labels.gap_actions if in_gap else self.labels.word_actions
        action = actions[proposals.actions.item(place)]
        if is_anchored(action.label):
            found = anchored_options(action.label, index, tokens, proposals, self.labels)
            probability = proposals.probabilities.item(place)
            return action, [(edit, whole / probability, {}) for edit, whole in found]
        if action.label in self.choosers:
            return action, self.choosers[action.label](tokens, index)
        edit = edit_for(action, tokens, index)
        return action, [(edit, 1.0, {})] if edit else []

    def _join_insertions(self, sentence: SentenceCandidates) -> None:
        """Two heads can fill one gap: "go cinema" needs "to the"."""
        name, candidates = self.name, sentence.candidates.values()
        inserted = [c for c in candidates if c.operation == "M" and name in c.sources]
        if len(inserted) < 2:
            return
        inserted.sort(key=lambda candidate: candidate.edit.start)
        for _, in_gap in groupby(inserted, lambda candidate: candidate.edit.start):
            for first, second in permutations(in_gap, 2):
                types = (first.error_type, second.error_type)
                if types == (ErrorType.PREPOSITION, ErrorType.DETERMINER):
                    words = first.edit.replacement + second.edit.replacement
                    both = sentence.propose(first.edit._replace(replacement=words), types[0], name)
                    both.sources[name] = first.sources[name] * second.sources[name]
                    first.sources[name] -= both.sources[name]
                    second.sources[name] -= both.sources[name]


def _error_type(action: Action, tokens: Sequence[str], edit: TokenEdit) -> ErrorType:
    if action.head is Head.VERB:
        return _TYPE_OF_VERB_ERROR[action.label.split()[0]]
    if action.label.startswith(REGROUP):
        return ErrorType.TENSE
    if known := _TYPE_OF_HEAD.get(action.head) or _TYPE_OF_OPERATION.get(action.label):
        return known
    start, end, replacement = edit.trimmed(tokens)
    touched = (*tokens[start:end], *replacement)
    if {token.lower() for token in touched} <= set(ARTICLES):  # as in replacing "in" by "in the"
        return ErrorType.DETERMINER
    has_word = any(token[0].isalnum() for token in touched)
    return ErrorType.WORD if has_word else ErrorType.PUNCTUATION
