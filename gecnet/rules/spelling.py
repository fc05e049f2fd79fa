"""Choose the word that a writer meant: its spelling, or the right member of its family."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from gecnet.candidate import Kind, Reading
from gecnet.lm.model import LanguageModel
from gecnet.text.changes import Change, capitalised, in_case_of
from gecnet.text.closed_classes import word_set
from gecnet.text.dictionary import dictionary, is_name, is_word
from gecnet.text.word_families import relatives

Option = tuple[Change, float, dict[str, float]]

_LONGEST = 24
_MOST_OPTIONS = 12
_MOST_SLIPS, _SLIP_ODDS = 20, 1000
_COST_OF_AN_EDIT = 2.2  # in log10 probability, like the language model's delta
_SOUNDS = (
    ("ph", "f"),
    ("ck|q|c(?![eiyh])", "k"),
    ("t(?=i[oa])|c(?=[eiy])|z", "s"),
    ("(?<=.)(?:[aeiouy]|(?<![cst])h)", ""),
    ("^[aeiouy]", "a"),
    (r"(.)\1+", r"\1"),
)
_PREFIXES = word_set(
    """anti auto bio co counter cyber de eco electro geo hyper inter macro mega meta micro mini
    multi nano neuro non over poly post pre pseudo re semi sub super trans ultra under"""
)
_SUFFIXES = ("ize", "izer", "ization", "ise", "iser", "isation", "ability", "less", "like", "wise")
_SHORT_WORDS = word_set("a i an as at be by do go he if in is it me my no of on so to up us we")


class Speller:
    def __init__(self, vocabulary: Mapping[str, int], lm: LanguageModel | None = None) -> None:
        self._vocabulary = vocabulary
        self._lm = lm
        self._by_length: dict[int, list[str]] = defaultdict(list)
        for word, count in vocabulary.items():
            if count > 1 and is_word(word):
                self._by_length[len(word)].append(word)
        self._suggestions = lru_cache(maxsize=20_000)(self._search)

    def is_misspelt(self, token: str) -> bool:
        """Accents, inner capitals and coinages mark names, loans and technical words."""
        plain = token.isascii() and token.isalpha() and (token.islower() or token.istitle())
        if not plain or not 2 < len(token) <= _LONGEST:
            return False
        word = token.lower()
        if is_word(token) or _is_coinage(word):
            return False
        seen = self._vocabulary.get(word, 0)
        return not seen or (token.islower() and self._is_common_slip(word, seen))

    def spellings(self, tokens: Sequence[str], index: int) -> list[Option]:
        token = tokens[index]
        if not self.is_misspelt(token):
            return []
        costs = {}
        for words, cost in self._suggestions(token.lower()):
            cased = capitalised(words) if is_name(words) else in_case_of(token, words)
            # A name that the dictionary lacks is no slip for one that it has.
            if not (token.istitle() and is_name(words) and cost > _COST_OF_AN_EDIT * 0.6):
                costs[Change(index, index + 1, tuple(cased.split()))] = cost
        return self._ranked(tokens, costs)

    def derivations(self, tokens: Sequence[str], index: int) -> list[Option]:
        token = tokens[index]
        family = (word for word in relatives(token.lower()) if word in self._vocabulary)
        changes = (Change(index, index + 1, (in_case_of(token, word),)) for word in family)
        return self._ranked(tokens, dict.fromkeys(changes, 0.0))

    def propose(self, reading: Reading) -> None:
        """Add the best spelling of each unknown word, whatever the tagger thinks of it."""
        for index in range(len(reading.tokens)):
            for change, _, signals in self.spellings(reading.tokens, index)[:1]:
                reading.propose(change, Kind.SPELLING).signals |= signals

    def respelt(self, tokens: Sequence[str]) -> list[str]:
        """Mend lower-case words one for one, for the parser's sake."""
        words = list(tokens)
        for index, token in enumerate(tokens):
            if token.islower():
                options = (change.replacement for change, _, _ in self.spellings(tokens, index))
                words[index] = next((new[0] for new in options if len(new) == 1), token)
        return words

    def _is_common_slip(self, word: str, seen: int) -> bool:
        """The commonest slips get into edited text too, but far less often than their word."""
        return seen < _MOST_SLIPS and any(
            OSA.distance(word, other) == 1 and self._vocabulary.get(other, 0) > _SLIP_ODDS * seen
            for other, _ in self._suggestions(word)
        )

    def _ranked(self, tokens: Sequence[str], costs: Mapping[Change, float]) -> list[Option]:
        scores = {change: self._fit(tokens, change) - cost for change, cost in costs.items()}
        best = max(scores.values(), default=0.0)
        weights = {change: 10 ** (score - best) for change, score in scores.items()}
        total = sum(weights.values())
        options = []
        for change in sorted(scores, key=scores.__getitem__, reverse=True):
            token, share = tokens[change.start], weights[change] / total
            signals = {
                "share": share,
                "distance": costs[change] / _COST_OF_AN_EDIT,
                "length": math.log(len(token) / 7),
                "capital_inside": float(token.istitle() and change.start > 0),
            }
            options.append((change, share, signals))
        return options

    def _fit(self, tokens: Sequence[str], change: Change) -> float:
        if self._lm:
            return self._lm.delta(tokens, change)
        return math.log10(min(self._vocabulary[word.lower()] for word in change.replacement))

    def _search(self, word: str) -> list[tuple[str, float]]:
        reach = 1 if len(word) < 5 else 2 if len(word) < 9 else 3
        sound, costs = _sound(word), {}
        for length in range(len(word) - 2, len(word) + 3):
            near = process.extract(
                word, self._by_length[length], scorer=OSA.distance, score_cutoff=reach, limit=None
            )
            for other, distance, _ in near:
                # Learners spell by ear, and seldom get the first letter wrong.
                alike = _sound(other) == sound
                if alike or distance < max(2, reach):
                    edits = distance * (0.6 if alike else 1) + 0.5 * (other[0] != word[0])
                    costs[other] = edits * _COST_OF_AN_EDIT
        costs |= dict.fromkeys(self._splits(word), _COST_OF_AN_EDIT)

        def promise(words: str) -> float:
            return costs[words] - math.log10(min(map(self._vocabulary.__getitem__, words.split())))

        return [(words, costs[words]) for words in sorted(costs, key=promise)[:_MOST_OPTIONS]]

    def _splits(self, word: str) -> Iterator[str]:
        """Two content words run together are as likely a compound, like "dataframe"."""
        for at in range(1, len(word) - 1):
            halves = (word[:at], word[at:])
            counts = [self._vocabulary.get(half, 0) for half in halves]
            real = all(half in _SHORT_WORDS or len(half) > 2 for half in halves)
            frequent = max(counts) >= self._vocabulary.get("the", 0) / 150
            if real and frequent and min(counts) > 20 and all(map(is_word, halves)):
                yield " ".join(halves)


@lru_cache(maxsize=100_000)
def _sound(word: str) -> str:
    for pattern, replacement in _SOUNDS:
        word = re.sub(pattern, replacement, word)
    return word


def _is_coinage(word: str) -> bool:
    stems = [word.removeprefix(prefix) for prefix in _PREFIXES if len(prefix) > 2]
    stems += [word.removesuffix("s").removesuffix(suffix) for suffix in _SUFFIXES if suffix in word]
    return any(len(stem) > 4 and stem in dictionary() for stem in stems)
