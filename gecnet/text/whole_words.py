"""Make each edit cover whole written words, so that it can be accepted without the others."""

from collections.abc import Iterator, Sequence
from unicodedata import category

from gecnet.text.char_edits import CharEdit

_APOSTROPHES = frozenset("'’`´")
_INVISIBLE = frozenset("\xad\u200b\u200c\u200d\u2060\ufeff")


def in_whole_words(text: str, edits: Sequence[CharEdit]) -> Iterator[tuple[CharEdit, range]]:
    """Yield edits with the same result, each with the numbers of those that it stands for.

    An edit grows to the ends of any word that it would cut or join, and edits that then overlap
    become one.
    """
    groups: list[tuple[CharEdit, range]] = []
    number = 0
    while number < len(edits):
        edit, members = edits[number], range(number, number + 1)
        while True:
            start, end = _reach(text, edit)
            if groups and start < groups[-1][0].end:
                earlier, own = groups.pop()
                edit, members = _joined(text, earlier, edit), range(own.start, members.stop)
            elif members.stop < len(edits) and end > edits[members.stop].start:
                edit = _joined(text, edit, edits[members.stop])
                members = range(members.start, members.stop + 1)
            else:
                break
        new = text[start : edit.start] + edit.replacement + text[edit.end : end]
        groups.append((CharEdit(start, end, new), members))
        number = members.stop
    return iter(groups)


def is_inside_a_word(before: str, after: str) -> bool:
    """Say whether a word goes on from one text to the next. Two characters of each are enough."""
    if before[-1:] in _APOSTROPHES:
        before = before[:-1]
    elif after[:1] in _APOSTROPHES:
        after = after[1:]
    return bool(before and after) and _is_letter(before[-1]) and _is_letter(after[0])


def _reach(text: str, edit: CharEdit) -> tuple[int, int]:
    start, end, new = edit
    before, after = text[max(0, start - 2) : start], text[end : end + 2]
    if _is_inside(text, start) or is_inside_a_word(before, new + after):
        start -= 1
        while _is_inside(text, start):
            start -= 1
    if _is_inside(text, end) or is_inside_a_word(before + new, after):
        end += 1
        while _is_inside(text, end):
            end += 1
    return start, end


def _is_inside(text: str, place: int) -> bool:
    return is_inside_a_word(text[max(0, place - 2) : place], text[place : place + 2])


def _is_letter(character: str) -> bool:
    return character.isalnum() or character in _INVISIBLE or category(character) == "Mn"


def _joined(text: str, first: CharEdit, second: CharEdit) -> CharEdit:
    between = text[first.end : second.start]
    return CharEdit(first.start, second.end, first.replacement + between + second.replacement)
