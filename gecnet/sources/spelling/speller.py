"""Choose the word that a writer meant: its spelling, or the right member of its family."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from rapidfuzz.distance import OSA

from gecnet.sources.ngram.model import LanguageModel
from gecnet.sources.spelling.apostrophes import WITH_APOSTROPHE, negated_verbs
from gecnet.sources.spelling.formations import is_coinage, reflexive, regraded
from gecnet.sources.spelling.near_words import NearWords
from gecnet.text.caching import CACHED_WORDS
from gecnet.text.closed_classes import TEXT_SPEAK, word_set
from gecnet.text.comparison import MARKERS
from gecnet.text.dictionary import is_name, is_word
from gecnet.text.parsing import is_shouted
from gecnet.text.token_edits import TokenEdit, capitalised, in_case_of
from gecnet.text.word_families import relatives

Option = tuple[TokenEdit, float, dict[str, float]]

_LONGEST = 24
_MOST_OPTIONS = 12
_CACHED_SLIPS = 2000  # few recur
_MOST_SLIPS, _SLIP_ODDS = 20, 1000
_COST_OF_AN_EDIT = 2.2  # in log10 probability, like the language model's delta
_BY_EAR = 0.6  # the share of that cost for a slip that sounds like its word
_SOUNDS = (
    (re.compile("ph"), "f"),
    (re.compile("ck|q|c(?![eiyh])"), "k"),
    (re.compile("t(?=i[oa])|c(?=[eiy])|z"), "s"),
    (re.compile("(?<=.)(?:[aeiouy]|(?<![cst])h)"), ""),
    (re.compile("^[aeiouy]", re.MULTILINE), "a"),
    (re.compile(r"(.)(?=\1)"), ""),
)
_LONGEST_ACRONYM = 4
_SHORT_WORDS = word_set("a i an as at be by do go he if in is it me my no of on so to up us we")


class Speller:
    def __init__(self, vocabulary: Mapping[str, int], lm: LanguageModel | None = None) -> None:
        self._vocabulary = vocabulary
        self._lm = lm
        words = [word for word, count in vocabulary.items() if count > 1 and is_word(word)]
        self._index = NearWords(words)
        self._by_sound: dict[str, list[str]] = defaultdict(list)
        for word, sound in zip(words, _sound("\n".join(words)).split("\n"), strict=False):
            self._by_sound[sound].append(word)
        self.is_misspelt = lru_cache(CACHED_WORDS)(self._is_misspelt)
        self._suggestions = lru_cache(maxsize=_CACHED_SLIPS)(self._search)

    def _is_misspelt(self, token: str) -> bool:
        """Accents, inner capitals and coinages mark names, loans and technical words."""
        plain = token.isascii() and token.isalpha() and (token.islower() or token.istitle())
        if not plain or not 2 < len(token) <= _LONGEST:
            return False
        word = token.lower()
        if is_word(token) or is_coinage(word):
            return False
        seen = self._vocabulary.get(word, 0)
        return not seen or (token.islower() and self._is_common_slip(word, seen))

    def spellings(self, tokens: Sequence[str], index: int) -> list[Option]:
        token = tokens[index]
        if token.isupper() and is_shouted(tokens):
            return self._in_capitals(tokens, index)
        if not self.is_misspelt(token):
            return []
        if meant := regraded(token.lower()):
            new = tuple(in_case_of(token, " ".join(meant)).split())
            start = index - (index > 0 and tokens[index - 1].lower() in MARKERS.values())
            return self._ranked(tokens, {TokenEdit(start, index + 1, new): _COST_OF_AN_EDIT})
        costs = {}
        for words, cost in self._suggestions(token.lower()):
            cased = capitalised(words) if is_name(words) else in_case_of(token, words)
            # A name that the dictionary lacks is no slip for one that it has.
            if not (token.istitle() and is_name(words) and cost > _BY_EAR * _COST_OF_AN_EDIT):
                costs[TokenEdit(index, index + 1, tuple(cased.split()))] = cost
        return self._ranked(tokens, costs)

    def derivations(self, tokens: Sequence[str], index: int) -> list[Option]:
        token = tokens[index]
        family = (word for word in relatives(token.lower()) if word in self._vocabulary)
        edits = (TokenEdit(index, index + 1, (in_case_of(token, word),)) for word in family)
        return self._ranked(tokens, dict.fromkeys(edits, 0.0))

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
            if signals["distance"] <= 1 and all(map(str.islower, edit.replacement))
        ]

    def _is_common_slip(self, word: str, seen: int) -> bool:
        """The commonest slips get into edited text too, but far less often than their word."""
        return seen < _MOST_SLIPS and any(
            OSA.distance(word, other) == 1 and self._vocabulary.get(other, 0) > _SLIP_ODDS * seen
            for other, _ in self._suggestions(word)
        )

    def _ranked(self, tokens: Sequence[str], costs: Mapping[TokenEdit, float]) -> list[Option]:
        scores = {edit: self._fit(tokens, edit) - cost for edit, cost in costs.items()}
        best = max(scores.values(), default=0.0)
        weights = {edit: 10 ** (score - best) for edit, score in scores.items()}
        total = sum(weights.values())
        options = []
        for edit in sorted(scores, key=scores.__getitem__, reverse=True):
            token, share = tokens[edit.start], weights[edit] / total
            signals = {
                "share": share,
                "distance": costs[edit] / _COST_OF_AN_EDIT,
                "length": math.log(len(token) / 7),
                "capital_inside": float(token.istitle() and edit.start > 0),
            }
            options.append((edit, share, signals))
        return options

    def _fit(self, tokens: Sequence[str], edit: TokenEdit) -> float:
        if self._lm:
            return self._lm.delta(tokens, edit)
        return math.log10(min(self._vocabulary.get(word.lower(), 1) for word in edit.replacement))

    def _search(self, word: str) -> list[tuple[str, float]]:
        if meant := WITH_APOSTROPHE.get(word) or TEXT_SPEAK.get(word) or reflexive(word):
            return [(meant, _BY_EAR * _COST_OF_AN_EDIT)]
        reach = 1 if len(word) < 5 else 2 if len(word) < 9 else 3
        edits: dict[str, float] = dict(self._index.within(word, max(1, reach - 1)))
        for other in _with_a_letter_moved(word):
            if self._vocabulary.get(other, 0) > 1 and is_word(other):
                edits.setdefault(other, 1)
        # Learners spell by ear, and seldom get the first letter wrong.
        for other in self._by_sound.get(_sound(word), ()):
            if (distance := OSA.distance(word, other, score_cutoff=reach)) <= reach:
                edits[other] = _BY_EAR * distance
        costs = {w: (n + 0.5 * (w[0] != word[0])) * _COST_OF_AN_EDIT for w, n in edits.items()}
        costs |= dict.fromkeys(self._splits(word), _COST_OF_AN_EDIT)
        negated = negated_verbs(word)
        for verb in negated:
            costs.pop(verb, None)  # the bare verb would reverse the meaning

        def promise(words: str) -> float:
            return costs[words] - math.log10(min(map(self._vocabulary.__getitem__, words.split())))

        best = [(words, costs[words]) for words in sorted(costs, key=promise)[:_MOST_OPTIONS]]
        return best + [(f"{verb} n't", _BY_EAR * _COST_OF_AN_EDIT) for verb in negated]

    def _splits(self, word: str) -> Iterator[str]:
        """Two content words run together are as likely a compound, like "dataframe"."""
        for at in range(1, len(word) - 1):
            halves = (word[:at], word[at:])
            counts = [self._vocabulary.get(half, 0) for half in halves]
            real = all(half in _SHORT_WORDS or len(half) > 2 for half in halves)
            frequent = max(counts) >= self._vocabulary.get("the", 0) / 150
            if real and frequent and min(counts) > 20 and all(map(is_word, halves)):
                yield " ".join(halves)


def _with_a_letter_moved(word: str) -> Iterator[str]:
    """A letter that is two places early or late is one slip, though it takes two edits."""
    for at in range(1, len(word) - 2):
        first, middle, last = word[at], word[at + 1], word[at + 2]
        for moved in (middle + last + first, last + first + middle):
            yield word[:at] + moved + word[at + 3 :]


def _sound(word: str) -> str:
    """Reduce a word, or each line of a list, to its consonant sounds."""
    for pattern, replacement in _SOUNDS:
        word = pattern.sub(replacement, word)
    return word
