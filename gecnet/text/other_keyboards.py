"""Characters that another language's keyboard types in place of the English ones."""

import re
from collections.abc import Iterator

from gecnet.text.dictionary import is_word

# Cyrillic and Greek letters, and under each the Latin one that it looks like.
_LOOKALIKES = dict(
    zip(
        "аеіјорсѕухАВЕІЈКМНОРСЅТХУοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ",
        "aeijopcsyxABEIJKMHOPCSTXYoABEZHIKMNOPTYX",
        strict=True,
    )
)
_WIDE = {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)} | {"。": ".", "、": ","}
_PLAIN = str.maketrans(_LOOKALIKES | _WIDE)

_ANY = re.compile(f"[{''.join(_LOOKALIKES)}{''.join(_WIDE)}]")
_WORD = re.compile(r"[^\W\d_]+")
_WIDE_RUN = re.compile(f"[{''.join(_WIDE)}]+")
_NEAR = 3  # characters, within which a neighbouring word shows the language
_LATIN = re.compile("[A-Za-z0-9]")


def is_wide(character: str) -> bool:
    return character in _WIDE


def in_plain_characters(text: str) -> str:
    """Return a text of the same length. Words and marks of another language stay as they are."""
    if text.isascii() or not _ANY.search(text):
        return text
    characters = list(text)
    for start, end in (*_mixed_words(text), *_wide_runs(text)):
        characters[start:end] = text[start:end].translate(_PLAIN)
    return "".join(characters)


def _mixed_words(text: str) -> Iterator[tuple[int, int]]:
    for match in _WORD.finditer(text):
        word, (start, end) = match[0], match.span()
        if word.isascii() or not (plain := word.translate(_PLAIN)).isascii():
            continue
        # Alone, a letter is English only as "a" or "I" before an English word.
        is_lone = plain in ("a", "A", "I") and _LATIN.search(text, end, end + _NEAR)
        if is_lone or (_LATIN.search(word) and (is_word(plain) or plain.islower())):
            yield start, end


def _wide_runs(text: str) -> Iterator[tuple[int, int]]:
    for match in _WIDE_RUN.finditer(text):
        start, end = match.span()
        before, after = (
            text[max(0, start - _NEAR) : start].rstrip(),
            text[end : end + _NEAR].lstrip(),
        )
        beside = [own for own in (before[-1:], after[:1]) if own.isalnum()]
        if all(map(str.isascii, beside)) and (_LATIN.search(before + after) or match[0].isalnum()):
            yield start, end
