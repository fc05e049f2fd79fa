"""LanguageTool's annotated text: the prose to check, and where each character of it came from."""

import re
from bisect import bisect_left
from typing import Any, Self

from gecnet.errors import GecnetError

_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


class MarkedUpText:
    def __init__(self, parts: list[tuple[str, str | None]]) -> None:
        """Each part is some source, and what it reads as if it is markup."""
        self.source = "".join(source for source, _ in parts)
        self.plain = "".join(source if read is None else read for source, read in parts)
        self._origins: list[int] = []
        self._is_prose: list[bool] = []
        position = 0
        for source, read in parts:
            own = range(position, position + len(source))
            self._origins += own if read is None else [position] * len(read)
            self._is_prose += [read is None] * len(source if read is None else read)
            position += len(source)
        self._astral = [match.start() for match in _ASTRAL.finditer(self.source)]

    @classmethod
    def from_data(cls, data: Any) -> Self:
        if not isinstance(data, dict) or ("text" in data) == ("annotation" in data):
            raise GecnetError("'data' must be a JSON object with either 'text' or 'annotation'")
        items = [{"text": data["text"]}] if "text" in data else data["annotation"]
        if not isinstance(items, list):
            raise GecnetError("'annotation' must be a list")
        return cls([_part(item, number) for number, item in enumerate(items, 1)])

    def is_prose(self, index: int) -> bool:
        return self._is_prose[index]

    def is_unbroken(self, start: int, end: int) -> bool:
        """Say whether plain[start:end] can be replaced in the source without losing markup."""
        first, last = self.source_span(start, end)
        return all(self._is_prose[start:end]) and last - first == end - start

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        last = self._origins[end - 1] + self._is_prose[end - 1]
        return self._origins[start], last

    def utf16(self, source_index: int) -> int:
        return source_index + bisect_left(self._astral, source_index)


def _part(item: Any, number: int) -> tuple[str, str | None]:
    given = {k: v for k, v in item.items() if v is not None} if isinstance(item, dict) else {}
    known = {key: given[key] for key in ("text", "markup", "interpretAs") if key in given}
    if set(known) not in ({"text"}, {"markup"}, {"markup", "interpretAs"}):
        raise GecnetError(
            f"item {number} of 'annotation' must have 'text', "
            "or else 'markup' and optionally 'interpretAs'"
        )
    if not all(isinstance(value, str) for value in known.values()):
        raise GecnetError(f"item {number} of 'annotation' has a value that is not a string")
    if "text" in known:
        return known["text"], None
    return known["markup"], known.get("interpretAs", "")
