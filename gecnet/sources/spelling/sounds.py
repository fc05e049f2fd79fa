"""Keys under which a word meets its spellings by ear. Each takes a word, or a list of lines."""

import re

_DOUBLED = re.compile(r"([a-z])\1")
_VOWELS = re.compile("[aeiou]+")
_AFTER_THE_FIRST = re.compile("a(?<=.a)")
# Each pattern opens with a letter, which makes it several times as fast on a whole vocabulary.
_SOUNDS = tuple(
    (re.compile(pattern, re.MULTILINE), sound)
    for pattern, sound in (
        ("k(?<!.k)(?=n)", ""),
        ("p(?<!.p)(?=s)", ""),
        ("w(?:(?<!.w)(?=r)|(?<=[aeo]w)(?![aeiou]))", ""),
        ("b(?:(?<=mb)$|(?<=[eu]b)(?=t))", ""),
        ("d(?=g|nes)", ""),
        ("gh(?<=ough)(?<![hr]ough)(?!t)", "f"),
        ("g(?:(?<=.g)h|(?=n$))", ""),
        ("ph", "f"),
        ("t(?:(?=ch)|(?<=st)(?=en|le))", ""),
        ("t(?=i[oa])", "s"),
        ("ch(?:(?<=[sy]ch)|(?=[nr]))", "k"),
        ("c(?=[eiy])", "s"),
        ("c(?!h)", "k"),
        ("h(?<=[^ct\n]h)", ""),
        ("x", "ks"),
        ("e(?<=...e)$", ""),
    )
)
_ALIKE = str.maketrans("qzjy", "ksgi")


def undoubled(word: str) -> str:
    return _DOUBLED.sub(r"\1", word)


def phonetic(word: str) -> str:
    """Write the consonants as they sound, and drop the silent letters."""
    for pattern, sound in _SOUNDS:
        word = pattern.sub(sound, word)
    return undoubled(word.translate(_ALIKE))


def syllabic(phonetic_form: str) -> str:
    """Write every run of vowels as "a"."""
    return _VOWELS.sub("a", phonetic_form)


def consonants(syllabic_form: str) -> str:
    """Drop the vowels, except one that opens the word."""
    return undoubled(_AFTER_THE_FIRST.sub("", syllabic_form))


def sound_key(word: str) -> str:
    return consonants(syllabic(phonetic(word)))
