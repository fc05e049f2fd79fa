"""Choose the word that a writer meant: its spelling, or the right member of its family."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from gecnet.sources.ngram.model import LanguageModel
from gecnet.sources.spelling import weights
from gecnet.sources.spelling.apostrophes import WITH_APOSTROPHE, is_cut_short, negated_verbs
from gecnet.sources.spelling.endings import is_overregularised, with_right_ending
from gecnet.sources.spelling.formations import (
    is_coinage,
    is_compound,
    is_derived,
    reflexive,
    regraded,
)
from gecnet.sources.spelling.suggestions import Clues, Suggester, differences
from gecnet.text.caching import CACHED_WORDS
from gecnet.text.closed_classes import TEXT_SPEAK
from gecnet.text.comparison import MARKERS
from gecnet.text.dictionary import dictionary, is_name, is_word, word_list
from gecnet.text.obscenities import is_obscene
from gecnet.text.parsing import is_shouted
from gecnet.text.token_edits import TokenEdit, capitalised, in_case_of
from gecnet.text.word_families import relatives

Option = tuple[TokenEdit, float, dict[str, float]]

_LONGEST = 24
_CACHED_SLIPS = 2000  # few recur
_MOST_SLIPS = 100  # a spelling that the checkpoint's vocabulary has more often is a word
_SLIP_ODDS = 20  # how many times as frequent a word is, at the least, as a misspelling of it
_ATTESTED = 4  # times in the vocabulary
_SHORT = 6  # letters
_BY_EAR = 0.6  # the distance of an edit that leaves a word's consonants as they sound
_LONGEST_ACRONYM = 4
_LEAST_SHARE, _SURE = 0.01, 0.95


class Reading(NamedTuple):
    """What the writer may have meant by a word. That may be the word as it stands."""

    words: tuple[str, ...]
    clues: Clues


class Speller:
    def __init__(self, vocabulary: Mapping[str, int], lm: LanguageModel | None = None) -> None:
        self._vocabulary = vocabulary
        self._lm = lm
        self._suggester = Suggester(vocabulary)
        self.is_suspect = lru_cache(CACHED_WORDS)(self._is_suspect)
        self._signs = lru_cache(_CACHED_SLIPS)(self._signs_of_a_word)
        self._suggestions = lru_cache(_CACHED_SLIPS)(self._search)

    def _is_suspect(self, token: str) -> bool:
        """Accents and inner capitals mark names, loans and technical words."""
        plain = token.isascii() and token.isalpha() and (token.islower() or token.istitle())
        if not plain or not 2 < len(token) <= _LONGEST or is_word(token):
            return False
        word = token.lower()
        if self._vocabulary.get(word, 0) > _MOST_SLIPS:
            return False
        if is_overregularised(word) or is_cut_short(word):
            return False
        return word_list("products").isdisjoint((word, word.removesuffix("s")))

    def is_doubtful(self, tokens: Sequence[str], index: int) -> bool:
        """Say whether a word is suspect, and is not a known name with its capital."""
        token = tokens[index]
        is_named = token.istitle() and not _opens(tokens, index)
        is_known = token.lower() in word_list("names") or token.lower() in self._vocabulary
        return self.is_suspect(token) and not (is_named and is_known)

    def spellings(
        self, tokens: Sequence[str], index: int, suggested: Sequence[str] | None = None
    ) -> list[Option]:
        """Return the likeliest first. The shares add up to the probability that it is a slip."""
        token = tokens[index]
        if token.isupper() and is_shouted(tokens):
            return self._in_capitals(tokens, index)
        if not self.is_doubtful(tokens, index):
            return []
        word = token.lower()
        if graded := regraded(word):
            start = index - (index > 0 and tokens[index - 1].lower() in MARKERS.values())
            edit = TokenEdit(start, index + 1, _cased(token, " ".join(graded)))
            return [_option(tokens, edit, 1.0, 1.0)]
        if meant := WITH_APOSTROPHE.get(word) or TEXT_SPEAK.get(word) or reflexive(word):
            return [_option(tokens, TokenEdit(index, index + 1, _cased(token, meant)), 1, _BY_EAR)]
        readings = self.readings(tokens, index, suggested)
        shares = _shares([weights.score(reading.clues) for reading in readings])
        options = [
            _option(tokens, TokenEdit(index, index + 1, words), share, _distance(clues))
            for (words, clues), share in zip(readings[1:], shares[1:], strict=True)
            if share >= _LEAST_SHARE and not any(map(is_obscene, words))
        ]
        return sorted(options, key=lambda option: -option[1])

    def readings(
        self, tokens: Sequence[str], index: int, suggested: Sequence[str] | None = None
    ) -> list[Reading]:
        """Return the word as it stands, and then each suggestion: ours, unless others are given."""
        token = tokens[index]
        word = token.lower()
        signs, as_name = self._signs(word), _signs_of_a_name(tokens, index)
        if suggested is None:
            found = self._suggestions(word, not as_name["capital_inside"])
        else:
            found = self._compared(word, suggested)
        found = [own for own in found if _can_displace(own[1], word, signs | as_name)]
        unchanged = {"unchanged": 1, "letters": math.log(len(word))}
        readings = [Reading((token,), unchanged | signs | as_name)]
        for words, clues in found:
            edit = TokenEdit(index, index + 1, _cased(token, words))
            here = {
                "fit": self._fit(tokens, edit),
                "capitals_agree": clues["name"] * token.istitle(),
            }
            readings.append(Reading(edit.replacement, clues | here))
        return readings

    def derivations(self, tokens: Sequence[str], index: int) -> list[Option]:
        token = tokens[index]
        family = (word for word in relatives(token.lower()) if word in self._vocabulary)
        edits = [TokenEdit(index, index + 1, (in_case_of(token, word),)) for word in family]
        shares = _shares([math.log(10) * self._fit(tokens, edit) for edit in edits])
        options = (_option(tokens, e, share, 0.0) for e, share in zip(edits, shares, strict=True))
        return sorted(options, key=lambda option: -option[1])

    def respelt(self, tokens: Sequence[str]) -> list[str]:
        """Respell lower-case words one for one, for the parser's sake."""
        words = list(tokens)
        for index, token in enumerate(tokens):
            if token.islower():
                options = (edit.replacement for edit, _, _ in self.spellings(tokens, index))
                words[index] = next((new[0] for new in options if len(new) == 1), token)
        return words

    def _in_capitals(self, tokens: Sequence[str], index: int) -> list[Option]:
        """Any word in capitals may be a name or an acronym, so take only near misses of words."""
        if len(tokens[index]) <= _LONGEST_ACRONYM:
            return []
        return [
            (edit._replace(replacement=tuple(map(str.upper, edit.replacement))), share, signals)
            for edit, share, signals in self.spellings([token.lower() for token in tokens], index)
            if signals["distance"] <= 2 * _BY_EAR
            if share >= _SURE or all(map(str.islower, edit.replacement))
        ]

    def _signs_of_a_word(self, word: str) -> Clues:
        """Return the signs that a word which the dictionary lacks is right nevertheless."""
        return {
            "seen": math.log1p(self._vocabulary.get(word, 0)),
            "rare_word": word in word_list("rare_words"),
            "personal_name": word in word_list("names"),
            "coinage": is_coinage(word),
            "derived": not with_right_ending(word) and is_derived(word, self._is_known),
            "compound": is_compound(word),
        }

    def _is_known(self, word: str) -> bool:
        is_attested = self._vocabulary.get(word, 0) >= _ATTESTED and not is_name(word)
        return is_attested or word in dictionary() or word in word_list("products")

    def _fit(self, tokens: Sequence[str], edit: TokenEdit) -> float:
        """Return how much likelier the sentence becomes, in log10."""
        if self._lm:
            return self._lm.delta(tokens, edit)
        old, new = tokens[edit.start].lower(), " ".join(edit.replacement).lower()
        return self._suggester.log_count(new) - self._suggester.log_count(old)

    def _search(self, word: str, far: bool) -> list[tuple[str, Clues]]:
        negated = negated_verbs(word)
        # The bare verb would reverse the meaning.
        found = [words for words in self._suggester.suggest(word, far=far) if words not in negated]
        joined = self._compared(word, [f"{verb}nt" for verb in negated])
        short_forms = [
            (f"{verb} n't", clues | {"count": self._suggester.log_count(verb), "name": 0})
            for verb, (_, clues) in zip(negated, joined, strict=True)
        ]
        return self._compared(word, found) + short_forms

    def _compared(self, word: str, suggested: Sequence[str]) -> list[tuple[str, Clues]]:
        if not suggested:
            return []
        return [
            (words, clues | {"count": self._suggester.log_count(words), "name": is_name(words)})
            for words, clues in zip(suggested, differences(word, suggested), strict=True)
        ]


