"""The words and phrases that a user wants never to be changed."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path

from gecnet.errors import GecnetError, error_at
from gecnet.formats.decoding import read_lines
from gecnet.text.segment import normalise, split_words

MAX_ENTRIES = 100_000
MAX_ENTRY_CHARACTERS = 200

# What each token of a text is marked as. Nothing may be inserted before one that goes on a phrase.
FREE, OPENS, GOES_ON = "", "opens", "goes on"

_TOO_MANY = f"at most {MAX_ENTRIES:,} words and phrases can be kept"
_TOO_LONG = f"a word or phrase to keep has at most {MAX_ENTRY_CHARACTERS} characters"


def read_keep_words(path: Path) -> tuple[str, ...]:
    """Read a word or a phrase from each line that is not blank."""
    entries: list[str] = []
    for number, line in enumerate(read_lines(path), 1):
        if len(entry := line.strip()) > MAX_ENTRY_CHARACTERS:
            raise error_at(path, number, f"{_TOO_LONG}; put each on a line of its own")
        if entry:
            entries.append(entry)
        if len(entries) > MAX_ENTRIES:
            raise error_at(path, number, _TOO_MANY)
    return tuple(entries)


def checked_keep_words(given: object) -> tuple[str, ...]:
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise GecnetError(
            f"keep_words is a list of words and phrases, not a {type(given).__name__}"
        )
    entries: list[str] = []
    for entry in given:
        if not isinstance(entry, str):
            raise GecnetError(f"keep_words holds strings, and one is a {type(entry).__name__}")
        if len(entry) > MAX_ENTRY_CHARACTERS:
            raise GecnetError(_TOO_LONG)
        entries.append(entry)
        if len(entries) > MAX_ENTRIES:
            raise GecnetError(_TOO_MANY)
    return tuple(entries)


class KeptWords:
    """Matches whole tokens, whatever their capitals, quotation marks or spacing."""

    def __init__(self, entries: Iterable[str] = ()) -> None:
        self._phrases = {phrase for entry in entries for phrase in _tokenisations(entry) if phrase}
        self._lengths: dict[str, set[int]] = {}  # by first token
        for phrase in self._phrases:
            self._lengths.setdefault(phrase[0], set()).add(len(phrase))

    def __bool__(self) -> bool:
        return bool(self._phrases)

    def mark(self, tokens: Sequence[str], marks: list[str]) -> None:
        folded = tuple(map(str.casefold, tokens))
        for start, token in enumerate(folded):
            for length in self._lengths.get(token, ()):
                if (found := folded[start : start + length]) in self._phrases:
                    marks[start] = marks[start] or OPENS
                    marks[start + 1 : start + len(found)] = [GOES_ON] * (len(found) - 1)


@lru_cache(maxsize=8)  # an editor sends the same list with every request
def kept_words(entries: tuple[str, ...]) -> KeptWords:
    return KeptWords(entries)


def _tokenisations(entry: str) -> set[tuple[str, ...]]:
    """The tokenizer cuts by capitals too, and text that comes tokenised has cuts of its own."""
    spellings = {entry, entry.lower(), entry.capitalize()}
    cut = [[word.text for word in split_words(spelling)] for spelling in spellings]
    cut.append(list(map(normalise, entry.split())))
    return {tuple(map(str.casefold, tokens)) for tokens in cut}
