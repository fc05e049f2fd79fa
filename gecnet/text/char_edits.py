"""Turn changes to words into changes to characters, leaving every other character alone."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

from gecnet.text.closed_classes import CONTRACTIONS
from gecnet.text.segment import LINE_BREAK, Word
from gecnet.text.token_edits import TokenEdit, capitalised

_CLOSING = frozenset(".,;:!?)]%") | {"...", "'"}
_OPENING = frozenset("([$£€")


class CharEdit(NamedTuple):
    start: int
    end: int
    replacement: str


class _Piece(NamedTuple):
    text: str
    clings_left: bool = False
    clings_right: bool = False


_EDGE = _Piece("", clings_left=True, clings_right=True)


def apply_char_edits(text: str, char_edits: Sequence[CharEdit]) -> str:
    parts, position = [], 0
    for start, end, replacement in char_edits:
        parts += [text[position:start], replacement]
        position = end
    return "".join(parts) + text[position:]


def splits_a_word(words: Sequence[Word], edit: TokenEdit) -> bool:
    """Say whether a change cuts into letters written as one word, such as "gonna" or "5km"."""
    start, end, replacement = edit
    old = "".join(word.text for word in words[start:end]).lower()
    if start < end and old == "".join(replacement).lower().replace("'", ""):
        return False  # only a capital or an apostrophe changes
    return any(
        0 < edge < len(words)
        and _touches(words, edge)
        and words[edge - 1].text[-1].isalnum()
        and words[edge].text.isalnum()
        for edge in (start, end)
    )


class Detokenizer:
    def __init__(self, text: str, *, tokenized: bool) -> None:
        self._text = text
        self._tokenized = tokenized
        self._curly_apostrophes = text.count("’") > text.count("'")
        self._curly_quotes = text.count("“") > text.count('"')

    def char_edits(self, words: Sequence[Word], edits: Sequence[TokenEdit]) -> Iterator[CharEdit]:
        """Yield a character edit for each token edit. Each owns the space before its words."""
        previous, position = _EDGE, 0
        for number, edit in enumerate(edits):
            start, end, _ = edit
            if number == 0 or edits[number - 1].end < start:
                previous = self._written(words, start - 1)
                position = words[start - 1].end if start else words[0].start
            pieces = [previous, *self._pieces(words, edit)]
            previous, old = pieces[-1], list(words[start:end])
            if number + 1 == len(edits) or edits[number + 1].start > end:
                # The last of a run of touching changes also owns the space after it.
                pieces.append(self._written(words, end)._replace(text=""))
                old += [word._replace(end=word.start) for word in words[end : end + 1]]
            edges = [position, *(word.end for word in old)]
            spaces = [self._text[edge : w.start] for edge, w in zip(edges, old, strict=False)]
            yield self._tightened(position, edges[-1], _joined(pieces, spaces))
            position = edges[-1]

    def _written(self, words: Sequence[Word], index: int) -> _Piece:
        if not 0 <= index < len(words):
            return _EDGE
        token = words[index].text
        left = index > 0 and _touches(words, index)
        right = index + 1 < len(words) and _touches(words, index + 1)
        if token[0].isalnum() and token.lower() not in CONTRACTIONS:
            # Letters run together stay together; splits_a_word keeps other changes out.
            fused_left = left and words[index - 1].text[-1].isalnum()
            return _Piece(token, fused_left, right and words[index + 1].text.isalnum())
        opens = token in _OPENING or (token in "\"'" and right and not left)
        is_mark = not token[-1].isalnum() and token not in _CLOSING
        return _Piece(token, left and not opens, right and (opens or (is_mark and token != '"')))

    def _pieces(self, words: Sequence[Word], edit: TokenEdit) -> Iterator[_Piece]:
        # A word that only moves, or gains a capital, keeps the writer's own characters.
        own = {}
        for word in words[edit.start : edit.end]:
            written = self._text[word.start : word.end]
            for recase in (str.lower, capitalised, str):
                own[recase(word.text)] = recase(written)
        for token in edit.replacement:
            if self._tokenized:
                yield _Piece(own.get(token, token))
            elif token == '"':
                opens = sum(word.text == '"' for word in words[: edit.start]) % 2 == 0
                yield _Piece("”“"[opens] if self._curly_quotes else token, not opens, opens)
            else:
                styled = token.replace("'", "’") if self._curly_apostrophes else token
                left = token in _CLOSING or token == "-" or token.lower() in CONTRACTIONS
                yield _Piece(own.get(token, styled), left, token in _OPENING or token == "-")

    def _tightened(self, start: int, end: int, new: str) -> CharEdit:
        """Leave out the spaces at either end that do not change."""
        old = self._text[start:end]
        lead = _shared_space(old, new)
        trail = _shared_space(old[lead:][::-1], new[lead:][::-1])
        return CharEdit(start + lead, end - trail, new[lead : len(new) - trail])


def _joined(pieces: Sequence[_Piece], spaces: Sequence[str]) -> str:
    """Write all pieces but the first, reusing the writer's own spaces and line breaks."""
    apart = [not (a.clings_right or b.clings_left) for a, b in pairwise(pieces)]
    pool = [space for space in spaces if space]
    while len(pool) > sum(apart):
        plain = [n for n, space in enumerate(pool) if not LINE_BREAK.search(space)]
        del pool[plain[-1] if plain else -1]
    remaining = iter(pool)
    return "".join(
        (next(remaining, " ") if is_apart else "") + piece.text
        for is_apart, piece in zip(apart, pieces[1:], strict=True)
    )


def _shared_space(first: str, second: str) -> int:
    pairs = zip(first, second, strict=False)
    return len(list(takewhile(lambda pair: pair[0] == pair[1] and pair[0].isspace(), pairs)))


def _touches(words: Sequence[Word], index: int) -> bool:
    return words[index - 1].end == words[index].start