def _signs_of_a_name(tokens: Sequence[str], index: int) -> Clues:
    token = tokens[index]
    beside = (*tokens[max(1, index - 1) : index], *tokens[index + 1 : index + 2])
    signs = {
        "capital": True,
        "capital_inside": not _opens(tokens, index),
        "beside_a_capital": any(other.istitle() and other != "I" for other in beside),
        "personal_name_with_capital": token.lower() in word_list("names"),
    }
    return {name: holds and token.istitle() for name, holds in signs.items()}


def _can_displace(clues: Clues, word: str, signs: Clues) -> bool:
    """The better a word's claim to be right, the more like it a suggestion has to be."""
    if clues["right_affix"]:
        return True
    if signs["seen"] and clues["count"] < math.log10(_SLIP_ODDS * math.expm1(signs["seen"])):
        return False
    if signs["coinage"] or signs["derived"] or signs["rare_word"]:
        # Short slips are often rare words by chance, like "alway" and "brough".
        if clues["sounds_alike"] or len(word) > _SHORT:
            return bool(clues["sounds_alike"])
    if any(signs[name] for name in ("rare_word", "seen", "personal_name", "capital_inside")):
        is_alike = not clues["edits_of_consonants"] or clues["same_letters"]
        most_edits = 2 if is_alike else 0 if clues["first_letter"] else 1
        return clues["edits"] <= most_edits or not clues["edits_by_ear"]
    return True


def _opens(tokens: Sequence[str], index: int) -> bool:
    return index == 0 or tokens[index - 1] in '.!?:"-'


def _cased(token: str, words: str) -> tuple[str, ...]:
    return tuple((capitalised(words) if is_name(words) else in_case_of(token, words)).split())


def _shares(scores: Sequence[float]) -> list[float]:
    best = max(scores, default=0.0)
    odds = [math.exp(score - best) for score in scores]
    total = sum(odds)
    return [own / total for own in odds]


def _distance(clues: Clues) -> float:
    each = 1.0 if clues["edits_of_consonants"] else _BY_EAR
    return each * max(clues["edits"], 1) + clues["first_sound"] / 2


def _option(tokens: Sequence[str], edit: TokenEdit, share: float, distance: float) -> Option:
    """Checkpoints hold weights for these signals, so their names and scales must stay."""
    token = tokens[edit.start]
    signals = {
        "share": share,
        "distance": distance,
        "length": math.log(len(token) / 7),
        "capital_inside": float(token.istitle() and edit.start > 0),
    }
    return edit, share, signals
