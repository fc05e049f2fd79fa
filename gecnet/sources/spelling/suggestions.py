"""Find the words that a string may be a misspelling of, and say how it differs from each."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import repeat

from rapidfuzz.distance import OSA, LCSseq

from gecnet.sources.spelling.endings import other_forms, with_right_ending
from gecnet.sources.spelling.formations import opposites, with_right_prefix
from gecnet.sources.spelling.near_words import NearWords
from gecnet.sources.spelling.sounds import consonants, phonetic, sound_key, syllabic
from gecnet.text.closed_classes import word_set
from gecnet.text.dictionary import is_word

Clues = dict[str, float]

_MOST_SUGGESTIONS = 10
_FURTHEST_BEHIND = 4.0  # in log10; no context makes up for more
# Counts in the vocabulary. A rarer word than the first is meant only if it is one edit away, and
# a word as frequent as the second ends the search.
_COMMON, _USUAL = 5, 500
_FOR_TWO_EDITS, _FOR_THREE_EDITS = 5, 9  # letters; a shorter word has too many such neighbours
_SHORT_WORDS = word_set("a i an as at be by do go he if in is it me my no of on so to up us we")


class Suggester:
    def __init__(self, vocabulary: Mapping[str, int]) -> None:
        self._vocabulary = vocabulary
        words = [word for word, count in vocabulary.items() if count > 1 and is_word(word)]
        common = [word for word in words if vocabulary[word] >= _COMMON]
        self._all, self._common = NearWords(words), NearWords(common)
        self._by_sound: dict[str, list[str]] = defaultdict(list)
        sounds = sound_key("\n".join(common)).split("\n")
        for word, sound in zip(common, sounds, strict=False):
            self._by_sound[sound].append(word)

    def suggest(self, word: str, *, far: bool = True) -> list[str]:
        """Return the likeliest few. Looking `far` takes most of the time."""
        reach = 1 + (len(word) >= _FOR_TWO_EDITS) + (len(word) >= _FOR_THREE_EDITS)
        edits: dict[str, float] = dict(self._all.within(word, 1))
        for other in self._by_sound.get(sound_key(word), ()):
            if (distance := OSA.distance(word, other)) <= reach + 3:
                edits[other] = min(distance / 2, 1.5)
        for wider in range(2, reach + 1) if far else ():
            if not any(n <= wider - 1 and self._vocabulary[w] >= _USUAL for w, n in edits.items()):
                edits = dict(self._common.within(word, wider)) | edits
        edits |= dict.fromkeys(self._splits(word), 1)
        edits |= dict.fromkeys(_rebuilt(word), 0)
        # Neither the prefix that negates a word nor its inflection may be lost.
        for other in (*opposites(word), *other_forms(word)):
            edits.pop(other, None)

        costs = sorted(
            (2 * count + (words[0] != word[0]) - self.log_count(words), words)
            for words, count in edits.items()
        )[:_MOST_SUGGESTIONS]
        return [words for cost, words in costs if cost <= costs[0][0] + _FURTHEST_BEHIND]

    def log_count(self, words: str) -> float:
        """Return how common a word is, or the rarest of several."""
        return math.log10(min(map(self._vocabulary.get, words.split(), repeat(1))))

    def _splits(self, word: str) -> Iterator[str]:
        """Two content words run together are as likely a compound, like "dataframe"."""
        for at in range(1, len(word) - 1):
            halves = (word[:at], word[at:])
            if all(self._vocabulary.get(half, 0) > 20 for half in halves):
                real = all(half in _SHORT_WORDS or len(half) > 2 for half in halves)
                commoner = max(map(self._vocabulary.__getitem__, halves))
                is_frequent = commoner >= self._vocabulary.get("the", 0) / 150
                if real and is_frequent and all(map(is_word, halves)):
                    yield " ".join(halves)


def differences(word: str, suggestions: Iterable[str]) -> Iterator[Clues]:
    """Compare the word with each suggestion, both as it is written and as it sounds."""
    lines, rebuilt = "\n".join((word, *suggestions)), _rebuilt(word)
    said = phonetic(lines)
    blurred = syllabic(said)
    forms = (lines, said, blurred, consonants(blurred))
    own, *others = zip(*(form.split("\n") for form in forms), strict=True)
    for found in others:
        is_rebuilt = found[0] in rebuilt
        other = own if is_rebuilt else found  # the rule accounts for every difference
        edits, by_ear, by_syllables, by_consonants = map(OSA.distance, own, other)
        meant = other[0]
        extra = len(word) - LCSseq.similarity(word, meant)
        yield {
            "edits": edits,
            "edits_by_ear": by_ear,
            "edits_of_consonants": by_consonants,
            "sounds_alike": not by_syllables,
            "extra_letters_that_sound_alike": 0 if by_syllables else extra,
            "extra_letters": extra,
            "same_letters": sorted(word) == sorted(meant),
            "first_letter": word[0] != meant[0],
            "first_sound": own[-1][:1] != other[-1][:1],
            "last_consonant": own[-1][-1:] != other[-1][-1:],
            "right_affix": is_rebuilt,
            "two_words": " " in meant,
            "lost_space": " " in meant and meant.split()[0] in _SHORT_WORDS,
        }


def _rebuilt(word: str) -> set[str]:
    return with_right_ending(word) | with_right_prefix(word)
