"""The speller as a source of candidates."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from typing import NamedTuple

from gecnet.knowledge.error_types import ErrorType
from gecnet.sources.candidate import SentenceCandidates
from gecnet.sources.ngram.model import load_language_model
from gecnet.sources.protocols import Resources
from gecnet.sources.spelling.formations import may_be_new
from gecnet.sources.spelling.speller import Option, Speller
from gecnet.sources.tables import checkpoint_vocabulary
from gecnet.text.parsing import is_shouted

_SURE = 0.7  # the share from which a spelling needs no tagger to support it
_SURE_WITH_A_CAPITAL = 0.8
_LEAST_PRIOR, _HIGHEST_PRIOR = 0.5, 0.9
_LIKELY = 0.5  # a tagger's probability
_PRIOR_OWNER = "prior"  # the contribution that every ensemble has
_NOTE = "respellings"


class Respellings(NamedTuple):
    best: dict[int, Option]  # for each word that has any
    tokens: Sequence[str]  # with the sure ones made


def load_speller(resources: Resources) -> Speller:
    return Speller(resources.shared(checkpoint_vocabulary), resources.shared(load_language_model))


class SpellingSource:
    """Proposes the best spelling of each unknown word, whatever the tagger thinks of it."""

    requires = ("tagger",)  # whose other corrections of a word compete with its spelling

    def __init__(self, name: str, resources: Resources) -> None:
        self._name = name
        self._speller = resources.shared(load_speller)

    def propose(self, sentences: Sequence[SentenceCandidates]) -> None:
        for sentence in sentences:
            best = _respellings(sentence, self._speller).best
            contested = _likely_changed(sentence) if best else set()
            for index, option in best.items():
                edit, share, signals = option
                is_sure = _is_sure(sentence.tokens[index], option)
                candidate = sentence.propose(edit, ErrorType.SPELLING, self._name, share * is_sure)
                candidate.notes["spelling"] = signals
                if is_sure:
                    highest = _LEAST_PRIOR if index in contested else _HIGHEST_PRIOR
                    candidate.priors[_PRIOR_OWNER] = min(share, highest)


def as_meant(sentence: SentenceCandidates, speller: Speller) -> SentenceCandidates:
    """Return the sentence with its sure respellings made. It shares its candidates and notes.

    A tagger that cannot read a word misjudges its neighbours, and makes "Peple need" into "needs".
    """
    tokens = _respellings(sentence, speller).tokens
    return sentence if tokens is sentence.tokens else replace(sentence, tokens=tokens)


def _respellings(sentence: SentenceCandidates, speller: Speller) -> Respellings:
    if _NOTE not in sentence.notes:
        sentence.notes[_NOTE] = _left_to_right(sentence.tokens, speller)
    found: Respellings = sentence.notes[_NOTE]
    return found


def _left_to_right(written: Sequence[str], speller: Speller) -> Respellings:
    """Each word that is put right gives the next one a better context."""
    words = map(str.lower, written) if is_shouted(written) else written
    suspects = list(compress(range(len(written)), map(speller.is_suspect, words)))
    best, tokens = {}, list(written) if suspects else []
    for index in suspects:
        for option in speller.spellings(tokens, index)[:1]:
            best[index] = option
            if _is_sure(written[index], option):
                (tokens[index],) = option[0].replacement
    return Respellings(best, tokens if best else written)


def _is_sure(token: str, option: Option) -> bool:
    """What may be a compound or a new word is changed only with a tagger's support."""
    (start, end, new), share, _ = option
    is_one_word = end - start == len(new) == 1
    if not is_one_word or may_be_new(token.lower(), new[0].lower()):
        return False
    return share >= (_SURE if token.islower() else _SURE_WITH_A_CAPITAL)


def _likely_changed(sentence: SentenceCandidates) -> set[int]:
    """A tagger that was shown "friend" for "freind" may well want "friends" there."""
    return {
        index
        for (start, end, _), candidate in sentence.candidates.items()
        if max(candidate.sources.values()) >= _LIKELY
        for index in range(start, end)
    }
