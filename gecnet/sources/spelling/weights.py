"""What each clue adds to the log-odds of a reading. `python -m training.fit_speller` prints them.

They are fitted on REALEC's misspellings and on edited text, so any model may ship with them.
A word with the right affix counts as having no difference at all, which its own weight tempers.
"""

from collections.abc import Mapping
from operator import mul

WEIGHTS = {
    "unchanged": 7.04,
    "letters": -4.19,
    "seen": 0.32,
    "rare_word": 1.39,
    "personal_name": 1.34,
    "coinage": 1.21,
    "derived": 1.4,
    "compound": 0.36,
    "capital": 2.74,
    "capital_inside": 1.05,
    "beside_a_capital": 1.13,
    "personal_name_with_capital": 1.3,
    "edits": -0.77,
    "edits_by_ear": -0.45,
    "edits_of_consonants": -0.11,
    "sounds_alike": 0.57,
    "extra_letters_that_sound_alike": 0.35,
    "extra_letters": -1.45,
    "same_letters": 1.16,
    "first_letter": -0.61,
    "first_sound": -0.99,
    "last_consonant": -0.19,
    "right_affix": -1.68,
    "two_words": -1.27,
    "lost_space": 0.95,
    "count": 0.47,
    "name": -1.42,
    "fit": 1.07,
    "capitals_agree": 2.34,
}


def score(clues: Mapping[str, float]) -> float:
    return float(sum(map(mul, map(WEIGHTS.__getitem__, clues), clues.values())))
