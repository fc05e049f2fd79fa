"""Parse a long sentence only around the places that are asked about."""

from collections.abc import Iterable, Iterator, Sequence

from gecnet.text.parsing import Parse, parse

Span = tuple[int, int]

# Words. A subject, or the verb that sets the tense, can be far to the left.
_BEFORE, _AFTER = 14, 10


def parse_around(requests: Iterable[tuple[Sequence[str], Iterable[Span]]]) -> Iterator[Parse]:
    """Take sentences, each with spans in order. A word far from all of them gets no tag or head."""
    windowed = [(words, _windows(spans, len(words))) for words, spans in requests]
    parts = parse(words[start:end] for words, windows in windowed for start, end in windows)
    for words, windows in windowed:
        tags, heads, deps = [""] * len(words), list(range(len(words))), [""] * len(words)
        for (start, end), part in zip(windows, parts, strict=False):
            tags[start:end], deps[start:end] = part.tags, part.deps
            heads[start:end] = [start + head for head in part.heads]
        yield Parse(words, tags, heads, deps)


def _windows(spans: Iterable[Span], length: int) -> list[Span]:
    windows: list[Span] = []
    for start, end in spans:
        start, end = max(0, start - _BEFORE), min(length, end + _AFTER)
        if windows and start <= windows[-1][1]:
            start = windows.pop()[0]
        windows.append((start, end))
    return windows
