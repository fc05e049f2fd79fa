"""Errors in spelling, capitals, punctuation, word class and word order."""

from gecnet.text import inflection
from gecnet.text.dictionary import dictionary, is_word
from gecnet.text.token_edits import TokenEdit, capitalised
from gecnet.text.word_families import relatives
from gecnet.train.synthetic.site import CorruptionSite

_VOWELS = "aeiou"
_SOUND_ALIKE = dict(zip("cskzyfvtdmnlr", "sccsivbdtnmrl", strict=True))
_CONFUSABLE = {
    "their": "there",
    "there": "their",
    "than": "then that",
    "then": "than",
    "too": "to",
    "lose": "loose",
    "whether": "weather",
    "quite": "quiet",
    "which": "what who",
    "who": "which",
    "them": "it",
    "it": "them",
    "they": "it",
    "think": "thing",
    "live": "life leave",
    "life": "live",
}


def misspelling(site: CorruptionSite) -> TokenEdit | None:
    word = site.word()
    if len(word) < 4 or not word.isalpha() or site.tag().startswith("NNP"):
        return None
    if not site.chance(0.0025 * len(word)):
        return None
    at = site.random.randrange(1, len(word) - 1)
    head, letter, tail = word[:at], word[at], word[at + 1 :]
    similar = site.random.choice(_VOWELS) if letter in _VOWELS else _SOUND_ALIKE.get(letter, "")
    slips = (tail, letter + letter + tail, tail[0] + letter + tail[1:], similar + tail)
    wrong = head + site.random.choice((*slips, similar + tail))
    return None if is_word(wrong) else site.write(wrong)


def wrong_capital(site: CorruptionSite) -> TokenEdit | None:
    token = site.parse.words[site.index]
    if token.istitle() and site.chance(0.012 if site.index == 0 else 0.03):
        return TokenEdit(site.index, site.index + 1, (token.lower(),))
    if token.islower() and site.chance(0.005 if site.tag().startswith("NN") else 0.001):
        return TokenEdit(site.index, site.index + 1, (capitalised(token),))
    return None


def wrong_punctuation(site: CorruptionSite) -> TokenEdit | None:
    word, last = site.word(), site.index == len(site.parse.words) - 1
    if word == "," and site.chance(0.3 if site.index < 5 else 0.14):
        return site.write("")
    if (word == "." and last and site.chance(0.01)) or (site.tag() == "HYPH" and site.chance(0.15)):
        return site.write("")
    if word == ";" and site.chance(0.2):
        return site.write(",")
    if word == "?" and site.chance(0.05):
        return site.write(".")
    if site.tag(1) == "POS" and site.word(1) == "'s" and site.chance(0.12):
        return site.write(site.random.choice((word, word + "s")), 2)
    opens_clause = word in ("that", "because", "and", "who", "if", "when", "is", "are")
    if site.word(-1).isalpha() and word.isalpha() and site.chance(0.015 if opens_clause else 0.001):
        return site.insert(",")
    return None


def wrong_word(site: CorruptionSite) -> TokenEdit | None:
    word, tag = site.word(), site.tag()
    if word in _CONFUSABLE and site.chance(0.015):
        return site.write(site.pick(_CONFUSABLE[word]))
    if tag == "RB" and site.chance(0.07):
        return site.write(inflection.adjective_of(word))
    if tag == "JJ" and word.endswith(("ed", "ing")) and site.chance(0.1):
        return site.write(inflection.conjugate(word, "VBG" if word.endswith("ed") else "VBN"))
    if tag == "JJ" and site.chance(0.008):
        return site.write(inflection.adverb_of(word))
    if tag in ("JJ", "NN", "VB") and site.chance(0.02 if tag == "JJ" else 0.01):
        return site.write(site.random.choice(relatives(word) or (word,)))
    if word == "it" and site.dep() == "nsubj" and site.chance(0.04):
        return site.write("")
    if len(word) > 5 and site.chance(0.01):
        halves = ((word[:at], word[at:]) for at in range(2, len(word) - 2))
        compounds = (" ".join(pair) for pair in halves if all(map(_is_common, pair)))
        return site.write(next(compounds, None))
    return None


def wrong_order(site: CorruptionSite) -> TokenEdit | None:
    tags = (site.tag()[:2], site.tag(1)[:2])
    movable = "RB" in tags and ("VB" in tags or "MD" in tags)
    movable = movable or tags in (("JJ", "NN"), ("JJ", "JJ")) or site.tag(-1).startswith("W")
    words = (site.word(1), site.word())
    if site.index and movable and all(map(str.isalpha, words)) and site.chance(0.012):
        first, second = site.parse.words[site.index : site.index + 2]
        return TokenEdit(site.index, site.index + 2, (second, first))
    return None


def _is_common(word: str) -> bool:
    return word in dictionary() and bool(inflection.lemmas(word))
