"""The speller as a source of candidates."""

from collections.abc import Sequence
from itertools import compress

from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.ngram.model import load_language_model
from gecnet.sources.protocols import Resources
from gecnet.sources.spelling.speller import Speller
from gecnet.sources.tables import checkpoint_vocabulary
from gecnet.text.parsing import is_shouted


def load_speller(resources: Resources) -> Speller:
    return Speller(resources.shared(checkpoint_vocabulary), resources.shared(load_language_model))


class SpellingSource:
    """Proposes the best spelling of each unknown word, whatever the tagger thinks of it."""

    requires = ("tagger",)  # a word that a tagger has already respelt is not searched again

    def __init__(self, name: str, resources: Resources) -> None:
        self._name = name
        self._speller = resources.shared(load_speller)

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        for sentence in sentences:
            tokens = sentence.tokens
            asked_by_tagger = {
                candidate.edit.start
                for candidate in sentence.candidates.values()
                if candidate.error_type is ErrorType.SPELLING and "spelling" in candidate.notes
            }
            words = map(str.lower, tokens) if is_shouted(tokens) else tokens
            for index in compress(range(len(tokens)), map(self._speller.is_misspelt, words)):
                if index not in asked_by_tagger:
                    for edit, _, signals in self._speller.spellings(tokens, index)[:1]:
                        candidate = sentence.propose(edit, ErrorType.SPELLING, self._name)
                        candidate.notes["spelling"] = signals
