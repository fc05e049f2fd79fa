"""Words that a PDF's line end or an invisible character has cut in two."""

import re
from collections.abc import Iterator

from gecnet.text.dictionary import is_word

_LONGEST = 40  # letters
_HYPHEN_AT_A_BREAK = re.compile(r"[-‐\xad]([ \t]{0,3}(?:\r\n?|\n)[ \t]{0,12}| )(?=([a-z]{1,40}))")
_LAST_LETTERS = re.compile(r"(?<![^\W\d_])[A-Za-z]+\Z")
_INVISIBLE = re.compile("[\u200b\u200c\u200d\u2060\ufeff]+")
_WITH_INVISIBLES = re.compile(rf"(?<![A-Za-z])[A-Za-z]++(?:{_INVISIBLE.pattern}+[A-Za-z]++)+")


def breaks_in_words(text: str) -> Iterator[tuple[int, int]]:
    """Yield the spans without which each such word is whole."""
    for match in _HYPHEN_AT_A_BREAK.finditer(text):
        start, gap, second = match.start(), match[1], match[2]
        if not (first := _LAST_LETTERS.search(text, max(0, start - _LONGEST), start)):
            continue
        are_words, is_whole = is_word(first[0]) and is_word(second), is_word(first[0] + second)
        if second in ("and", "or", "to") and not is_whole:  # as in "pre- and post-war"
            continue
        if gap == " ":  # the line end has become a space
            if is_whole and not are_words:
                yield match.span()
        elif is_whole or not are_words:
            yield match.span()
        else:  # the hyphen is the word's own, as in "well-known"
            yield match.span(1)
    if not text.isascii() and _INVISIBLE.search(text):
        for match in _WITH_INVISIBLES.finditer(text):
            pieces = _INVISIBLE.split(match[0])
            if is_word("".join(pieces)) or not all(map(is_word, pieces)):
                yield from (own.span() for own in _INVISIBLE.finditer(text, *match.span()))
